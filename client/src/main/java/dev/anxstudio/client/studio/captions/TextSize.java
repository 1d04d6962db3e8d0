package dev.anxstudio.client.studio.captions;

/** How much a caption's plain text gives to read. Spaces count, and line breaks do not. */
record TextSize(int characters, int longestLine, int lines) {
    private static final int JOINER = 0x200D;

    static TextSize of(String text) {
        int characters = 0;
        int longest = 0;
        int lines = 0;
        for (int from = 0; from < text.length(); lines++) {
            int newline = text.indexOf('\n', from);
            int to = newline < 0 ? text.length() : newline;
            int length = length(text.substring(from, to).trim());
            characters += length;
            longest = Math.max(longest, length);
            from = to + 1;
        }
        return new TextSize(characters, longest, lines);
    }

    /** The characters that a reader sees: a letter with its marks is one, and so is a flag or a joined emoji. */
    static int length(String line) {
        int count = 0;
        int previous = 0;
        for (int i = 0; i < line.length(); ) {
            int code = line.codePointAt(i);
            i += Character.charCount(code);
            boolean endsFlag = isFlagLetter(previous) && isFlagLetter(code);
            boolean joined = previous == JOINER && code >= 0x2190;
            count += endsFlag || joined || isAttached(code) ? 0 : 1;
            previous = endsFlag ? 0 : code;
        }
        return count;
    }

    boolean fits(CaptionLimits limits) {
        return longestLine <= limits.lineLength() && lines <= limits.lines();
    }

    /** Marks, invisible controls, skin tones, and the vowels and finals of decomposed Hangul. */
    private static boolean isAttached(int code) {
        if (code < 0x300) {
            return code == 0xAD;
        }
        int type = Character.getType(code);
        return type == Character.NON_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.FORMAT
                || (code >= 0x1F3FB && code <= 0x1F3FF)
                || (code >= 0x1160 && code <= 0x11FF);
    }

    private static boolean isFlagLetter(int code) {
        return code >= 0x1F1E6 && code <= 0x1F1FF;
    }
}
