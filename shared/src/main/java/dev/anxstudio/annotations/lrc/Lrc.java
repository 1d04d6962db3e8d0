package dev.anxstudio.annotations.lrc;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads lines such as {@code [00:04.00][00:20.00]text}. Each is shown from each of its times until the next line. */
public final class Lrc implements ReadableFormat {
    private static final Map<String, String> TAGS = Map.of(
            "ti", "title", "ar", "artist", "al", "album", "au", "author", "by", "creator", "offset", "offset", "length",
            "length", "re", "editor", "ve", "version", "id", "id");

    /** A line that is sung several times is copied, so a small file could make a huge document. */
    private static final int MAX_REPEATS = 100;

    /** {@code written} is the line's first time, which the times of its words go with. */
    private record Lyric(String text, Rational written, Location place) {}

    @Override
    public FormatNames names() {
        return new FormatNames("lrc", "Lyrics (LRC)", "lrc", "text/plain", List.of());
    }

    /** A chapter list may have its times in brackets too, but not with hundredths of a second. */
    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence == Evidence.EXTENSION_AND_SYNTAX) {
            return file.name().endsWith(".lrc")
                    && file.firstLines().stream().anyMatch(line -> time(tag(line, 0)) != null);
        } else if (evidence != Evidence.SIGNATURE) {
            return false;
        }
        String tag = tag(file.firstLine(), 0);
        return TAGS.containsKey(new NumberedLine(tag, 1).key(':'))
                || (time(tag) != null && Strings.count(tag, ':') == 1 && tag.contains("."));
    }

    /** What is in the brackets that open at an index; empty if none do. */
    private static String tag(String line, int index) {
        int close = line.startsWith("[", index) ? line.indexOf(']', index) : -1;
        return close < 0 ? "" : line.substring(index + 1, close);
    }

    /** There are no hours: in {@code 01:02:50} the last part is hundredths. */
    private static @Nullable Rational time(String tag) {
        List<String> parts = Strings.split(tag, ':');
        if (parts.size() == 3 && tag.contains(".")) {
            return TimeParser.parse(tag);
        }
        long minutes = parts.size() == 2 || parts.size() == 3 ? Decimals.count(parts.get(0)) : -1;
        Rational seconds = TimeParser.parse(String.join(".", parts.subList(1, parts.size())));
        return minutes < 0 || minutes > 1_000_000 || seconds == null ? null : seconds.plus(Rational.of(minutes * 60));
    }

    @Override
    public Document read(ReadContext file) {
        Map<String, String> tags = new LinkedHashMap<>();
        Map<Rational, List<Lyric>> lyrics = new TreeMap<>();
        for (NumberedLine line : NumberedLine.allOf(file.text())) {
            NumberedLine tag = new NumberedLine(tag(line.text(), 0), line.number());
            String name = tag.key(':');
            if (time(tag.text()) != null) {
                addLyric(line, lyrics);
            } else if (XmlNames.isName(name)
                    && line.text().length() == tag.text().length() + 2) {
                tags.put(TAGS.getOrDefault(name, name), tag.value(':'));
            } else {
                line.leaveOut("has no time", file.problems());
            }
        }
        Rational sooner = offset(Objects.requireNonNullElse(tags.remove("offset"), ""), file.problems());
        ClipCollector clips = new ClipCollector(file.problems());
        List<Rational> times = new ArrayList<>(lyrics.keySet());
        for (int i = 0; i < times.size(); i++) {
            List<Lyric> lines = Objects.requireNonNull(lyrics.get(times.get(i)));
            lines.removeIf(lyric -> lyric.text.isEmpty());
            Rational start = times.get(i).minus(sooner).max(Rational.ZERO);
            Rational end = i + 1 < times.size() ? times.get(i + 1).minus(sooner).max(start) : null;
            if (!lines.isEmpty()) {
                clips.add(
                        ClipCollector.clip(Clip.DEFAULT_TRACK, start, end).withCaption(caption(lines)),
                        lines.get(0).place);
            }
        }
        if (lyrics.isEmpty()) {
            throw InputException.malformed(Location.NONE, "these lyrics (LRC) have no line with a time");
        }
        return clips.into(Document.EMPTY.withHead(ClipCollector.head(tags)));
    }

    private static void addLyric(NumberedLine line, Map<Rational, List<Lyric>> lyrics) {
        List<Rational> times = new ArrayList<>();
        int index = 0;
        for (Rational time = time(tag(line.text(), 0)); time != null; time = time(tag(line.text(), index))) {
            times.add(time);
            index = Ascii.spaceEnd(line.text(), line.text().indexOf(']', index) + 1);
        }
        if (times.size() > MAX_REPEATS) {
            throw InputException.overLimit(line.place(), "a line can have at most " + MAX_REPEATS + " times");
        }
        Lyric lyric = new Lyric(line.text().substring(index), times.get(0), line.place());
        times.forEach(
                time -> lyrics.computeIfAbsent(time, any -> new ArrayList<>()).add(lyric));
        ClipCollector.requireWithinLimit(lyrics.size());
    }

    /** Milliseconds by which the lyrics come sooner. */
    private static Rational offset(String text, Problems problems) {
        boolean negative = text.startsWith("-");
        long millis = text.isEmpty() ? 0 : Decimals.count(text.substring(negative || text.startsWith("+") ? 1 : 0));
        if (millis < 0 || millis > Integer.MAX_VALUE) {
            problems.violation(Location.NONE, Strings.quote(text) + " is not a valid offset; it was left out");
            return Rational.ZERO;
        }
        return Rational.of(negative ? -millis : millis, 1000);
    }

    /** Lines that share a time are a text and its translation. A word's time is in angle brackets. */
    private static @Nullable Caption caption(List<Lyric> lines) {
        CaptionBuilder caption = new CaptionBuilder();
        for (int i = 0; i < lines.size(); i++) {
            List<String> parts = Strings.split(lines.get(i).text, '<');
            String before = parts.get(0);
            caption.text(i == 0 ? before : "\n" + before);
            for (String part : parts.subList(1, parts.size())) {
                Rational moment = time(part.substring(0, Math.max(0, part.indexOf('>'))));
                String text = moment == null ? "<" + part : part.substring(part.indexOf('>') + 1);
                if (moment != null && moment.isAfter(lines.get(i).written)) {
                    caption.moment(moment.minus(lines.get(i).written));
                }
                caption.text(before.isEmpty() || before.endsWith(" ") ? text.substring(Ascii.spaceEnd(text, 0)) : text);
                before = text;
            }
        }
        return caption.caption();
    }
}
