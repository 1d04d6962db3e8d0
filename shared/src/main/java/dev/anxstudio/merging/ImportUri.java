package dev.anxstudio.merging;

import dev.anxstudio.io.PercentEncoding;

/** The {@code src} by which an import names a file. */
public final class ImportUri {
    private ImportUri() {}

    /** The URI for a file beside the document. Only what would be misread is escaped, so that it stays legible. */
    public static String src(String fileName) {
        return fileName.replace("%", "%25")
                .replace("?", "%3F")
                .replace("#", "%23")
                .replace(":", "%3A")
                .replace("\\", "%5C");
    }

    /** An import's URI without its query and fragment. */
    public static String resource(String src) {
        int end = 0;
        while (end < src.length() && src.charAt(end) != '?' && src.charAt(end) != '#') {
            end++;
        }
        return src.substring(0, end);
    }

    /** The name of the file that an import's URI points at. */
    public static String fileName(String src) {
        String path = resource(src);
        return PercentEncoding.decode(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
    }
}
