package dev.anxstudio.client.studio.ui;

import dev.anxstudio.text.Strings;
import java.util.List;

/** The rules for the keys that users give to commands. */
final class KeyBindings {
    /** With Ctrl, these move the caret or edit a field's text. */
    private static final List<String> EDITING = Strings.words("A C V X ← → ↑ ↓ Home End Backspace Delete Insert");

    private static final List<String> RESERVED = Strings.words("Tab Shift+Tab Ctrl+Tab Ctrl+Shift+Tab Ctrl+N Ctrl+T"
            + " Ctrl+W Ctrl+Q Ctrl+Shift+N Ctrl+Shift+T Ctrl+Shift+W");

    private KeyBindings() {}

    /** Whether the browser keeps a key for itself. */
    static boolean isReserved(String chord) {
        return RESERVED.contains(chord);
    }

    /** Whether a text field can spare a key. Alt with a letter types one on a Mac, and so does AltGr elsewhere. */
    static boolean worksWhileTyping(String chord) {
        String key = chord.replace("Ctrl+", "").replace("Alt+", "").replace("Shift+", "");
        if (EDITING.contains(key) || (key.length() == 1 && chord.contains("Alt+"))) {
            return false;
        }
        boolean plain = key.length() == 1
                || List.of("Space", "Enter", "PageUp", "PageDown").contains(key);
        return !plain || chord.contains("Ctrl+") || chord.contains("Alt+");
    }
}
