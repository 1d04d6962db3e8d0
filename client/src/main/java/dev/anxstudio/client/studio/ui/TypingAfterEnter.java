package dev.anxstudio.client.studio.ui;

/**
 * Decides whether the keys after an Enter that left a field are commands, or the next line of someone who is still
 * typing. They are text, except for the keys with which the next clip is found.
 */
final class TypingAfterEnter {
    /** Keys closer than this belong to one run of typing. */
    private static final double PAUSE_MS = 1500;

    /** Marking changes nothing, so these run at once, and become text if more letters follow. */
    private static final String MARKS = "ioIO";

    private static final String COMMANDS_AFTER_A_PAUSE = " njklNJKL";

    private String marks = "";
    private double lastKey;
    private boolean over;

    TypingAfterEnter(double now) {
        lastKey = now;
    }

    /**
     * Returns the text that this key completes; empty if it is a command.
     *
     * @param character what the key types; empty for an arrow, Escape or the like
     */
    String press(String character, double now) {
        boolean paused = now - lastKey > PAUSE_MS;
        lastKey = now;
        marks = paused ? "" : marks;
        over |= character.isEmpty()
                || (character.equals(" ") && marks.isEmpty())
                || (paused && COMMANDS_AFTER_A_PAUSE.contains(character));
        if (over) {
            return "";
        }
        if (MARKS.contains(character)) {
            marks += character;
            return "";
        }
        return marks + character;
    }
}
