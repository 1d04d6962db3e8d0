package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.ClipTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes WebVTT files of chapters. {@link WebVtt} reads them. */
public final class WebVttChapters implements WritableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("vtt-chapters", "WebVTT chapters", "chapters.vtt", "text/vtt", List.of());
    }

    @Override
    public ClipTrack.Kind purpose() {
        return ClipTrack.Kind.CHAPTERS;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TITLE, Feature.IDS, Feature.CLIP_TITLES, Feature.STYLE_SHEETS);
    }

    @Override
    public String metaPrefix() {
        return WebVtt.META_PREFIX;
    }

    /** A cue of plain text for each clip: its title, else its text. */
    @Override
    public String write(Export export) {
        List<SubtitleCue> cues = new ArrayList<>();
        for (Export.Item item : export.items()) {
            cues.add(SubtitleCue.plain(item, export.heading(item), export));
        }
        return new WebVttWriter(export).file(WebVtt.CHAPTERS_MARK, cues);
    }
}
