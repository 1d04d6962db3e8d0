package dev.anxstudio.annotations.audacity;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.DecimalMark;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads and writes label files. A label whose start and end are the same marks a moment. */
public final class AudacityLabels implements ReadableFormat, WritableFormat {
    private static final long MICROS = 1_000_000;
    private static final int LONG_RANGE = 300;

    /** Begins a row with the frequencies of the label above it. */
    private static final String FREQUENCY_MARK = "\\";

    @Override
    public FormatNames names() {
        return new FormatNames("audacity", "Audacity labels", "txt", "text/plain", List.of("labels"));
    }

    @Override
    public String description() {
        return "Audacity labels";
    }

    /** A table without headings can look the same, so one that is named as a table is left to that format. */
    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.HINT && areLabels(file.firstLines()) && !isTable(file);
    }

    /** Audacity writes no headings, and always decimals: long ranges in whole numbers may be in another unit. */
    private static boolean isTable(ReadContext file) {
        List<String> first = fields(file.firstLines().get(0));
        boolean ranges = first.size() == 3 && file.firstLines().get(0).contains("\t");
        boolean whole = ranges && Ascii.isDigits(first.get(0)) && Decimals.count(first.get(1)) >= LONG_RANGE;
        return file.name().endsWith(".csv")
                || file.settings().unit() != null
                || !file.settings().columns().isEmpty()
                || whole
                || (ranges && !isSeconds(first.get(0)) && !isSeconds(first.get(1)));
    }

    /** Whether at least half of a file's first lines begin with seconds and a tab, or with two numbers of seconds. */
    private static boolean areLabels(List<String> firstLines) {
        int labels = 0;
        for (String line : firstLines) {
            List<String> fields = fields(line);
            boolean timed = fields.size() > 1 && isSeconds(fields.get(0));
            labels += timed && (line.contains("\t") || isSeconds(fields.get(1))) ? 1 : 0;
        }
        return labels > 0 && labels * 2 >= firstLines.size();
    }

    @Override
    public Document read(ReadContext file) {
        String text = file.text();
        Problems problems = file.problems();
        ClipCollector clips = new ClipCollector(problems);
        List<String> lines = ClipCollector.lines(text);
        DecimalMark mark = new DecimalMark();
        for (String line : lines) {
            List<String> fields = fields(line);
            fields.subList(0, Math.min(2, fields.size())).forEach(mark::observe);
        }
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).trim();
            if (line.startsWith(FREQUENCY_MARK)) {
                problems.leftOut(Location.NONE, "the frequency ranges of labels are not kept");
            } else if (!line.isEmpty()) {
                label(fields(line), mark, Location.at(i + 1, 1), clips);
            }
        }
        return clips.into(Document.EMPTY);
    }

    /** Of two fields, the second is the end if it can be one, and else the text. */
    private static void label(List<String> fields, DecimalMark mark, Location place, ClipCollector clips) {
        Rational start = mark.parse(fields.get(0));
        String last = fields.get(fields.size() - 1);
        if (start == null) {
            clips.unreadableStart(fields.get(0), last, place);
            return;
        }
        Rational end = fields.size() > 1 ? mark.parse(fields.get(1)) : start;
        String text = fields.size() == 3 ? last : "";
        if (fields.size() == 2 && (end == null || end.isBefore(start))) {
            end = start;
            text = last;
        } else if (end == null && !fields.get(1).isEmpty()) {
            clips.unreadableEnd(fields.get(1), place);
        }
        Clip clip = start.equals(end)
                ? ClipCollector.point(Clip.DEFAULT_TRACK, start)
                : ClipCollector.clip(Clip.DEFAULT_TRACK, start, end);
        clips.add(clip.withDescription(text), place);
    }

    /** At most three fields. Spaces separate them in a line that has no tab. */
    private static List<String> fields(String line) {
        char separator = line.trim().contains("\t") ? '\t' : ' ';
        List<String> fields = new ArrayList<>();
        String rest = line.trim();
        while (fields.size() < 2 && rest.indexOf(separator) >= 0) {
            String field = rest.substring(0, rest.indexOf(separator));
            if (separator == ' ' && fields.size() == 1 && !isSeconds(field)) {
                break;
            }
            fields.add(field.trim());
            rest = separator == ' ' ? rest.substring(field.length()).trim() : rest.substring(field.length() + 1);
        }
        fields.add(rest.trim());
        return fields;
    }

    private static boolean isSeconds(String field) {
        return !field.contains(":") && TimeParser.parse(field) != null;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.FINE_TIMES);
    }

    @Override
    public String write(Export export) {
        StringBuilder out = new StringBuilder();
        for (Export.Item item : export.items()) {
            Rational end = item.isPoint() || item.end() == null ? item.start() : item.end();
            out.append(seconds(item.start())).append('\t').append(seconds(end)).append('\t');
            out.append(export.oneLine(item.text())).append('\n');
        }
        return out.toString();
    }

    private static String seconds(Rational time) {
        long micros = time.toTicks(MICROS);
        return micros / MICROS + "." + TimeParser.padded(micros % MICROS, 6);
    }
}
