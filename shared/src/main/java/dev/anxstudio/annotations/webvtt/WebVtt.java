package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes WebVTT files. */
public final class WebVtt {
    /** What CMML has no place for is kept in metas: cue settings, regions, and identifiers that cannot be ids. */
    static final String META_PREFIX = "vtt.";

    static final String SETTINGS = META_PREFIX + "settings";
    static final String IDENTIFIER = META_PREFIX + "id";
    static final String REGION = META_PREFIX + "region";
    static final String SIGNATURE = "WEBVTT";
    static final String CHAPTERS_MARK = "Kind: chapters";
    static final String CSS = "text/css";

    private WebVtt() {}

    public static boolean recognises(String text) {
        return text.regionMatches(true, Ascii.spaceEnd(text, 0), SIGNATURE, 0, SIGNATURE.length());
    }

    /**
     * Cues become captions, or descriptions if they are chapters.
     *
     * @param chapters whether they are, even if the file does not say so
     */
    public static Document read(String text, boolean chapters, Problems problems) {
        return new WebVttReader(text, chapters, problems).document();
    }

    /** A cue for each caption paragraph, and for the text of each clip that has no caption. */
    public static String writeCaptions(Export export) {
        export.reportLosses(META_PREFIX, Feature.TITLE, Feature.IDS, Feature.CAPTION_DETAIL, Feature.STYLE_SHEETS);
        return new WebVttWriter(export).file("", SubtitleCue.allOf(export));
    }

    /** A cue of plain text for each clip: its title, else its text. */
    public static String writeChapters(Export export) {
        export.reportLosses(META_PREFIX, Feature.TITLE, Feature.IDS, Feature.CLIP_TITLES, Feature.STYLE_SHEETS);
        List<SubtitleCue> cues = new ArrayList<>();
        for (Export.Item item : export.items()) {
            cues.add(SubtitleCue.plain(item, export.heading(item), export));
        }
        return new WebVttWriter(export).file(CHAPTERS_MARK, cues);
    }
}
