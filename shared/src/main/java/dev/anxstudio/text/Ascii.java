package dev.anxstudio.text;

/** The character classes of file syntax, which, unlike {@link Character}'s, need no Unicode tables. */
public final class Ascii {
    private Ascii() {}

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Whether the text is one or more digits. */
    public static boolean isDigits(String text) {
        return !text.isEmpty() && digitsEnd(text, 0) == text.length();
    }

    /** The index of the first character from {@code from} on that is not a digit. */
    public static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    /** The index of the first character from {@code from} on that is not white space. */
    public static int spaceEnd(String text, int from) {
        int end = from;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The value of a hexadecimal digit, or -1. */
    public static int hexValue(char c) {
        return "0123456789abcdef".indexOf(lower(c));
    }

    public static String lower(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (lower(text.charAt(i)) != text.charAt(i)) {
                char[] letters = text.toCharArray();
                for (int j = i; j < letters.length; j++) {
                    letters[j] = lower(letters[j]);
                }
                return new String(letters);
            }
        }
        return text;
    }

    /** Unlike {@link String#equalsIgnoreCase}, it links no table of Unicode's cases into a script. */
    public static boolean equalsIgnoreCase(String a, String b) {
        return a.length() == b.length() && lower(a).equals(lower(b));
    }

    private static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }
}
