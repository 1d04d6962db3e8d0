package dev.anxstudio.annotations.chapters;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and writes lists of {@code 12:30 Title}. */
public final class ChapterList implements ReadableFormat, WritableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("chapters", "Chapter list", "chapters.txt", "text/plain", List.of("chapters"));
    }

    @Override
    public String description() {
        return "a chapter list";
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.HINT && isList(file.firstLines());
    }

    /**
     * A letter can mention a time too. A list has times on half of its lines, or else several in order: three at the
     * starts of lines, or two of which the first is 0. Lyrics, cue sheets and subtitles mean more than their times show.
     */
    private static boolean isList(List<String> lines) {
        boolean timeFirst = timesComeFirst(lines);
        int count = 0;
        int logged = 0;
        boolean fromZero = false;
        boolean ordered = true;
        Rational previous = Rational.ZERO;
        for (String line : lines) {
            ChapterLine chapter = ChapterLine.of(line);
            Rational start =
                    chapter == null || chapter.timeFirst() != timeFirst ? null : TimeParser.parse(chapter.start());
            if (isOfAnotherFormat(line.trim(), chapter)) {
                return false;
            } else if (start != null) {
                fromZero |= count++ == 0 && start.signum() == 0;
                logged += hasLogLevel(line) ? 1 : 0;
                ordered &= !start.isBefore(previous);
                previous = start;
            }
        }
        boolean dense = count * 2 >= lines.size() && (timeFirst || fromZero || (count > 1 && ordered));
        return count > 0
                && logged * 2 <= count
                && (dense || (fromZero && count > 1) || (ordered && timeFirst && count > 2));
    }

    /** The times in a program's log are those of the day. */
    private static boolean hasLogLevel(String line) {
        List<String> words =
                Strings.split(line.replace('[', ' ').replace(']', ' ').replace(':', ' '), ' ');
        for (String level : List.of("TRACE", "DEBUG", "INFO", "WARN", "WARNING", "ERROR")) {
            if (words.contains(level)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOfAnotherFormat(String line, @Nullable ChapterLine chapter) {
        if (chapter == null) {
            return line.startsWith("[ti:") || line.startsWith("[ar:") || line.startsWith("[offset:");
        }
        String time = chapter.start();
        return line.startsWith("INDEX 0") || line.contains(time + " --> ") || line.contains(time + "][");
    }

    private static boolean timesComeFirst(List<String> lines) {
        int lead = 0;
        for (String line : lines) {
            ChapterLine chapter = ChapterLine.of(line);
            lead += chapter == null ? 0 : chapter.timeFirst() ? 2 : -1;
        }
        return lead >= 0;
    }

    @Override
    public Document read(ReadContext file) {
        Problems problems = file.problems();
        ClipCollector clips = new ClipCollector(problems);
        List<String> lines = ClipCollector.lines(file.text());
        boolean timeFirst = timesComeFirst(file.firstLines());
        Rational previous = null;
        for (int i = 0; i < lines.size(); i++) {
            Location place = Location.at(i + 1, 1);
            ChapterLine chapter = ChapterLine.of(lines.get(i));
            Rational start = chapter == null ? null : TimeParser.parse(chapter.start());
            if (chapter == null) {
                reportUntimed(lines.get(i), place, problems);
            } else if (start == null) {
                clips.unreadableStart(chapter.start(), chapter.title(), place);
            } else if (timeFirst && !chapter.timeFirst() && !continuesList(lines, i, previous, start)) {
                problems.violation(
                        place, Strings.quote(lines.get(i).trim()) + " is not like the chapters; it was left out");
            } else {
                Clip clip = ClipCollector.clip(Clip.DEFAULT_TRACK, start, TimeParser.parse(chapter.end()));
                clips.add(clip.withDescription(chapter.title()), place);
                previous = start;
            }
        }
        return clips.intoChapters(Document.EMPTY);
    }

    /** Whether a line's time lies between those of the chapters around it, unlike that of "Recorded live at 10:30". */
    private static boolean continuesList(List<String> lines, int index, @Nullable Rational previous, Rational start) {
        ChapterLine next = index + 1 < lines.size() ? ChapterLine.of(lines.get(index + 1)) : null;
        Rational nextStart = next == null ? null : TimeParser.parse(next.start());
        return nextStart != null
                && start.isBefore(nextStart)
                && (previous == null ? start.signum() == 0 : start.isAfter(previous));
    }

    /** Reports a line that is left out for want of a time, unless it is blank. */
    public static void reportUntimed(String line, Location place, Problems problems) {
        if (!Strings.isBlank(line)) {
            problems.violation(place, Strings.quote(line.trim()) + " has no time; it was left out");
        }
    }

    @Override
    public ClipTrack.Kind purpose() {
        return ClipTrack.Kind.CHAPTERS;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CLIP_TITLES);
    }

    @Override
    public String write(Export export) {
        StringBuilder out = new StringBuilder();
        List<Export.Item> items = export.items();
        for (int i = 0; i < items.size(); i++) {
            Export.Item item = items.get(i);
            Rational next = i + 1 < items.size() ? items.get(i + 1).start() : export.mediaEnd();
            if (item.clip().end() != null && !Objects.equals(item.end(), next)) {
                export.cannotHold("end times; each chapter lasts until the next");
            }
            String title = export.oneLine(export.heading(item));
            String line = (time(item.start()) + " " + title).trim();
            ChapterLine read = ChapterLine.of(line);
            boolean plain = read != null && read.title().equals(title);
            out.append(plain ? line : time(item.start()) + " | " + title).append('\n');
        }
        return out.toString();
    }

    /** As short as the time allows: {@code 0:05}, {@code 12:30.5}, {@code 1:02:03}. */
    private static String time(Rational seconds) {
        long millis = seconds.toTicks(1000);
        long minutes = millis / 60_000;
        String fraction = Rational.of(millis % 1000, 1000).toDecimal(3).substring(1);
        String start = minutes < 60 ? Long.toString(minutes) : minutes / 60 + ":" + TimeParser.padded(minutes % 60, 2);
        return start + ":" + TimeParser.padded(millis / 1000 % 60, 2) + fraction;
    }
}
