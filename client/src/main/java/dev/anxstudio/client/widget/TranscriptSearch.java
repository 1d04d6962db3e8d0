package dev.anxstudio.client.widget;

import dev.anxstudio.text.TextFolding;
import dev.anxstudio.text.TextMatcher;
import java.util.ArrayList;
import java.util.List;

/** Finds words in text whatever their case and accents. */
final class TranscriptSearch {
    private final List<TextMatcher> words = new ArrayList<>();

    TranscriptSearch(String query, TextFolding folding) {
        int from = 0;
        for (int end = 0; end <= query.length(); end++) {
            if (end == query.length() || query.charAt(end) <= ' ') {
                if (end > from) {
                    words.add(TextMatcher.folded(query.substring(from, end), folding));
                }
                from = end + 1;
            }
        }
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** Whether every word occurs, in any order. */
    boolean matches(String text) {
        for (TextMatcher word : words) {
            if (word.findOverlapping(text).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The text in pieces that are in turn outside and inside a match; the first may be empty. */
    List<String> split(String text) {
        boolean[] inside = new boolean[text.length()];
        for (TextMatcher word : words) {
            for (TextMatcher.Match match : word.findOverlapping(text)) {
                for (int i = match.start(); i < match.end(); i++) {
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
}
