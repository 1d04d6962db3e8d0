package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The segments of an HLS stream, joined into one file. Each has a header that maps its times to the video's clock. */
final class HlsSegments {
    private static final int MPEG_TICKS = 90_000;

    /** The video's clock has 33 bits, and then starts again. */
    private static final long MPEG_WRAP = 1L << 33;

    private final List<Integer> firstLines = new ArrayList<>();
    private final List<Rational> offsets = new ArrayList<>();
    private final Map<String, Integer> segmentsByCue = new HashMap<>();
    private long firstTicks = -1;
    private Rational firstLocal = Rational.ZERO;
    private int current;

    /** Begins a segment with the header at a line. Times count as those of the first segment do. */
    void add(int line, List<String> header) {
        long ticks = -1;
        Rational local = Rational.ZERO;
        for (String field : Strings.split(String.join(",", header).replace('=', ','), ',')) {
            String value = field.substring(field.indexOf(':') + 1);
            if (field.trim().startsWith("MPEGTS:")) {
                ticks = Decimals.count(value) % MPEG_WRAP;
            } else if (field.trim().startsWith("LOCAL:")) {
                local = Objects.requireNonNullElse(TimeParser.parse(value), Rational.ZERO);
            }
        }
        if (firstTicks < 0) {
            firstTicks = ticks;
            firstLocal = local;
        }
        Rational elapsed = Rational.of((ticks - firstTicks + MPEG_WRAP) % MPEG_WRAP, MPEG_TICKS);
        firstLines.add(line);
        offsets.add(
                ticks < 0
                        ? Rational.ZERO
                        : Rational.of(elapsed.minus(local).plus(firstLocal).toTicks(1000), 1000));
    }

    /** Takes the cues in order. Null for one that an earlier segment has too, because it lasts into this one. */
    @Nullable
    Clip place(Clip cue, int line) {
        if (offsets.size() < 2) {
            return cue;
        }
        while (current + 1 < firstLines.size() && firstLines.get(current + 1) < line) {
            current++;
        }
        Timestamp start = moved(cue.start());
        Timestamp end = cue.end() == null ? null : moved(cue.end());
        Integer first = segmentsByCue.putIfAbsent(
                start.value() + " " + (end == null ? "" : end.value()) + " " + cue.text(), current);
        return first != null && first != current ? null : cue.withTimes(start, end);
    }

    private Timestamp moved(Timestamp time) {
        return Timestamp.of(time.value().plus(offsets.get(current)).max(Rational.ZERO));
    }
}
