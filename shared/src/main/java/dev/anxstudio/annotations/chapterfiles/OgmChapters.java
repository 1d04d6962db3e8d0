package dev.anxstudio.annotations.chapterfiles;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads pairs of {@code CHAPTER01=00:00:00.000} and {@code CHAPTER01NAME=Title}, as mkvextract writes them. */
public final class OgmChapters implements ReadableFormat {
    private static final String PREFIX = "chapter";

    private record Numbered(Location place, Map<String, String> values) {}

    @Override
    public FormatNames names() {
        return new FormatNames("ogm", "OGM chapters", "txt", "text/plain", List.of());
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE && numberEnd(new NumberedLine(file.firstLine(), 1).key('=')) > 0;
    }

    /** Where the chapter's number ends in a key; 0 if it has none. */
    private static int numberEnd(String key) {
        int end = key.startsWith(PREFIX) ? Ascii.digitsEnd(key, PREFIX.length()) : 0;
        return end > PREFIX.length() ? end : 0;
    }

    @Override
    public Document read(ReadContext file) {
        Map<String, Numbered> numbered = new LinkedHashMap<>();
        for (NumberedLine line : NumberedLine.allOf(file.text())) {
            String key = line.key('=');
            int end = numberEnd(key);
            if (end == 0) {
                line.leaveOut("belongs to no chapter", file.problems());
                continue;
            }
            Numbered chapter = numbered.computeIfAbsent(
                    key.substring(0, end), number -> new Numbered(line.place(), new LinkedHashMap<>()));
            String field = key.substring(end);
            if (chapter.values.putIfAbsent(field.equals("name") ? ChapterCollector.TITLE : field, line.value('='))
                    != null) {
                line.leaveOut("repeats a chapter's number", file.problems());
            }
        }
        ChapterCollector chapters = new ChapterCollector(file.problems());
        for (Numbered chapter : numbered.values()) {
            String start = Objects.requireNonNullElse(chapter.values.remove(""), "");
            chapters.add(Clip.DEFAULT_TRACK, start, "", chapter.values, chapter.place);
        }
        return chapters.document(Map.of());
    }
}
