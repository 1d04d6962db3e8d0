package dev.anxstudio.client.overlay;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/** Finds when each word of a line is spoken: by WebVTT's timestamps, or else by a child track of timed words. */
final class TimedWords {
    /** A timestamp is kept as an empty span of this class, whose title is the seconds since the cue began. */
    private static final String MOMENT = "moment";

    private final String line;
    private final Json words = Json.array();
    private int matched;

    private TimedWords(String line) {
        this.line = Ascii.lower(line);
    }

    /** As {@link DisplayModel.Item#getTimedWords} has them. {@code end} is that of the line. */
    static @Nullable Json of(Clip clip, Caption.Paragraph paragraph, Rational end, Outline outline, Timeline timeline) {
        TimedWords found = new TimedWords(Strings.oneLine(paragraph.text()));
        found.addMoments(paragraph, timeline.seconds(clip.start()), end);
        if (found.matched == 0) {
            for (Clip word : outline.timedWordsOf(clip)) {
                Timestamp until = word.end();
                found.add(
                        outline.roles().text(word),
                        timeline.seconds(word.start()),
                        until == null ? end : timeline.seconds(until));
            }
        }
        return found.matched == 0 ? null : found.words;
    }

    private void addMoments(Caption.Paragraph paragraph, Rational cueStart, Rational end) {
        StringBuilder run = new StringBuilder();
        Rational since = null;
        for (Caption.Inline inline : paragraph.content()) {
            Rational offset = inline instanceof Caption.Span span ? offset(span) : null;
            if (offset == null) {
                run.append(inline.text());
            } else {
                add(run.toString(), since == null ? cueStart : since, cueStart.plus(offset));
                run.setLength(0);
                since = cueStart.plus(offset);
            }
        }
        if (since != null) {
            add(run.toString(), since, end);
        }
    }

    private static @Nullable Rational offset(Caption.Span span) {
        try {
            boolean isMoment =
                    span.text().isEmpty() && span.attributes().classes().equals(MOMENT);
            return isMoment ? Rational.parse(span.attributes().title()) : null;
        } catch (InputException notANumber) {
            return null;
        }
    }

    /** A word that the rest of the line lacks, as after a correction of only one of them, is passed over. */
    private void add(String text, Rational start, Rational end) {
        String word = Ascii.lower(Strings.oneLine(text));
        int from = word.isEmpty() ? -1 : line.indexOf(word, matched);
        while (from > matched && isLetter(from - 1) && isLetter(from)) {
            from = line.indexOf(word, from + 1);
        }
        if (from >= 0) {
            matched = from + word.length();
            words.add(Json.object()
                    .put("from", from)
                    .put("to", matched)
                    .put("start", start)
                    .put("end", end));
        }
    }

    private boolean isLetter(int at) {
        return line.charAt(at) >= 'a' && line.charAt(at) <= 'z';
    }
}
