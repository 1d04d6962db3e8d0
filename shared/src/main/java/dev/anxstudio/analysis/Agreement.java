package dev.anxstudio.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two coders' tracks of one recording, compared over exact durations. */
public final class Agreement {
    /** How far apart two points may lie and still be the same event, in seconds, unless the user says otherwise. */
    public static final double DEFAULT_TOLERANCE = 0.5;

    private final ConfusionMatrix matrix = new ConfusionMatrix();
    private final List<Disagreement> disagreements = new ArrayList<>();
    private final PointMatching points;
    private final double length;
    private final double lastEnd;

    /** A stretch, or a point, to which the coders gave different values. An empty list is uncoded. */
    public record Disagreement(double start, double end, List<String> first, List<String> second) {}

    /** The start or end of an event, which changes by {@code step} how many of its value a coder has open. */
    private record Edge(double time, Map<String, Integer> open, String value, int step) {}

    /** The time compared runs to the end of the longer media, or if neither is known, of the two tracks' last clip. */
    public Agreement(Observation first, String firstTrack, Observation second, String secondTrack, double tolerance) {
        List<CodedEvent> one = first.events(firstTrack);
        List<CodedEvent> other = second.events(secondTrack);
        this.lastEnd = Math.max(lastEnd(one), lastEnd(other));
        Double firstMedia = first.mediaLength();
        Double secondMedia = second.mediaLength();
        this.length = (firstMedia == null && secondMedia == null)
                ? lastEnd
                : Math.max(firstMedia == null ? 0 : firstMedia, secondMedia == null ? 0 : secondMedia);
        this.points = PointMatching.of(one, other, tolerance);
        compare(one, other);
        for (CodedEvent point : points.onlyFirst()) {
            disagreements.add(new Disagreement(point.start(), point.start(), List.of(point.value()), List.of()));
        }
        for (CodedEvent point : points.onlySecond()) {
            disagreements.add(new Disagreement(point.start(), point.start(), List.of(), List.of(point.value())));
        }
        disagreements.sort(Comparator.comparingDouble(Disagreement::start));
    }

    /** The seconds compared, from 0. */
    public double length() {
        return length;
    }

    /** How far the clips reach past the end of the media, in seconds. That time is not compared. */
    public double overhang() {
        return Math.max(0, lastEnd - length);
    }

    public ConfusionMatrix matrix() {
        return matrix;
    }

    public PointMatching points() {
        return points;
    }

    /** In order of time. */
    public List<Disagreement> disagreements() {
        return disagreements;
    }

    private void compare(List<CodedEvent> one, List<CodedEvent> other) {
        Map<String, Integer> first = new HashMap<>();
        Map<String, Integer> second = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        addEdges(one, first, edges);
        addEdges(other, second, edges);
        edges.sort(Comparator.comparingDouble(Edge::time));
        double reached = 0;
        for (Edge edge : edges) {
            double time = Math.min(edge.time, length);
            if (time > reached) {
                count(reached, time, category(first), category(second));
                reached = time;
            }
            int open = edge.open.getOrDefault(edge.value, 0) + edge.step;
            if (open == 0) {
                edge.open.remove(edge.value);
            } else {
                edge.open.put(edge.value, open);
            }
        }
        if (length > reached) {
            count(reached, length, List.of(), List.of());
        }
    }

    private void count(double from, double to, List<String> first, List<String> second) {
        matrix.add(new ConfusionMatrix.Cell(first, second), to - from);
        if (first.equals(second)) {
            return;
        }
        int last = disagreements.size() - 1;
        Disagreement before = last < 0 ? null : disagreements.get(last);
        if (before != null && before.end == from && before.first.equals(first) && before.second.equals(second)) {
            disagreements.set(last, new Disagreement(before.start, to, first, second));
        } else {
            disagreements.add(new Disagreement(from, to, first, second));
        }
    }

    private static void addEdges(List<CodedEvent> events, Map<String, Integer> open, List<Edge> edges) {
        for (CodedEvent event : events) {
            if (!event.isPoint()) {
                edges.add(new Edge(event.start(), open, event.value(), 1));
                edges.add(new Edge(event.end(), open, event.value(), -1));
            }
        }
    }

    private static List<String> category(Map<String, Integer> open) {
        List<String> values = new ArrayList<>(open.keySet());
        Collections.sort(values);
        return values;
    }

    private static double lastEnd(List<CodedEvent> events) {
        double end = 0;
        for (CodedEvent event : events) {
            end = Math.max(end, event.end());
        }
        return end;
    }
}
