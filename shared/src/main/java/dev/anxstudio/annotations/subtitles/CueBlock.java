package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Clip;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one cue. They are found from its timing line, so that blank lines may be missing or too many.
 *
 * @param label the identifier or number above the timing line; empty if there is none
 * @param lines the text, without blank lines and trailing spaces
 */
public record CueBlock(String label, CueTiming timing, List<String> lines, Location location) {

    /**
     * Finds the cues of a file.
     *
     * @param lines all its lines, with those that are known to belong to no cue made empty
     * @param isLabel whether a line that stands alone above a timing line can be a label
     */
    public static List<CueBlock> findAll(List<String> lines, Predicate<String> isLabel, Problems problems) {
        List<CueBlock> blocks = new ArrayList<>();
        CueBlock open = null;
        int from = 0;
        for (int i = 0; i <= lines.size(); i++) {
            CueTiming timing = i < lines.size() ? CueTiming.of(lines.get(i)) : null;
            if (timing == null && i < lines.size()) {
                continue;
            }
            int label = timing == null ? i : labelIndex(lines, from, i, open, isLabel);
            gather(lines, from, label, open, problems);
            if (timing != null) {
                if (open != null && !Strings.isBlank(lines.get(label - 1))) {
                    problems.violation(Location.at(label + 1, 1), "a blank line is missing before this cue");
                }
                open = new CueBlock(
                        label < i ? lines.get(label).trim() : "", timing, new ArrayList<>(2), Location.at(i + 1, 1));
                blocks.add(open);
                from = i + 1;
            }
        }
        return blocks;
    }

    /** The index of the label for the timing line at {@code timing}; that same index if it has none. */
    private static int labelIndex(
            List<String> lines, int from, int timing, @Nullable CueBlock previous, Predicate<String> isLabel) {
        int last = timing - 1;
        while (last >= from && Strings.isBlank(lines.get(last))) {
            last--;
        }
        if (last < from) {
            return timing;
        }
        String candidate = lines.get(last).trim();
        boolean adjacent = last == timing - 1;
        boolean alone = last == 0 || Strings.isBlank(lines.get(last - 1));
        if (!isLabel.test(candidate)) {
            return timing;
        }
        if (alone && (adjacent || previous == null)) {
            return last;
        }
        // Blank lines are missing or misplaced, so the line is a label only if it resembles the previous cue's.
        boolean alike = previous != null
                && !previous.label.isEmpty()
                && (Ascii.isDigits(previous.label)
                        ? Ascii.isDigits(candidate)
                        : last > from && candidate.indexOf(' ') < 0 && adjacent);
        return alike && (adjacent || alone) ? last : timing;
    }

    private static void gather(List<String> lines, int from, int to, @Nullable CueBlock cue, Problems problems) {
        for (int i = from; i < to; i++) {
            String line = Strings.trimEnd(lines.get(i));
            if (line.isEmpty()) {
                continue;
            }
            Location place = Location.at(i + 1, 1);
            if (cue == null) {
                problems.violation(place, Strings.quote(line) + " belongs to no cue; it was left out");
                continue;
            }
            if (lines.get(i - 1).isEmpty()) {
                problems.violation(place, Strings.quote(line) + " follows a blank line; it was added to the cue above");
            } else if (line.contains("-->")) {
                problems.violation(place, Strings.quote(line) + " has an arrow but no times; it was kept as text");
            }
            cue.lines.add(line);
        }
    }

    /** A clip with this cue's times and no content; null, and reported, if its start is unreadable. */
    public @Nullable Clip toClip(ClipCollector clips) {
        Rational start = timing.start();
        if (start == null) {
            clips.unreadableStart(timing.startText(), text(), location);
            return null;
        }
        if (timing.end() == null) {
            clips.unreadableEnd(timing.endText(), location);
        }
        return ClipCollector.clip(Clip.DEFAULT_TRACK, start, timing.end());
    }

    public String text() {
        return String.join("\n", lines);
    }
}
