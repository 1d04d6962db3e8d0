package dev.anxstudio.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How often and how long one value occurs on one track. Lengths are in seconds, and a point's is 0.
 *
 * @param share the part of the observed time, from 0 to 1, during which at least one of the events lasts
 */
public record ValueStatistics(
        String track,
        String value,
        List<CodedEvent> events,
        double total,
        double median,
        double min,
        double max,
        double share) {

    /** A row for each value of a track within a stretch, the longest total first. An event across an edge is cut there. */
    public static List<ValueStatistics> of(Observation observation, String track, double from, double to) {
        List<CodedEvent> within = new ArrayList<>();
        for (CodedEvent event : observation.events(track)) {
            double start = Math.max(from, event.start());
            double end = Math.min(to, event.end());
            if (start < end || (event.isPoint() && start == end)) {
                within.add(new CodedEvent(event.clipKey(), event.value(), start, end));
            }
        }
        return of(track, within, to - from);
    }

    /** The same for all of the events, which are in order of start, as shares of {@code observed} seconds. */
    public static List<ValueStatistics> of(String track, List<CodedEvent> events, double observed) {
        Map<String, List<CodedEvent>> byValue = new LinkedHashMap<>();
        for (CodedEvent event : events) {
            byValue.computeIfAbsent(event.value(), value -> new ArrayList<>()).add(event);
        }
        List<ValueStatistics> rows = new ArrayList<>();
        byValue.forEach((value, alike) -> rows.add(row(track, value, alike, observed)));
        rows.sort(Comparator.comparingDouble(row -> -row.total));
        return rows;
    }

    public int count() {
        return events.size();
    }

    public double mean() {
        return total / count();
    }

    private static ValueStatistics row(String track, String value, List<CodedEvent> events, double observed) {
        double[] lengths = new double[events.size()];
        double total = 0;
        double covered = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < lengths.length; i++) {
            CodedEvent event = events.get(i);
            lengths[i] = event.duration();
            total += lengths[i];
            covered += Math.max(0, event.end() - Math.max(reached, event.start()));
            reached = Math.max(reached, event.end());
        }
        Arrays.sort(lengths);
        int last = lengths.length - 1;
        double median = (lengths[last / 2] + lengths[(last + 1) / 2]) / 2;
        double share = observed > 0 ? Math.min(1, covered / observed) : 0;
        return new ValueStatistics(track, value, events, total, median, lengths[0], lengths[last], share);
    }
}
