package dev.anxstudio.client.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Finds words in text whatever their case and accents. */
final class TranscriptSearch {
    private static final char FIRST_ACCENT = 0x300;
    private static final char LAST_ACCENT = 0x36f;

    private final UnaryOperator<String> decompose;
    private final List<String> words = new ArrayList<>();

    /** {@code decompose} gives text in lower case, with its accents as separate characters. */
    TranscriptSearch(String query, UnaryOperator<String> decompose) {
        this.decompose = decompose;
        String folded = fold(query) + " ";
        for (int from = 0; from < folded.length(); from = folded.indexOf(' ', from) + 1) {
            if (folded.charAt(from) != ' ') {
                words.add(folded.substring(from, folded.indexOf(' ', from)));
            }
        }
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** Whether every word occurs, in any order. */
    boolean matches(String text) {
        String folded = isEmpty() ? "" : fold(text);
        for (String word : words) {
            if (!folded.contains(word)) {
                return false;
            }
        }
        return true;
    }

    /** The text in pieces that are in turn outside and inside a match; the first may be empty. */
    List<String> split(String text) {
        boolean[] inside = new boolean[text.length()];
        String folded = isEmpty() ? "" : fold(text);
        for (String word : words) {
            for (int at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + 1)) {
                for (int i = at; i < at + word.length(); i++) {
                    inside[i] = true;
                }
            }
        }
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < inside.length; i++) {
            if (inside[i] != (pieces.size() % 2 == 1)) {
                pieces.add(text.substring(from, i));
                from = i;
            }
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    /** Keeps the length, so that a place in the result is the same place in the text. */
    private String fold(String text) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= 'A' && letter <= 'Z') {
                letter = (char) (letter - 'A' + 'a');
            } else if (letter >= 0x80) {
                String parts = decompose.apply(text.substring(i, i + 1));
                boolean accented =
                        parts.length() > 1 && parts.charAt(1) >= FIRST_ACCENT && parts.charAt(1) <= LAST_ACCENT;
                letter = parts.length() == 1 || accented ? parts.charAt(0) : letter;
            }
            folded.append(letter < ' ' ? ' ' : letter);
        }
        return folded.toString();
    }
}
