package dev.anxstudio.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two coders' points, paired where they have the same value and lie within a tolerance. Points have no length, so kappa
 * over time does not see them.
 *
 * @param onlyFirst the first coder's that have no partner, in order of time
 */
public record PointMatching(int matched, List<CodedEvent> onlyFirst, List<CodedEvent> onlySecond) {
    /** Times are rounded in files, so a distance of just the tolerance may come out a hair over it. */
    private static final double SLACK = 1e-9;

    /** Giving each point the earliest partner that is still free makes as many pairs as there can be. */
    static PointMatching of(List<CodedEvent> first, List<CodedEvent> second, double tolerance) {
        Map<String, Deque<CodedEvent>> waiting = new HashMap<>();
        for (CodedEvent event : second) {
            if (event.isPoint()) {
                waiting.computeIfAbsent(event.value(), value -> new ArrayDeque<>())
                        .add(event);
            }
        }
        int matched = 0;
        List<CodedEvent> onlyFirst = new ArrayList<>();
        List<CodedEvent> onlySecond = new ArrayList<>();
        for (CodedEvent event : first) {
            if (!event.isPoint()) {
                continue;
            }
            Deque<CodedEvent> partners = waiting.computeIfAbsent(event.value(), value -> new ArrayDeque<>());
            while (!partners.isEmpty() && event.start() - partners.element().start() > tolerance + SLACK) {
                onlySecond.add(partners.remove());
            }
            if (!partners.isEmpty() && partners.element().start() - event.start() <= tolerance + SLACK) {
                partners.remove();
                matched++;
            } else {
                onlyFirst.add(event);
            }
        }
        waiting.values().forEach(onlySecond::addAll);
        onlySecond.sort(Comparator.comparingDouble(CodedEvent::start).thenComparing(CodedEvent::value));
        return new PointMatching(matched, onlyFirst, onlySecond);
    }

    public boolean isEmpty() {
        return matched == 0 && onlyFirst.isEmpty() && onlySecond.isEmpty();
    }
}
