package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.cmml.CmmlFormat;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.containers.format.FileType;
import java.util.Locale;
import java.util.Map;

/** The media types of what is served, by extension. */
public final class MediaTypes {
    static final String CMML = CmmlFormat.CONTENT_TYPE;

    /** There is no type for HTML or scripts here, so that no file can act as a page of this site. */
    private static final Map<String, String> OTHERS = Map.ofEntries(
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("gif", "image/gif"),
            Map.entry("webp", "image/webp"),
            Map.entry("avif", "image/avif"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("aiff", "audio/aiff"),
            Map.entry("aif", "audio/aiff"),
            Map.entry("aifc", "audio/aiff"),
            Map.entry("css", "text/css"));

    private MediaTypes() {}

    public static String of(String extension) {
        AnnotationFormat format = AnnotationFormats.byExtension(extension);
        String other = format == null ? "application/octet-stream" : format.contentType();
        FileType media = Containers.fileType(extension);
        return media == null ? OTHERS.getOrDefault(extension, other) : media.mediaType();
    }

    public static boolean isAnnodex(String extension) {
        return Containers.isAnnodex(extension);
    }

    /** Whether files with this extension hold audio or video. */
    public static boolean isMedia(String extension) {
        return Containers.fileType(extension) != null;
    }

    /** Whether a recording can be asked for, and by time, with this extension. */
    public static boolean isTemporal(String extension) {
        return isMedia(extension) || AnnotationFormats.byExtension(extension) != null;
    }

    /** Whether files with this extension are media, annotations, pictures or style sheets, and so are no pages. */
    public static boolean isKnown(String extension) {
        return isTemporal(extension) || OTHERS.containsKey(extension);
    }

    /** In lower case; empty if the name has none. */
    public static String extensionOf(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
