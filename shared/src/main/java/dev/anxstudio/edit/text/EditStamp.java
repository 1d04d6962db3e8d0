package dev.anxstudio.edit.text;

/** An operation's id, read as {@code SESSION-NUMBER} with the number in base 36. Any other id is a session of its own. */
public record EditStamp(String session, int number) {
    /** Stands for the edits that are too old to be told apart, and that everyone is taken to have seen. */
    static final EditStamp OLD = new EditStamp("", 0);

    private static final int MAX_DIGITS = 5;

    public static EditStamp of(String id) {
        int dash = id.lastIndexOf('-');
        boolean numbered = dash > 0 && dash < id.length() - 1 && id.length() - dash - 1 <= MAX_DIGITS;
        int number = 0;
        for (int i = dash + 1; numbered && i < id.length(); i++) {
            int digit = id.charAt(i) > 'z' ? -1 : Character.digit(id.charAt(i), Character.MAX_RADIX);
            numbered = digit >= 0;
            number = number * Character.MAX_RADIX + digit;
        }
        return numbered ? new EditStamp(id.substring(0, dash), number) : new EditStamp(id, 0);
    }

    String id() {
        return session.isEmpty() ? "" : session + "-" + Integer.toString(number, Character.MAX_RADIX);
    }
}
