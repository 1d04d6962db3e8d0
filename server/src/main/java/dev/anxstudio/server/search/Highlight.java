package dev.anxstudio.server.search;

import dev.anxstudio.server.search.SearchQuery.Phrase;
import dev.anxstudio.server.search.Tokenizer.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A stretch of a result's text, and whether it is what was searched for. */
public record Highlight(String text, boolean match) {
    private static final int LEAD = 60;
    private static final int LENGTH = 220;

    /** The part of a text around its first match, cut at words. */
    static List<Highlight> of(String text, SearchQuery query) {
        List<Word> words = Tokenizer.of(text);
        BitSet marked = marks(words, query);
        int first = marked.isEmpty() ? text.length() : marked.nextSetBit(0);
        int from = first == text.length() || first <= LEAD || text.length() <= LENGTH
                ? 0
                : wordStart(words, first - LEAD, first);
        int to = text.length() - from <= LENGTH ? text.length() : wordStart(words, from + LENGTH, text.length());
        List<Highlight> parts = new ArrayList<>();
        int partStart = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || marked.get(i) != marked.get(partStart)) {
                parts.add(new Highlight(text.substring(partStart, i).replace("\n", " · "), marked.get(partStart)));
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

    /** Every stretch of a text that matches, as it is written there. */
    static List<String> matches(String text, SearchQuery query) {
        BitSet marked = marks(Tokenizer.of(text), query);
        List<String> matches = new ArrayList<>();
        for (int from = marked.nextSetBit(0); from >= 0; from = marked.nextSetBit(marked.nextClearBit(from))) {
            matches.add(text.substring(from, marked.nextClearBit(from)));
        }
        return matches;
    }

    private static BitSet marks(List<Word> words, SearchQuery query) {
        BitSet marked = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            for (Phrase phrase : query.phrases()) {
                if (phrase.matchesAt(words, i)) {
                    marked.set(
                            words.get(i).start(),
                            words.get(i + phrase.words().size() - 1).end());
                }
            }
        }
        return marked;
    }

    private static int wordStart(List<Word> words, int atOrAfter, int otherwise) {
        return words.stream()
                .mapToInt(Word::start)
                .filter(start -> start >= atOrAfter)
                .findFirst()
                .orElse(otherwise);
    }
}
