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
        return evidence == Evidence.HINT && hasChapter(file.firstLines());
    }

    private static boolean hasChapter(List<String> firstLines) {
        for (String line : firstLines) {
            ChapterLine chapter = ChapterLine.of(line);
            if (chapter != null && TimeParser.parse(chapter.start()) != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Document read(ReadContext file) {
        String text = file.text();
        Problems problems = file.problems();
        ClipCollector clips = new ClipCollector(problems);
        List<String> lines = ClipCollector.lines(text);
        for (int i = 0; i < lines.size(); i++) {
            Location place = Location.at(i + 1, 1);
            ChapterLine chapter = ChapterLine.of(lines.get(i));
            Rational start = chapter == null ? null : TimeParser.parse(chapter.start());
            if (chapter == null) {
                if (!Strings.isBlank(lines.get(i))) {
                    problems.warn(place, Strings.quote(lines.get(i).trim()) + " has no time; it was left out");
                }
            } else if (start == null) {
                clips.unreadableStart(chapter.start(), chapter.title(), place);
            } else {
                Clip clip = ClipCollector.clip(Clip.DEFAULT_TRACK, start, TimeParser.parse(chapter.end()));
                clips.add(clip.withDescription(chapter.title()), place);
            }
        }
        return clips.intoChapters(Document.EMPTY);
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
