package dev.anxstudio.client.studio.ui;

/** Two texts as what they share at either end and what differs between, parted at whole words. */
public record TextDiff(String lead, String removed, String added, String tail) {
    private static final int CONTEXT = 24;
    private static final int LONGEST_CHANGE = 140;

    /** From here on lie the scripts that are written without spaces, in which any two characters may be parted. */
    private static final char FIRST_IDEOGRAPH = '\u2E80';

    public static TextDiff between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int lead = 0;
        while (lead < shorter && before.charAt(lead) == after.charAt(lead)) {
            lead++;
        }
        while (isInsideWord(before, lead) || isInsideWord(after, lead)) {
            lead--;
        }
        int tail = 0;
        while (lead + tail < shorter
                && before.charAt(before.length() - tail - 1) == after.charAt(after.length() - tail - 1)) {
            tail++;
        }
        while (tail > 0
                && (isInsideWord(before, before.length() - tail) || isInsideWord(after, after.length() - tail))) {
            tail--;
        }
        return new TextDiff(
                before.substring(0, lead),
                before.substring(lead, before.length() - tail),
                after.substring(lead, after.length() - tail),
                after.substring(after.length() - tail));
    }

    /** The same, cut down to a few lines. */
    public TextDiff abridged() {
        String shortLead = lead.length() > CONTEXT ? "…" + lead.substring(whole(lead, lead.length() - CONTEXT)) : lead;
        return new TextDiff(shortLead, cut(removed, LONGEST_CHANGE), cut(added, LONGEST_CHANGE), cut(tail, CONTEXT));
    }

    /** The start of a text, with an ellipsis if there was more. */
    public static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, whole(text, length)) + "…" : text;
    }

    /** The index, or the one before if that would part a surrogate pair. */
    private static int whole(String text, int index) {
        return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static boolean isInsideWord(String text, int index) {
        if (index == 0 || index == text.length()) {
            return false;
        }
        return Character.isLowSurrogate(text.charAt(index))
                || (isWordy(text.charAt(index - 1)) && isWordy(text.charAt(index)));
    }

    private static boolean isWordy(char c) {
        return c < FIRST_IDEOGRAPH && Character.isLetterOrDigit(c);
    }
}
