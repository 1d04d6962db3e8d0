package dev.anxstudio.annotations.chapterfiles;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the tracks of a cue sheet as chapters. Its times are minutes, seconds and a CD's frames. */
public final class CueSheet implements ReadableFormat {
    private static final int FRAMES_PER_SECOND = 75;
    private static final List<String> COMMANDS = Strings.words(
            "rem title performer songwriter catalog cdtextfile file track index isrc flags pregap postgap");

    @Override
    public FormatNames names() {
        return new FormatNames("cue", "Cue sheet", "cue", "application/x-cue", List.of());
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                && COMMANDS.contains(new NumberedLine(Strings.oneLine(file.firstLine()), 1).key(' '))
                && file.firstLines().stream()
                        .map(line -> Strings.words(Ascii.lower(line)))
                        .anyMatch(CueSheet::beginsTrack);
    }

    private static boolean beginsTrack(List<String> words) {
        return words.size() == 3 && words.get(0).equals("track") && words.get(2).equals("audio");
    }

    @Override
    public Document read(ReadContext file) {
        ChapterCollector chapters = new ChapterCollector(file.problems());
        Map<String, String> album = new LinkedHashMap<>();
        Map<Location, Map<String, String>> tracks = new LinkedHashMap<>();
        Map<String, String> values = album;
        for (NumberedLine written : NumberedLine.allOf(file.text())) {
            NumberedLine line = new NumberedLine(written.text().replace('\t', ' ') + " ", written.number());
            String command = line.key(' ');
            NumberedLine rest = new NumberedLine(line.value(' '), line.number());
            if (!COMMANDS.contains(command)) {
                written.leaveOut("is no command of a cue sheet", file.problems());
            } else if (command.equals("file") && album.containsKey(command)) {
                throw InputException.unsupported(
                        line.place(),
                        "this cue sheet names several files, and each has times of its own; use one for a single file");
            } else if (command.equals("track")) {
                values = new LinkedHashMap<>(Map.of(ChapterCollector.TITLE, "Track " + rest.key(' ')));
                tracks.put(line.place(), values);
            } else if (command.equals("index")) {
                values.put("index" + Decimals.count(rest.key(' ')), rest.value(' '));
            } else if (command.equals("rem")) {
                values.merge(
                        rest.key(' ').isEmpty() ? "comment" : rest.key(' '),
                        unquoted(rest.value(' ')),
                        (a, b) -> a + "; " + b);
            } else {
                values.put(command, unquoted(rest.text()));
            }
        }
        tracks.forEach((place, track) -> chapters.add(
                Clip.DEFAULT_TRACK, seconds(Objects.requireNonNullElse(track.remove("index1"), "")), "", track, place));
        return chapters.document(album);
    }

    private static String unquoted(String value) {
        int close = value.lastIndexOf('"');
        return value.startsWith("\"") && close > 0 ? value.substring(1, close) : value;
    }

    /** What is no such time is bracketed, so that it cannot pass for hours, minutes and seconds. */
    private static String seconds(String index) {
        List<String> parts = Strings.split(index, ':');
        boolean valid =
                parts.size() == 3 && index.length() < 12 && parts.stream().allMatch(Ascii::isDigits);
        if (!valid || Decimals.count(parts.get(2)) >= FRAMES_PER_SECOND) {
            return index.isEmpty() ? "" : "(" + index + ")";
        }
        long whole = Decimals.count(parts.get(0)) * 60 + Decimals.count(parts.get(1));
        return Rational.of(whole * FRAMES_PER_SECOND + Decimals.count(parts.get(2)), FRAMES_PER_SECOND)
                .toDecimal(9);
    }
}
