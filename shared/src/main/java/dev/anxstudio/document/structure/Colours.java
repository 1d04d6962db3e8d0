package dev.anxstudio.document.structure;

/** The colours of tracks and of vocabularies' entries. They end up in CSS, so only one spelling is let in. */
public final class Colours {
    private Colours() {}

    /** Whether the text is {@code #rrggbb} or empty. */
    public static boolean isValid(String text) {
        boolean valid = text.length() == 7 && text.charAt(0) == '#';
        for (int i = 1; valid && i < text.length(); i++) {
            valid = "0123456789abcdefABCDEF".indexOf(text.charAt(i)) >= 0;
        }
        return valid || text.isEmpty();
    }
}
