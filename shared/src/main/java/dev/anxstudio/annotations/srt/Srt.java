package dev.anxstudio.annotations.srt;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.CueBlock;
import dev.anxstudio.annotations.subtitles.CueTiming;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads and writes SubRip files. */
public final class Srt implements ReadableFormat, WritableFormat {
    private static final String META_PREFIX = "srt.";

    /** The coordinates that may follow the times. */
    private static final String SETTINGS = META_PREFIX + "settings";

    @Override
    public FormatNames names() {
        return new FormatNames("srt", "SubRip (SRT)", "srt", "application/x-subrip", List.of());
    }

    @Override
    public String description() {
        return "SRT";
    }

    @Override
    public int sidecarPriority() {
        return 20;
    }

    @Override
    public boolean isOfferedOnPages() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence == Evidence.BEGINNING) {
            List<String> lines = file.firstLines();
            return file.name().endsWith(".srt") || CueTiming.isAmong(lines.subList(0, Math.min(lines.size(), 2)));
        }
        return evidence == Evidence.HINT && CueTiming.isAmong(file.firstLines());
    }

    @Override
    public Document read(ReadContext file) {
        return read(file.text(), file.problems());
    }

    public static Document read(String text, Problems problems) {
        ClipCollector clips = new ClipCollector(problems);
        for (CueBlock block : CueBlock.findAll(Strings.split(text, '\n'), Ascii::isDigits, problems)) {
            Clip clip = block.toClip(clips);
            if (clip == null) {
                continue;
            }
            warnOfShortFraction(block, problems);
            List<String> lines = new ArrayList<>(block.lines());
            lines.replaceAll(Strings::trim);
            StringBuilder overrides = new StringBuilder();
            Caption caption = SrtText.read(String.join("\n", lines), overrides);
            List<Meta> metas = new ArrayList<>(List.of(
                    Meta.of(SETTINGS, block.timing().settings()), Meta.of(SubtitleCue.OVERRIDE, overrides.toString())));
            metas.removeIf(meta -> meta.content().isEmpty());
            clips.add(clip.withMetas(metas).withCaption(caption), block.location());
        }
        return clips.into(Document.EMPTY);
    }

    /** Some players take {@code 00:00:01,5} as 1.005 s and others as 1.5 s. */
    private static void warnOfShortFraction(CueBlock block, Problems problems) {
        for (String time : List.of(block.timing().startText(), block.timing().endText())) {
            int comma = time.indexOf(',');
            if (comma >= 0 && time.length() - comma <= 3 && TimeParser.parse(time) != null) {
                problems.warn(block.location(), time + " has fewer than three decimals; they were read as a fraction");
            }
        }
    }

    @Override
    public ClipTrack.Kind purpose() {
        return ClipTrack.Kind.CAPTIONS;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CAPTION_DETAIL);
    }

    @Override
    public String metaPrefix() {
        return META_PREFIX;
    }

    @Override
    public String write(Export export) {
        StringBuilder out = new StringBuilder();
        SrtText syntax = new SrtText();
        int number = 1;
        for (SubtitleCue cue : SubtitleCue.allOf(export)) {
            String settings = Strings.oneLine(Export.meta(cue.clip().metas(), SETTINGS));
            String override = Strings.oneLine(Export.meta(cue.clip().metas(), SubtitleCue.OVERRIDE));
            String text = override + cue.text(syntax, export);
            out.append(number++).append('\n');
            out.append(TimeParser.clock(cue.start(), ',')).append(" --> ").append(TimeParser.clock(cue.end(), ','));
            out.append(settings.isEmpty() ? "" : " " + settings).append('\n');
            out.append(text).append(text.isEmpty() || text.endsWith("\n") ? "\n" : "\n\n");
        }
        return out.toString();
    }
}
