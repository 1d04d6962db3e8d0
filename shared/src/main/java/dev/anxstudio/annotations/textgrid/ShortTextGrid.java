package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import java.util.List;
import java.util.Set;

/** Writes TextGrids in the short form, which has no labels. {@link TextGrid} reads both forms. */
public final class ShortTextGrid implements WritableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("textgrid-short", "Praat short TextGrid", "short.TextGrid", "text/plain", List.of());
    }

    @Override
    public Set<Feature> features() {
        return new TextGrid().features();
    }

    @Override
    public String metaPrefix() {
        return TextGridExtras.PREFIX;
    }

    @Override
    public String write(Export export) {
        return new TextGridWriter(export, false).file();
    }
}
