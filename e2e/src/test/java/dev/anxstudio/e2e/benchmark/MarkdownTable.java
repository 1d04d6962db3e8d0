package dev.anxstudio.e2e.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A benchmark's results, printed as they go into the documentation. */
public final class MarkdownTable {
    private final List<String> lines = new ArrayList<>();

    public MarkdownTable(String... headings) {
        row((Object[]) headings);
        lines.add("|" + "---|".repeat(headings.length));
    }

    public MarkdownTable row(Object... cells) {
        lines.add(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
        return this;
    }

    public void print() {
        System.out.println(String.join("\n", lines) + "\n");
    }

    /** Such as {@code 1.52 s}, or {@code 38 ms} below a second. */
    public static String seconds(double seconds) {
        return seconds < 1
                ? String.format(Locale.ROOT, "%.0f ms", seconds * 1000)
                : String.format(Locale.ROOT, "%.2f s", seconds);
    }

    public static String ratio(double ours, double theirs) {
        return String.format(Locale.ROOT, "%.2f", ours / theirs);
    }

    /** In millions of bytes. */
    public static String megabytes(long bytes) {
        return Math.round(bytes / 1e6) + " MB";
    }

    /** The target, and whether it was reached. */
    public static String target(String target, boolean met) {
        return target + (met ? ": met" : ": **missed**");
    }
}
