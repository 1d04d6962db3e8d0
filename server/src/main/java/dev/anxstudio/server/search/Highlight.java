package dev.anxstudio.server.search;

import dev.anxstudio.server.search.SearchQuery.Phrase;
import dev.anxstudio.server.search.Tokenizer.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A stretch of a result's text, and whether it is what was searched for. */
public record Highlight(String text, boolean match) {
    private static final int LEAD = 60;
    private static final int LENGTH = 220;

    /** The part of a text around its first match, cut at words. */
    static List<Highlight> of(String text, SearchQuery query) {
        List<Word> words = Tokenizer.of(text);
        boolean[] marked = new boolean[text.length()];
        int first = text.length();
        for (int i = 0; i < words.size(); i++) {
            for (Phrase phrase : query.phrases()) {
                if (phrase.matchesAt(words, i)) {
                    Arrays.fill(
                            marked,
                            words.get(i).start(),
                            words.get(i + phrase.words().size() - 1).end(),
                            true);
                    first = Math.min(first, words.get(i).start());
                }
            }
        }
        int from = first == text.length() || first <= LEAD || text.length() <= LENGTH
                ? 0
                : wordStart(words, first - LEAD, first);
        int to = text.length() - from <= LENGTH ? text.length() : wordStart(words, from + LENGTH, text.length());
        List<Highlight> parts = new ArrayList<>();
        int partStart = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || marked[i] != marked[partStart]) {
                parts.add(new Highlight(text.substring(partStart, i).replace("\n", " · "), marked[partStart]));
                partStart = i;
            }
        }
        if (from > 0) {
            parts.add(0, new Highlight("… ", false));
        }
        if (to < text.length()) {
            parts.add(new Highlight("…", false));
        }
        return parts;
    }

    private static int wordStart(List<Word> words, int atOrAfter, int otherwise) {
        return words.stream()
                .mapToInt(Word::start)
                .filter(start -> start >= atOrAfter)
                .findFirst()
                .orElse(otherwise);
    }
}
