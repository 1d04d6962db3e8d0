package dev.anxstudio.annotations;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;

/** One kind of annotation file that can be written. */
public final class AnnotationFormat {
    private final String name;
    private final String label;
    private final String extension;
    private final String contentType;
    private final Writer writer;

    @FunctionalInterface
    interface Writer {
        String write(Document document, WriteOptions options, Problems problems);
    }

    AnnotationFormat(String name, String label, String extension, String contentType, Writer writer) {
        this.name = name;
        this.label = label;
        this.extension = extension;
        this.contentType = contentType;
        this.writer = writer;
    }

    /** The short name that selects it, such as {@code vtt}. */
    public String name() {
        return name;
    }

    /** What people call it, such as {@code WebVTT captions}. */
    public String label() {
        return label;
    }

    /** The usual extension, without a dot. */
    public String extension() {
        return extension;
    }

    /** The media type, without parameters. The text is always UTF-8. */
    public String contentType() {
        return contentType;
    }

    /** The bytes of a file. Each kind of thing that the format cannot hold is a warning. */
    public byte[] write(Document document, WriteOptions options, Problems problems) {
        return writer.write(document, options, problems).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return name;
    }
}
