package dev.anxstudio.annotations.chapterfiles;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the tags and chapters of ffmpeg's metadata file. */
public final class FfmpegMetadata implements ReadableFormat {
    private static final String NANOSECONDS = "1/1000000000";

    @Override
    public FormatNames names() {
        return new FormatNames("ffmetadata", "FFmpeg metadata", "ffmetadata", "text/plain", List.of());
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                && (file.firstLine().startsWith(";FFMETADATA")
                        || file.firstLine().equals("[CHAPTER]"));
    }

    @Override
    public Document read(ReadContext file) {
        Map<String, String> tags = new LinkedHashMap<>();
        Map<Location, Map<String, String>> sections = new LinkedHashMap<>();
        Map<String, String> values = tags;
        List<String> lines = ClipCollector.lines(file.text());
        for (int i = 0; i < lines.size(); i++) {
            int number = i + 1;
            boolean comment = lines.get(i).startsWith(";") || lines.get(i).startsWith("#");
            StringBuilder text = new StringBuilder();
            while (unescape(lines.get(i), text) && !comment && i + 1 < lines.size()) {
                i++;
            }
            NumberedLine line = new NumberedLine(text.toString().trim(), number);
            if (line.text().equalsIgnoreCase("[CHAPTER]")) {
                values = new LinkedHashMap<>();
                sections.put(line.place(), values);
            } else if (line.text().equalsIgnoreCase("[STREAM]")) {
                values = new HashMap<>();
                file.problems().leftOut(Location.NONE, "the tags of single streams are not kept");
            } else if (!comment && !line.key('=').isEmpty()) {
                values.put(line.key('='), line.value('='));
            } else if (!comment && !line.text().isEmpty()) {
                line.leaveOut("is neither a tag nor a section", file.problems());
            }
        }
        ChapterCollector chapters = new ChapterCollector(file.problems());
        sections.forEach((place, chapter) -> {
            String base = Objects.requireNonNullElse(chapter.remove("timebase"), NANOSECONDS);
            String start = seconds(chapter.remove("start"), base);
            chapters.add(Clip.DEFAULT_TRACK, start, seconds(chapter.remove("end"), base), chapter, place);
        });
        return chapters.document(tags);
    }

    /** A backslash escapes the next character. Returns whether that is the line's end, so that the value goes on. */
    private static boolean unescape(String line, StringBuilder text) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '\\' && ++i == line.length()) {
                text.append('\n');
                return true;
            }
            text.append(line.charAt(i));
        }
        return false;
    }

    /** What cannot be worked out is spelled as its product, which is no time. */
    private static String seconds(@Nullable String ticks, String base) {
        if (ticks == null) {
            return "";
        }
        List<String> ratio = Strings.split(base, '/');
        long count = Decimals.count(ticks);
        long numerator = Decimals.count(ratio.get(0));
        long denominator = ratio.size() == 2 ? Decimals.count(ratio.get(1)) : -1;
        boolean valid = count >= 0 && numerator > 0 && denominator > 0 && denominator <= Integer.MAX_VALUE;
        return valid && count < Long.MAX_VALUE / numerator
                ? Rational.of(count * numerator, denominator).toDecimal(9)
                : ticks + " * " + base;
    }
}
