package dev.anxstudio.smil;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The size in pixels at which an image or a video is shown. */
public record PictureSize(int width, int height) {
    private static final int PNG_HEADER_BYTES = 24;

    /** From the header of a PNG, GIF or JPEG file; null for any other. */
    public static @Nullable PictureSize ofImage(byte[] file) {
        String magic = file.length < PNG_HEADER_BYTES ? "" : new String(file, 0, 4, StandardCharsets.ISO_8859_1);
        if (magic.equals("\u0089PNG")) {
            return new PictureSize(number(file, 18, 19), number(file, 22, 23));
        } else if (magic.equals("GIF8")) {
            return new PictureSize(number(file, 7, 6), number(file, 9, 8));
        }
        return magic.startsWith("\u00FF\u00D8") ? ofJpeg(file) : null;
    }

    /** The size is in the frame header: a segment from FFC0 to FFCF, but for three that are something else. */
    private static @Nullable PictureSize ofJpeg(byte[] file) {
        for (int at = 2; at + 8 < file.length; at += 2 + number(file, at + 2, at + 3)) {
            int marker = number(file, at, at + 1);
            if (marker >> 4 == 0xFFC && marker != 0xFFC4 && marker != 0xFFC8 && marker != 0xFFCC) {
                return new PictureSize(number(file, at + 7, at + 8), number(file, at + 5, at + 6));
            }
        }
        return null;
    }

    private static int number(byte[] file, int high, int low) {
        return (file[high] & 0xFF) << 8 | (file[low] & 0xFF);
    }
}
