package dev.anxstudio.annotations.eaf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives times, in milliseconds, to unaligned slots. They divide the time between aligned ones evenly, as in ELAN. */
final class SlotTimes {
    /** The distance of slots that no aligned one follows. */
    private static final long ASSUMED_STEP = 1000;

    private final Map<String, Long> times;

    SlotTimes(Map<String, Long> aligned) {
        this.times = new HashMap<>(aligned);
    }

    @Nullable
    Long of(String slot) {
        return times.get(slot);
    }

    /**
     * Follows each run of a tier's annotations that share their boundaries. Parent tiers must come first.
     *
     * @param following the end slot for each start slot; it is used up
     */
    void alongTier(Map<String, String> following) {
        for (String first : new ArrayList<>(following.keySet())) {
            if (times.containsKey(first)) {
                List<String> run = new ArrayList<>(List.of(first));
                String slot = following.remove(first);
                while (slot != null) {
                    run.add(slot);
                    slot = times.containsKey(slot) ? null : following.remove(slot);
                }
                interpolate(run);
            }
        }
    }

    /** Places the remaining slots by their neighbours in the file's time order. */
    void alongOrder(List<String> order) {
        if (!order.isEmpty()) {
            times.putIfAbsent(order.get(0), 0L);
        }
        interpolate(order);
        long previous = 0;
        for (String slot : order) {
            previous = times.getOrDefault(slot, previous + ASSUMED_STEP);
            times.put(slot, previous);
        }
    }

    private void interpolate(List<String> slots) {
        Long from = null;
        int fromIndex = 0;
        for (int i = 0; i < slots.size(); i++) {
            Long to = times.get(slots.get(i));
            if (to != null) {
                for (int j = fromIndex + 1; from != null && j < i; j++) {
                    times.put(slots.get(j), from + (to - from) * (j - fromIndex) / (i - fromIndex));
                }
                from = to;
                fromIndex = i;
            }
        }
    }
}
