package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** A table's cells, and the role of each of its columns. Readers change both as they learn what the table is. */
final class Table {
    final char separator;

    /** Empty if there are none. */
    final List<String> headings = new ArrayList<>();

    final List<Row> rows = new ArrayList<>();
    final List<ColumnRole> roles = new ArrayList<>();

    /** Whether a row whose end is its start marks a moment. */
    boolean hasPoints;

    /** Whether the roles go by what the cells look like, for want of headings that say them. */
    boolean guessed;

    Table(char separator) {
        this.separator = separator;
    }

    /** The column with a role, or -1. */
    int indexOf(ColumnRole role) {
        return roles.indexOf(role);
    }

    /** The column with a heading, which is given in lower case and without spaces; or -1. */
    int indexOf(String heading) {
        for (int i = 0; i < headings.size(); i++) {
            if (Heading.of(headings.get(i)).joined().equals(heading)) {
                return i;
            }
        }
        return -1;
    }

    String cell(Row row, ColumnRole role) {
        return row.get(indexOf(role));
    }

    /** Empty if the column has none. */
    String heading(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column).trim() : "";
    }

    /** What messages, metadata and tracks call a column. */
    String nameOf(int column) {
        return heading(column).isEmpty() ? "column " + (column + 1) : heading(column);
    }

    /** Gives a column a role. If only one can have that, the one that had it becomes metadata. */
    void assign(int column, ColumnRole role) {
        if (column < 0) {
            return;
        }
        widen(column + 1);
        if (role.isSingle() && roles.contains(role)) {
            roles.set(indexOf(role), ColumnRole.META);
        }
        roles.set(column, role);
    }

    void widen(int columns) {
        while (roles.size() < columns) {
            roles.add(ColumnRole.META);
        }
    }

    /** The number of rows that have something in a column. */
    int filled(int column) {
        int count = 0;
        for (Row row : rows) {
            count += Strings.isBlank(row.get(column)) ? 0 : 1;
        }
        return count;
    }

    /** Whether {@link Csv} wrote it, so that nothing about it need be guessed. */
    boolean isOurOwn() {
        return headings.contains(ColumnRole.LINK_TEXT.heading()) && headings.contains(ColumnRole.START.heading());
    }
}
