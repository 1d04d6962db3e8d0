package dev.anxstudio.media.metadata;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the cues of one subtitle track. */
public final class CueCollector {
    /** The most bytes of one cue. */
    public static final int MAX_SIZE = 0xFFFF;

    private static final int MAX_COUNT = 200_000;

    private final List<TextTrack.Cue> cues = new ArrayList<>();
    private final Problems problems;

    public CueCollector(Problems problems) {
        this.problems = problems;
    }

    /** The bytes of a cue. */
    public static byte[] read(Payload cue) {
        if (cue.size() > MAX_SIZE) {
            throw InputException.overLimit(Location.atByte(cue.position()), "a subtitle is larger than 64 kB");
        }
        return cue.bytes();
    }

    public void add(Rational start, Rational end, StyledText text) {
        if (text.isLossy()) {
            warnOfStyles();
        }
        add(start, end, text.toWebVtt(), "");
    }

    /** Adds a cue in WebVTT's syntax, unless it is blank or over by time 0. */
    public void add(Rational start, Rational end, String text, String settings) {
        if (cues.size() == MAX_COUNT) {
            throw InputException.overLimit(Location.NONE, "a track has more than " + MAX_COUNT + " subtitles");
        }
        if (!Strings.isBlank(text) && end.signum() > 0) {
            cues.add(new TextTrack.Cue(start.max(Rational.ZERO), end, Strings.trimEnd(text), settings));
        }
    }

    public void warnOfStyles() {
        problems.warn(Location.NONE, "the subtitles' fonts, colours and positions are left out");
    }

    /** Reports subtitles that cannot be read, which is no reason to refuse the media. */
    public static void damaged(InputException cause, Problems problems) {
        problems.violation(cause.location(), cause.reason() + "; the remaining subtitles are left out");
    }

    public TextTrack finish(String name, String language) {
        cues.sort(Comparator.comparing(TextTrack.Cue::start));
        return new TextTrack(name, language, cues);
    }
}
