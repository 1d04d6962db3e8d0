package dev.anxstudio.cli;

import java.util.ArrayList;
import java.util.List;

/** Columns for a person at a terminal: texts first, to the left, and then figures, to the right. */
final class TextTable {
    private static final int MAX_WIDTH = 40;

    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(int textColumns) {
        this.textColumns = textColumns;
    }

    void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::oneLine).toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                line.append(i < textColumns ? row.get(i) + padding : padding + row.get(i))
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Control characters in a user's text must not reach the terminal. A long text keeps both its ends. */
    static String oneLine(String cell) {
        String line = cell.replaceAll("\\p{Cc}+", " ");
        if (width(line) <= MAX_WIDTH) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, MAX_WIDTH / 2 - 1)) + "…"
                + line.substring(line.offsetByCodePoints(line.length(), -MAX_WIDTH / 2));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
