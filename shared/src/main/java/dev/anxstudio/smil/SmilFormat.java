package dev.anxstudio.smil;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import java.util.List;
import java.util.Set;

/** The descriptor of SMIL. It reads without opening any media, so only explicit times count. */
public final class SmilFormat implements ReadableFormat, WritableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("smil", "SMIL 1.0", "smil", "application/smil+xml", List.of("smi"));
    }

    @Override
    public String description() {
        return "SMIL";
    }

    @Override
    public boolean isXml() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE && Smil.recognises(file.text());
    }

    @Override
    public Document read(ReadContext file) {
        Problems problems = file.problems();
        Smil smil = Smil.read(file.text(), SwitchPreferences.DEFAULT, problems);
        return Smil.toDocument(smil.schedule(SmilResources.NONE, problems), problems);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.TITLE,
                Feature.HEAD,
                Feature.IMPORTS,
                Feature.TRACKS,
                Feature.IDS,
                Feature.CLIP_TITLES,
                Feature.DESCRIPTION_AND_CAPTION,
                Feature.CAPTION_DETAIL,
                Feature.LINKS,
                Feature.IMAGES,
                Feature.REGIONS,
                Feature.FINE_TIMES);
    }

    @Override
    public String metaPrefix() {
        return SmilConverter.META_PREFIX;
    }

    /** A presentation of the document's media, with each track's clips in a region of their own. */
    @Override
    public String write(Export export) {
        return new SmilWriter(export).file();
    }
}
