package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.subtitles.CueTiming;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import java.util.List;
import java.util.Set;

/** Reads WebVTT files of captions or chapters, and writes captions. */
public final class WebVtt implements ReadableFormat, WritableFormat {
    /** What CMML has no place for is kept in metas: cue settings, regions, and identifiers that cannot be ids. */
    static final String META_PREFIX = "vtt.";

    static final String SETTINGS = META_PREFIX + "settings";
    static final String IDENTIFIER = META_PREFIX + "id";
    static final String REGION = META_PREFIX + "region";
    static final String SIGNATURE = "WEBVTT";
    static final String CHAPTERS_MARK = "Kind: chapters";
    static final String CSS = "text/css";

    @Override
    public FormatNames names() {
        return new FormatNames("vtt", "WebVTT captions", "vtt", "text/vtt", List.of("webvtt"));
    }

    @Override
    public String description() {
        return "WebVTT";
    }

    @Override
    public int sidecarPriority() {
        return 30;
    }

    @Override
    public boolean isOfferedOnPages() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence == Evidence.EXTENSION_AND_SYNTAX) {
            return file.name().endsWith(".vtt") && CueTiming.isAmong(file.firstLines());
        }
        return evidence == Evidence.SIGNATURE && recognises(file.text());
    }

    public static boolean recognises(String text) {
        return text.regionMatches(true, Ascii.spaceEnd(text, 0), SIGNATURE, 0, SIGNATURE.length());
    }

    @Override
    public Document read(ReadContext file) {
        return read(file.text(), file.name().contains("chapters"), file.problems());
    }

    /**
     * Cues become captions, or descriptions if they are chapters.
     *
     * @param chapters whether they are, even if the file does not say so
     */
    public static Document read(String text, boolean chapters, Problems problems) {
        return new WebVttReader(text, chapters, problems).document();
    }

    @Override
    public ClipTrack.Kind purpose() {
        return ClipTrack.Kind.CAPTIONS;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TITLE, Feature.PARTICIPANTS, Feature.IDS, Feature.CAPTION_DETAIL, Feature.STYLE_SHEETS);
    }

    @Override
    public String metaPrefix() {
        return META_PREFIX;
    }

    /** A cue for each caption paragraph, and for the text of each clip that has no caption. Participants are voices. */
    @Override
    public String write(Export export) {
        return new WebVttWriter(export).file("", SubtitleCue.withVoices(export));
    }
}
