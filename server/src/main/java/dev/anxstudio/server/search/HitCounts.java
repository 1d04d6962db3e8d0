package dev.anxstudio.server.search;

import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.search.RecordingIndex.Matches;
import dev.anxstudio.server.search.RecordingIndex.TrackLabel;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How a search's hits are spread. */
public record HitCounts(
        @Description("Of those in which the caller has a role")
        HitTally collection,

        HitTally recording,
        HitTally track,
        HitTally participant) {
    static final int USUAL_LIMIT = 100;

    /** The counts of one kind. */
    public record HitTally(
            @Description("How many have hits, listed or not")
            int total,

            @Description("The highest first") List<HitCount> items) {}

    /** The hits that one value of a filter leaves. */
    public record HitCount(
            @Description("For the parameter of this kind's name")
            String value,

            String name,
            int hits) {}

    /**
     * @param collectionOf the collection of each origin, by their ids
     * @param collections the names of the collections that may be shown, by id
     */
    static HitCounts of(
            List<Matches> all, Map<String, String> collectionOf, Map<String, String> collections, int limit) {
        Map<String, Integer> byCollection = new HashMap<>();
        Map<String, Integer> byRecording = new HashMap<>();
        Map<String, Integer> byTrack = new HashMap<>();
        Map<String, Integer> byParticipant = new HashMap<>();
        Map<String, String> titles = new HashMap<>();
        for (Matches matches : all) {
            String id = matches.index().recording().id();
            titles.put(id, matches.index().recording().title());
            add(byRecording, id, matches.clips().length);
            add(byCollection, collectionOf.getOrDefault(id, ""), matches.clips().length);
            int[] counts = matches.countByTrack();
            for (int i = 0; i < counts.length; i++) {
                TrackLabel track = matches.index().tracks().get(i);
                add(byTrack, track.name(), counts[i]);
                add(byParticipant, track.participant(), counts[i]);
            }
        }
        byCollection.keySet().retainAll(collections.keySet());
        return new HitCounts(
                tally(byCollection, collections, limit),
                tally(byRecording, titles, limit),
                tally(byTrack, Map.of(), limit),
                tally(byParticipant, Map.of(), limit));
    }

    private static void add(Map<String, Integer> counts, String value, int hits) {
        if (hits > 0 && !value.isEmpty()) {
            counts.merge(value, hits, Integer::sum);
        }
    }

    private static HitTally tally(Map<String, Integer> counts, Map<String, String> names, int limit) {
        return new HitTally(
                counts.size(),
                counts.entrySet().stream()
                        .map(it ->
                                new HitCount(it.getKey(), names.getOrDefault(it.getKey(), it.getKey()), it.getValue()))
                        .sorted(Comparator.comparingInt(HitCount::hits)
                                .reversed()
                                .thenComparing(HitCount::name)
                                .thenComparing(HitCount::value))
                        .limit(limit)
                        .toList());
    }
}
