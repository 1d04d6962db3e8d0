package dev.anxstudio.media;

import dev.anxstudio.time.Rational;
import java.util.List;

/**
 * Subtitles that a container holds as text.
 *
 * @param name may be empty
 * @param language a BCP 47 tag, or empty
 * @param cues in order of start; they may overlap
 */
public record TextTrack(String name, String language, List<Cue> cues) {
    public TextTrack {
        cues = List.copyOf(cues);
    }

    /**
     * What is shown from one time to another, in seconds.
     *
     * @param text as in a WebVTT cue, with its tags and escapes
     * @param settings WebVTT's cue settings, or empty
     */
    public record Cue(Rational start, Rational end, String text, String settings) {}
}
