package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;

/** Which way a text runs, for a canvas, which has no {@code dir="auto"}. */
public final class TextDirection {
    private TextDirection() {}

    /** By the {@code dir} of the clip's text or of the clip, else by the first letter of its label. */
    public static boolean isRightToLeft(Kind kind, Clip clip) {
        Caption caption = clip.caption();
        String dir = "";
        if (caption != null && ClipText.isCaption(kind, clip)) {
            dir = caption.attributes().dir();
        } else if (!clip.descriptions().isEmpty()) {
            dir = clip.descriptions().get(0).attributes().dir();
        }
        dir = dir.isEmpty() ? clip.attributes().dir() : dir;
        return dir.isEmpty() ? isRightToLeft(ClipText.label(kind, clip)) : dir.equals("rtl");
    }

    /** The first letter or direction mark decides, as in rule P2 of Unicode's bidirectional algorithm. */
    static boolean isRightToLeft(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (c == 0x200E || c == 0x200F || Character.isLetter(c)) {
                return c == 0x200F || isInRightToLeftBlock(c);
            }
        }
        return false;
    }

    private static boolean isInRightToLeftBlock(int c) {
        return (c >= 0x0590 && c <= 0x08FF)
                || (c >= 0xFB1D && c <= 0xFDFF)
                || (c >= 0xFE70 && c <= 0xFEFF)
                || (c >= 0x10800 && c <= 0x10FFF)
                || (c >= 0x1E800 && c <= 0x1EFFF);
    }
}
