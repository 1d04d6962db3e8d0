package dev.anxstudio.server.search;

import dev.anxstudio.server.search.RecordingIndex.Matches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Picks a page out of all hits. Equal scores keep the order of recordings and time, so each hit has one place. */
final class Ranking {
    /** A clip by its number in a recording's index. */
    record Place(RecordingIndex index, int clip) {}

    private Ranking() {}

    /** The best first. This is a counting sort that keeps one page, so the last page costs what the first does. */
    static List<Place> byScore(List<Matches> all, int maxScore, long skipped, int size) {
        int[] nextRank = new int[maxScore + 1];
        for (Matches matches : all) {
            for (int score : matches.scores()) {
                nextRank[score]++;
            }
        }
        int better = 0;
        for (int score = maxScore; score >= 0; score--) {
            int count = nextRank[score];
            nextRank[score] = better;
            better += count;
        }
        Map<Integer, Place> page = new TreeMap<>();
        for (Matches matches : all) {
            int[] scores = matches.scores();
            for (int i = 0; i < scores.length; i++) {
                int rank = nextRank[scores[i]]++;
                if (rank >= skipped && rank < skipped + size) {
                    page.put(rank, new Place(matches.index(), matches.clips()[i]));
                }
            }
        }
        return List.copyOf(page.values());
    }

    static List<Place> byRecording(List<Matches> all, long skipped, int size) {
        List<Place> page = new ArrayList<>();
        long toSkip = skipped;
        for (Matches matches : all) {
            for (long i = Math.max(0, toSkip); i < matches.clips().length && page.size() < size; i++) {
                page.add(new Place(matches.index(), matches.clips()[(int) i]));
            }
            toSkip -= matches.clips().length;
        }
        return page;
    }
}
