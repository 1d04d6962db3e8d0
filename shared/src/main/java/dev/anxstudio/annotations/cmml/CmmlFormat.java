package dev.anxstudio.annotations.cmml;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import java.util.List;
import java.util.Set;

/** The descriptor of CMML. */
public final class CmmlFormat implements ReadableFormat, WritableFormat {
    public static final String EXTENSION = "cmml";
    public static final String CONTENT_TYPE = "text/x-cmml";

    @Override
    public FormatNames names() {
        return new FormatNames("cmml", "CMML", EXTENSION, CONTENT_TYPE, List.of());
    }

    @Override
    public String description() {
        return "CMML";
    }

    @Override
    public boolean isXml() {
        return true;
    }

    @Override
    public int sidecarPriority() {
        return 50;
    }

    @Override
    public boolean isOfferedOnPages() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE && Cmml.recognises(file.text());
    }

    @Override
    public Document read(ReadContext file) {
        return Cmml.read(file.text(), file.problems());
    }

    /** The latest version holds everything. The writer itself reports what an older one lacks. */
    @Override
    public Set<Feature> features() {
        return Set.of(Feature.values());
    }

    @Override
    public String write(Export export) {
        return Cmml.write(export.document(), export.cmmlVersion(), export.problems());
    }
}
