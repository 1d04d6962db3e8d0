package dev.anxstudio.edit.text;

/** At the offset {@code at} of a text, so many UTF-16 units were removed and so many added. */
public record Splice(int at, int removed, int added) {
    /**
     * The smallest splice that turns one text into another and parts no surrogate pair.
     *
     * @param caret where it ended in {@code after}, which decides among equal letters: which "t" of "tt" is new
     */
    public static Splice between(String before, String after, int caret) {
        int shorter = Math.min(before.length(), after.length());
        int behindCaret = commonEnd(before, after, Math.min(shorter, after.length() - caret));
        int start = 0;
        while (start < shorter - behindCaret && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        start -= start > 0 && Character.isHighSurrogate(before.charAt(start - 1)) ? 1 : 0;
        int end = commonEnd(before, after, shorter - start);
        return new Splice(start, before.length() - start - end, after.length() - start - end);
    }

    /** Whether it is what turned one text into the other. */
    boolean turns(String before, String after) {
        return at >= 0
                && removed >= 0
                && added >= 0
                && removed <= before.length() - at
                && added <= after.length() - at
                && after.startsWith(before.substring(0, at))
                && after.substring(at + added).equals(before.substring(at + removed));
    }

    private static int commonEnd(String one, String other, int most) {
        int count = 0;
        while (count < most && one.charAt(one.length() - 1 - count) == other.charAt(other.length() - 1 - count)) {
            count++;
        }
        return count > 0 && Character.isLowSurrogate(one.charAt(one.length() - count)) ? count - 1 : count;
    }
}
