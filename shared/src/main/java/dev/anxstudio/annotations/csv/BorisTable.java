package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** BORIS's events: aggregated, with a row for each, or tabular, with a row for each START, STOP and POINT. */
final class BorisTable {
    private static final String NO_SUBJECT = "No focal subject";

    private final Table table;
    private final Problems problems;
    private final int behavior;
    private final int subject;
    private final int observation;

    private BorisTable(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
        this.behavior = Math.max(table.indexOf("behavior"), table.indexOf("behaviour"));
        this.subject = table.indexOf("subject");
        this.observation = table.indexOf("observationid");
    }

    /** If the table is BORIS's, makes one row of each event and sets the roles. */
    static boolean arrange(Table table, Problems problems) {
        BorisTable boris = new BorisTable(table, problems);
        int start = table.indexOf(ColumnRole.START);
        if (boris.behavior < 0 || boris.subject < 0 || start < 0) {
            return false;
        }
        for (int i = 0; i < table.roles.size(); i++) {
            table.assign(i, table.roles.get(i).isTime() ? table.roles.get(i) : ColumnRole.META);
        }
        table.assign(boris.behavior, ColumnRole.TEXT);
        table.assign(boris.subject, ColumnRole.PARTICIPANT);
        table.hasPoints = true;
        table.rows.replaceAll(row -> row.get(boris.subject).equals(NO_SUBJECT) ? with(row, boris.subject, "") : row);
        int status = table.indexOf("status") >= 0 ? table.indexOf("status") : table.indexOf("behaviortype");
        if (table.indexOf(ColumnRole.END) < 0 && status >= 0) {
            boris.pair(start, status);
        }
        boris.separateObservations();
        return true;
    }

    private void pair(int time, int status) {
        int end = addColumn("Stop", ColumnRole.END);
        int comment = table.indexOf("comment");
        int lastComment = addColumn("Comment stop", ColumnRole.META);
        table.assign(status, ColumnRole.IGNORE);
        Map<List<String>, Integer> open = new LinkedHashMap<>();
        List<Row> events = new ArrayList<>();
        List<Integer> identifying = new ArrayList<>(List.of(observation, subject, behavior));
        for (int i = 0; i < table.headings.size(); i++) {
            if (table.heading(i).startsWith("Modifier")) {
                identifying.add(i);
            }
        }
        for (Row row : table.rows) {
            List<String> key = new ArrayList<>();
            identifying.forEach(column -> key.add(row.get(column)));
            String kind = Ascii.lower(row.get(status).trim());
            Integer begun = kind.equals("stop") ? open.remove(key) : null;
            if (begun != null) {
                events.set(begun, with(with(events.get(begun), end, row.get(time)), lastComment, row.get(comment)));
            } else if (kind.equals("stop")) {
                problems.violation(
                        row.location(),
                        Strings.quote(row.get(behavior)) + " stops without a START, so it was left out");
            } else if (kind.equals("start")) {
                Integer unfinished = open.put(key, events.size());
                events.add(row);
                if (unfinished != null) {
                    reportUnfinished(events.get(unfinished));
                }
            } else {
                if (!kind.equals("point")) {
                    problems.warn(row.location(), "this row is neither a START nor a STOP, so it became a point");
                }
                events.add(with(row, end, row.get(time)));
            }
        }
        open.values().forEach(index -> reportUnfinished(events.get(index)));
        table.rows.clear();
        table.rows.addAll(events);
    }

    private void reportUnfinished(Row row) {
        problems.violation(row.location(), Strings.quote(row.get(behavior)) + " has no STOP, so the clip has no end");
    }

    /** Each observation has a time axis of its own, so their events must not share a track. */
    private void separateObservations() {
        Set<String> names = new HashSet<>();
        table.rows.forEach(row -> names.add(row.get(observation)));
        if (names.size() > 1) {
            int track = addColumn("Track", ColumnRole.TRACK);
            table.rows.replaceAll(
                    row -> with(row, track, (row.get(subject) + " (" + row.get(observation) + ")").trim()));
            problems.warn(Location.NONE, "the table has " + names.size() + " observations; each got its own tracks");
        }
    }

    private int addColumn(String heading, ColumnRole role) {
        table.headings.add(heading);
        table.assign(table.headings.size() - 1, role);
        return table.headings.size() - 1;
    }

    private static Row with(Row row, int column, String value) {
        List<String> cells = new ArrayList<>(row.cells());
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value);
        return new Row(cells, row.location());
    }
}
