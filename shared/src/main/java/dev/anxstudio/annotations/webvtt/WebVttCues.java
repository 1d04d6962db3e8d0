package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Meta;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;

/** Single cues in WebVTT's syntax, for subtitles that are kept in a recording rather than in a file of their own. */
public final class WebVttCues {
    private WebVttCues() {}

    public static Clip toClip(String track, Rational start, Rational end, String text, String settings) {
        return ClipCollector.clip(track, start, end)
                .withMetas(settings.isEmpty() ? List.of() : List.of(Meta.of(WebVtt.SETTINGS, settings)))
                .withCaption(CueText.read(text, start));
    }

    /** Without the last line's end. */
    public static String text(SubtitleCue cue, Export export) {
        return Strings.trimEnd(cue.text(new CueText(), export));
    }

    public static String settings(SubtitleCue cue) {
        return Strings.oneLine(Export.meta(cue.clip().metas(), WebVtt.SETTINGS));
    }
}
