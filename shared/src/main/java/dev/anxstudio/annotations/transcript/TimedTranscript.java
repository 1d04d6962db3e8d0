package dev.anxstudio.annotations.transcript;

import dev.anxstudio.annotations.chapters.ChapterLine;
import dev.anxstudio.annotations.chapters.ChapterList;
import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads transcripts as YouTube, Otter and their like give them: the lines under each time are its text. */
public final class TimedTranscript implements ReadableFormat {
    private static final List<String> SPOKEN_UNITS = Strings.words("second seconds minute minutes hour hours");

    private record Passage(PassageHeader header, Location place, List<String> lines) {}

    @Override
    public FormatNames names() {
        return new FormatNames("transcript", "Transcript", "txt", "text/plain", List.of());
    }

    @Override
    public String description() {
        return "a transcript with times";
    }

    /** Most times have text under them, and no more lines than these would pass for chapters. */
    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence != Evidence.HINT) {
            return false;
        }
        List<Passage> passages = passages(file.firstLines(), new ArrayList<>());
        int spoken = 0;
        int chapters = 0;
        for (Passage passage : passages) {
            spoken += passage.lines.isEmpty() ? 0 : 1;
            for (String line : passage.lines) {
                ChapterLine chapter = ChapterLine.of(line);
                chapters += chapter != null && chapter.timeFirst() ? 1 : 0;
            }
        }
        return spoken > chapters && spoken * 2 >= passages.size();
    }

    @Override
    public Document read(ReadContext file) {
        List<String> lines = ClipCollector.lines(file.text());
        List<Integer> above = new ArrayList<>();
        List<Passage> passages = passages(lines, above);
        if (above.size() == 1 && standsAboveItsTime(passages)) {
            for (int i = passages.size() - 1; i >= 0; i--) {
                passages.get(i).lines.clear();
                passages.get(i)
                        .lines
                        .addAll(
                                i > 0
                                        ? passages.get(i - 1).lines
                                        : List.of(lines.get(above.remove(0)).trim()));
            }
            file.problems().warn(Location.NONE, "each text was taken to stand above its time");
        }
        above.forEach(line -> ChapterList.reportUntimed(lines.get(line), Location.at(line + 1, 1), file.problems()));
        ClipCollector clips = new ClipCollector(file.problems());
        Map<String, ClipTrack> tracks = new LinkedHashMap<>();
        for (int i = 0; i < passages.size(); i++) {
            Passage passage = passages.get(i);
            PassageHeader header = passage.header;
            String track = header.speaker().isEmpty() ? Clip.DEFAULT_TRACK : header.speaker();
            tracks.putIfAbsent(
                    track,
                    ClipTrack.named(track).withKind(ClipTrack.Kind.TRANSCRIPT).withParticipant(header.speaker()));
            // A passage ends when the next begins, whoever speaks that.
            Rational next = i + 1 < passages.size() ? passages.get(i + 1).header.start() : null;
            Rational end = header.end() != null || next == null || next.isBefore(header.start()) ? header.end() : next;
            clips.add(
                    ClipCollector.clip(track, header.start(), end).withDescription(String.join("\n", passage.lines)),
                    passage.place);
        }
        return clips.into(Document.EMPTY.withTracks(new ArrayList<>(tracks.values())));
    }

    /** Fills {@code above} with the indices of the lines before the first time. */
    private static List<Passage> passages(List<String> lines, List<Integer> above) {
        List<@Nullable PassageHeader> headers = new ArrayList<>();
        Map<String, Integer> turns = new HashMap<>();
        int marked = 0;
        for (String line : lines) {
            PassageHeader header = PassageHeader.of(line);
            headers.add(header);
            if (header != null) {
                turns.merge(header.speaker(), 1, Integer::sum);
                marked += header.marked() ? 1 : 0;
            }
        }
        // Where no line is marked as a header, names that come again tell speakers from the titles of chapters.
        boolean byName = marked == 0 && turns.values().stream().anyMatch(count -> count > 1);
        List<Passage> passages = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            PassageHeader header = headers.get(i);
            String line = lines.get(i).trim();
            List<String> text = passages.isEmpty() ? null : passages.get(passages.size() - 1).lines;
            boolean awaitsText = text != null && text.isEmpty();
            if (header != null && (header.marked() || (byName && !awaitsText))) {
                passages.add(new Passage(header, Location.at(i + 1, 1), new ArrayList<>()));
            } else if (!line.isEmpty() && text == null) {
                above.add(i);
            } else if (!line.isEmpty()
                    && text != null
                    && !(awaitsText && spellsOut(line, passages.get(passages.size() - 1).header))) {
                text.add(line);
            }
        }
        return passages;
    }

    private static boolean standsAboveItsTime(List<Passage> passages) {
        for (int i = 0; i < passages.size(); i++) {
            Passage passage = passages.get(i);
            if (!passage.header.speaker().isEmpty() || passage.lines.size() != (i + 1 < passages.size() ? 1 : 0)) {
                return false;
            }
        }
        return !passages.isEmpty();
    }

    /** YouTube repeats each time for screen readers, as "1 minute, 3 seconds". */
    private static boolean spellsOut(String line, PassageHeader header) {
        List<String> words = Strings.words(line.replace(',', ' '));
        long seconds = 0;
        for (int i = 0; i + 1 < words.size(); i += 2) {
            int unit = SPOKEN_UNITS.indexOf(words.get(i + 1));
            if (unit < 0 || words.get(i).length() > 2 || !Ascii.isDigits(words.get(i))) {
                return false;
            }
            seconds += Decimals.count(words.get(i)) * (unit < 2 ? 1 : unit < 4 ? 60 : 3600);
        }
        return !words.isEmpty()
                && words.size() % 2 == 0
                && seconds == header.start().floor();
    }
}
