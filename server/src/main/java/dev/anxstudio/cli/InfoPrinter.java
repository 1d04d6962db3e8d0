package dev.anxstudio.cli;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@link InfoReport} laid out for a person at a terminal. */
final class InfoPrinter {
    private static final int MAX_TEXT_LENGTH = 60;

    private final List<String> lines = new ArrayList<>();

    private InfoPrinter() {}

    static String of(Json report) {
        InfoPrinter printer = new InfoPrinter();
        printer.field("Title", report.get("title").asString());
        boolean late = report.get("start").asDouble() != 0;
        printer.field("Duration", time(report.get("duration")) + (late ? ", from " + time(report.get("start")) : ""));
        printer.field("UTC", report.get("utc").asString(""));
        if (report.has("items")) {
            printer.field("Then", report.get("endless").asBoolean() ? "goes on indefinitely" : "");
            printer.table("Items", report.get("items"), List.of("begin", "end", "kind", "region", "id", "src"));
        } else {
            report.get("streams").items().forEach(stream -> printer.field("Stream", describe(stream)));
            printer.tracks(report.get("tracks"));
            printer.table("Clips", report.get("clips"), List.of("start", "end", "track", "id", "text"));
        }
        return String.join(System.lineSeparator(), printer.lines);
    }

    private void field(String label, String value) {
        if (!value.isEmpty()) {
            lines.add(String.format(Locale.ROOT, "%-10s%s", label, printable(value)));
        }
    }

    private void tracks(Json tracks) {
        List<TrackRows.Row> rows = TrackRows.rows(tracks);
        field("Tracks", rows.isEmpty() ? "" : Integer.toString(rows.size()));
        columns(
                rows.stream()
                        .map(row -> List.of(
                                "  ".repeat(row.depth()) + cell(row.track().get("name")), printable(row.details())))
                        .toList(),
                2);
    }

    private void table(String label, Json rows, List<String> columns) {
        field(label, Integer.toString(rows.items().size()));
        columns(
                rows.items().stream()
                        .map(row -> columns.stream()
                                .map(column -> cell(row.get(column)))
                                .toList())
                        .toList(),
                columns.size());
    }

    private void columns(List<List<String>> cells, int count) {
        int[] widths = new int[count];
        cells.forEach(values ->
                Arrays.setAll(widths, i -> Math.max(widths[i], values.get(i).length())));
        for (List<String> values : cells) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append("  ")
                        .append(values.get(i))
                        .append(" ".repeat(widths[i] - values.get(i).length()));
            }
            lines.add(line.toString().stripTrailing());
        }
    }

    private static String cell(Json value) {
        if (value.isNumber()) {
            return time(value);
        }
        String text = printable(value.asString(""));
        boolean fits = text.codePointCount(0, text.length()) <= MAX_TEXT_LENGTH;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT_LENGTH - 1)) + "…";
    }

    private static String describe(Json stream) {
        List<String> parts = new ArrayList<>(List.of(
                stream.get("src").asString(""), stream.get("contentType").asString("")));
        if (stream.has("width")) {
            parts.add(stream.get("width").asInt() + "x" + stream.get("height").asInt());
            Json rate = stream.get("frameRate");
            parts.add(rate.isNull() ? "" : rate.asRational().toDecimal(3) + " fps");
            parts.add(
                    stream.get("rotation").asInt() == 0
                            ? ""
                            : "turned by " + stream.get("rotation").asInt() + "°");
        } else if (stream.has("channels")) {
            parts.add(stream.get("sampleRate").asInt() + " Hz");
            int channels = stream.get("channels").asInt();
            parts.add(channels == 1 ? "mono" : channels + " channels");
        }
        parts.add(stream.get("language").asString(""));
        parts.add(stream.has("part") ? "part " + stream.get("part").asInt() : "");
        parts.removeIf(String::isEmpty);
        return String.join(", ", parts);
    }

    private static String time(Json seconds) {
        long millis = Math.round(seconds.asDouble() * 1000);
        return String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                millis / 3_600_000,
                millis / 60_000 % 60,
                millis / 1000 % 60,
                millis % 1000);
    }

    /** Control characters in a file's text must not reach the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }
}
