package dev.anxstudio.text.xml;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;

/**
 * Character data. White space that was typed is told apart from white space given as a character reference: the first
 * may be indentation, the second is always content.
 */
public final class XmlText implements XmlNode {
    /** White space from references is held as the control character at the same index, which XML itself forbids. */
    private static final String SPACES = "\n \t\r";

    private static final String STAND_INS = "\1\2\3\4";

    private final String marked;

    XmlText(String marked) {
        this.marked = marked;
    }

    /** How a character that came from a reference is held. */
    static int mark(int code) {
        int index = code <= ' ' ? SPACES.indexOf(code) : -1;
        return index < 0 ? code : STAND_INS.charAt(index);
    }

    static String unmark(String text) {
        String plain = text;
        for (int i = 0; i < SPACES.length(); i++) {
            plain = plain.replace(STAND_INS.charAt(i), SPACES.charAt(i));
        }
        return plain;
    }

    /** The text as any XML parser gives it. */
    public String exact() {
        return unmark(marked);
    }

    /** The text without the typed white space at its edges. */
    public String trimmed() {
        return unmark(Strings.trim(marked));
    }

    /** Whether it is nothing but typed white space. */
    public boolean isBlank() {
        return Strings.isBlank(marked);
    }

    /**
     * The text as prose: a typed line break, with the indentation around it, is one space.
     *
     * @param trimStart whether typed white space at the start is dropped; likewise {@code trimEnd}
     */
    public String flowed(boolean trimStart, boolean trimEnd) {
        StringBuilder flowed = new StringBuilder(marked.length());
        for (int i = 0; i < marked.length(); ) {
            int end = Ascii.spaceEnd(marked, i);
            if (end == i) {
                flowed.append(marked.charAt(end++));
            } else if (!(trimStart && i == 0) && !(trimEnd && end == marked.length())) {
                String run = marked.substring(i, end);
                flowed.append(run.indexOf('\n') >= 0 ? " " : run);
            }
            i = end;
        }
        return unmark(flowed.toString());
    }

    /** In quotes for a message. Text that looks like white space, but is not that to XML, has its code named. */
    public String quoted() {
        String text = flowed(true, true);
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        boolean invisible = first == 0xA0
                || (first >= 0x2000 && first <= 0x200F)
                || "\u0085\u00AD\u2028\u2029\u202F\u205F\u2060\u3000\uFEFF".indexOf(first) >= 0;
        StringBuilder code = new StringBuilder(" (U+");
        for (int shift = 12; shift >= 0; shift -= 4) {
            code.append("0123456789ABCDEF".charAt(first >> shift & 0xF));
        }
        return Strings.quote(text) + (invisible ? code + ")" : "");
    }

    String marked() {
        return marked;
    }
}
