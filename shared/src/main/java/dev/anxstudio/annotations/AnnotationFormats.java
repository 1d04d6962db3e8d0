package dev.anxstudio.annotations;

import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the format for a file or a name. */
public final class AnnotationFormats {
    private static final List<AnnotationFormat> ALL = writable();

    private AnnotationFormats() {}

    /** Every format that can be written. */
    public static List<AnnotationFormat> all() {
        return ALL;
    }

    /** The format with a name or an extension, in any letter case; null if there is none. */
    public static @Nullable AnnotationFormat byName(String name) {
        AnnotationFormat named = named(Ascii.lower(name));
        return named != null ? named : byExtension(name);
    }

    /**
     * The format with an extension, which may come with its dot or its whole file name; else null. The longest wins, so
     * that {@code talk.chapters.vtt} is chapters.
     */
    public static @Nullable AnnotationFormat byExtension(String extension) {
        String name = "." + Ascii.lower(extension).replace('/', '.');
        AnnotationFormat found = null;
        for (AnnotationFormat format : ALL) {
            boolean longer = found == null
                    || format.extension().length() > found.extension().length();
            if (longer && name.endsWith("." + Ascii.lower(format.extension()))) {
                found = format;
            }
        }
        return found != null ? found : aliased(name.substring(name.lastIndexOf('.') + 1));
    }

    /**
     * Reads a file of any format, which is recognised by its content.
     *
     * @param fileName named in problems and errors, unless {@code problems} already names a file; may be empty
     * @throws InputException if it is of no known format, or nothing can be made of it
     */
    public static Document read(byte[] bytes, String fileName, Problems problems) {
        return read(bytes, fileName, ReadOptions.DEFAULT, problems);
    }

    /** As {@link #read(byte[], String, Problems)}, with options that settle what would be guessed. */
    public static Document read(byte[] bytes, String fileName, ReadOptions options, Problems problems) {
        return FormatRegistry.recogniser().read(new ReadContext(bytes, fileName, options.settings(), problems));
    }

    private static @Nullable AnnotationFormat named(String name) {
        for (AnnotationFormat format : ALL) {
            if (format.name().equals(name)) {
                return format;
            }
        }
        return null;
    }

    private static @Nullable AnnotationFormat aliased(String alias) {
        for (AnnotationFormat format : ALL) {
            if (format.hasAlias(alias)) {
                return format;
            }
        }
        return null;
    }

    private static List<AnnotationFormat> writable() {
        List<AnnotationFormat> formats = new ArrayList<>();
        for (WritableFormat format : FormatRegistry.writable()) {
            formats.add(new AnnotationFormat(format));
        }
        return List.copyOf(formats);
    }
}
