package dev.anxstudio.annotations;

import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;

/** One kind of annotation file that can be written. */
public final class AnnotationFormat {
    private final WritableFormat format;
    private final FormatNames names;

    AnnotationFormat(WritableFormat format) {
        this.format = format;
        this.names = format.names();
    }

    /** The short name that selects it, such as {@code vtt}. */
    public String name() {
        return names.name();
    }

    /** What people call it, such as {@code WebVTT captions}. */
    public String label() {
        return names.label();
    }

    /** The usual extension, without a dot. */
    public String extension() {
        return names.extension();
    }

    /** The media type, without parameters. The text is always UTF-8. */
    public String contentType() {
        return names.contentType();
    }

    /** The bytes of a file. Each kind of thing that the format cannot hold is a warning. */
    public byte[] write(Document document, WriteOptions options, Problems problems) {
        Export export =
                new Export(document, label(), options.mediaEnd(), options.mediaUri(), options.cmmlVersion(), problems);
        export.reportLosses(format.metaPrefix(), format.features());
        return format.write(export).getBytes(StandardCharsets.UTF_8);
    }

    boolean hasAlias(String alias) {
        return names.aliases().contains(alias);
    }

    @Override
    public String toString() {
        return names.name();
    }
}
