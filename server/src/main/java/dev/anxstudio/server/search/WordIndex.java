package dev.anxstudio.server.search;

import dev.anxstudio.server.search.SearchQuery.Phrase;
import dev.anxstudio.server.search.Tokenizer.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A positional inverted index of some texts. Their words are numbered in one run, with one position left empty after
 * each text, so that no phrase reaches from one into the next.
 */
final class WordIndex {
    /** The different words in order, so that those with one prefix lie together. */
    private final String[] forms;

    /** The positions of {@code forms[i]} are in {@link #positions} from {@code offsets[i]} to {@code offsets[i + 1]}. */
    private final int[] offsets;

    private final int[] positions;

    /** The position at which each text begins, and then the one at which another would. */
    private final int[] textStarts;

    /** Is told of a text that has a phrase. */
    interface Occurrences {
        void found(int text, int times);
    }

    /** A word while the index is being built. */
    private static final class Entry {
        int count;
        int next;
    }

    WordIndex(List<String> texts) {
        Map<String, Entry> entries = new HashMap<>();
        List<Entry> words = new ArrayList<>();
        textStarts = new int[texts.size() + 1];
        for (int text = 0; text < texts.size(); text++) {
            for (Word word : Tokenizer.of(texts.get(text))) {
                Entry entry = entries.computeIfAbsent(word.form(), any -> new Entry());
                entry.count++;
                words.add(entry);
            }
            textStarts[text + 1] = words.size() + text + 1;
        }
        List<Map.Entry<String, Entry>> sorted = new ArrayList<>(entries.entrySet());
        sorted.sort(Map.Entry.comparingByKey());
        forms = new String[sorted.size()];
        offsets = new int[sorted.size() + 1];
        for (int i = 0; i < forms.length; i++) {
            // Recordings in one language have most of their words in common.
            forms[i] = sorted.get(i).getKey().intern();
            Entry entry = sorted.get(i).getValue();
            entry.next = offsets[i];
            offsets[i + 1] = offsets[i] + entry.count;
        }
        positions = new int[words.size()];
        for (int text = 0; text < texts.size(); text++) {
            for (int position = textStarts[text]; position < textStarts[text + 1] - 1; position++) {
                positions[words.get(position - text).next++] = position;
            }
        }
    }

    /** The positions at which a phrase begins. */
    BitSet find(Phrase phrase) {
        BitSet starts = positionsOf(phrase, 0);
        for (int i = 1; i < phrase.words().size() && !starts.isEmpty(); i++) {
            BitSet later = positionsOf(phrase, i);
            starts.and(later.get(i, Math.max(i, later.length())));
        }
        return starts;
    }

    /** Reports each text that has any of these positions, in order. */
    void countByText(BitSet starts, Occurrences occurrences) {
        int text = 0;
        int position = starts.nextSetBit(0);
        while (position >= 0) {
            while (textStarts[text + 1] <= position) {
                text++;
            }
            int times = 0;
            for (; position >= 0 && position < textStarts[text + 1]; position = starts.nextSetBit(position + 1)) {
                times++;
            }
            occurrences.found(text, times);
        }
    }

    int wordsIn(int text) {
        return textStarts[text + 1] - textStarts[text] - 1;
    }

    /** Roughly, in bytes. */
    long size() {
        return 4L * (positions.length + textStarts.length) + 16L * forms.length;
    }

    private BitSet positionsOf(Phrase phrase, int number) {
        String word = phrase.words().get(number);
        int found = Arrays.binarySearch(forms, word);
        int from = found < 0 ? -found - 1 : found;
        int to = found < 0 ? from : from + 1;
        while (phrase.isPrefixAt(number) && to < forms.length && forms[to].startsWith(word)) {
            to++;
        }
        BitSet bits = new BitSet(from == to ? 0 : textStarts[textStarts.length - 1]);
        for (int i = offsets[from]; i < offsets[to]; i++) {
            bits.set(positions[i]);
        }
        return bits;
    }
}
