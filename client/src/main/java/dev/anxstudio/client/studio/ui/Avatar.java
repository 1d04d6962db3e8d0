package dev.anxstudio.client.studio.ui;

import dev.anxstudio.edit.item.Author;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * A person's initials and colour.
 *
 * @param colour an index into the style sheet's colours for people; the same in everyone's window
 */
record Avatar(String initials, int colour) {
    private static final int COLOURS = 8;

    static Avatar of(Author person) {
        List<String> words = new ArrayList<>(Strings.words(person.name()));
        words.removeIf(word -> word.startsWith("("));
        String initials = words.isEmpty() ? "?" : initial(words.get(0));
        if (words.size() > 1) {
            initials += initial(words.get(words.size() - 1));
        }
        return new Avatar(initials, Math.floorMod(person.id().hashCode(), COLOURS));
    }

    private static String initial(String word) {
        return new String(Character.toChars(Character.toUpperCase(word.codePointAt(0))));
    }
}
