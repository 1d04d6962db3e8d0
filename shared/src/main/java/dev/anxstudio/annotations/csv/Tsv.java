package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import java.util.List;
import java.util.Set;

/** Writes tables of clips with tabs. {@link Csv} reads them. */
public final class Tsv implements WritableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("tsv", "TSV", "tsv", "text/tab-separated-values", List.of());
    }

    @Override
    public Set<Feature> features() {
        return new Csv().features();
    }

    @Override
    public String write(Export export) {
        return Csv.write(export, '\t');
    }
}
