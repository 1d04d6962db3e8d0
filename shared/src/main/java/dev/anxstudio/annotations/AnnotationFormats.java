package dev.anxstudio.annotations;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the format for a file or a name. */
public final class AnnotationFormats {
    private static final List<AnnotationFormat> ALL = List.of(new AnnotationFormat(
            "cmml",
            "CMML",
            "cmml",
            "text/x-cmml",
            (document, options, problems) -> Cmml.write(document, options.cmmlVersion(), problems)));

    private AnnotationFormats() {}

    /** Every format that can be written. */
    public static List<AnnotationFormat> all() {
        return ALL;
    }

    /** The format with a name or an extension, in any letter case; null if there is none. */
    public static @Nullable AnnotationFormat byName(String name) {
        for (AnnotationFormat format : ALL) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        return byExtension(name);
    }

    /** The first format with an extension, which may come with its dot or its whole file name; else null. */
    public static @Nullable AnnotationFormat byExtension(String extension) {
        for (AnnotationFormat format : ALL) {
            if (format.extension().equalsIgnoreCase(extension.substring(extension.lastIndexOf('.') + 1))) {
                return format;
            }
        }
        return null;
    }

    /**
     * Reads a file of any format, which is recognised by its content.
     *
     * @param fileName named in problems and errors, unless {@code problems} already names a file; may be empty
     * @throws InputException if it is of no known format, or nothing can be made of it
     */
    public static Document read(byte[] bytes, String fileName, Problems problems) {
        Problems named = problems.file().isEmpty() ? problems.inFile(fileName) : problems;
        try {
            return Cmml.read(bytes, named);
        } catch (InputException e) {
            throw e.inFile(named.file());
        }
    }
}
