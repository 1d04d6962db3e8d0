package dev.anxstudio.edit.merge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Three-way merging of lists, whether of words or of elements. */
final class ListMerge {

    /** Decides about a stretch that the two sides changed differently. */
    interface Overlap<T> {
        /** What to put there, or null if the two cannot be reconciled. */
        @Nullable
        List<T> reconcile(List<T> base, List<T> first, List<T> second);
    }

    private ListMerge() {}

    /** Applies both sides' hunks to {@code base}; null if an overlap was not reconciled. */
    static <T> @Nullable List<T> merge(List<T> base, List<Hunk<T>> first, List<Hunk<T>> second, Overlap<T> overlap) {
        List<T> result = new ArrayList<>();
        int position = 0;
        int i = 0;
        int j = 0;
        while (i < first.size() || j < second.size()) {
            int firstFrom = i;
            int secondFrom = j;
            boolean firstLeads = j == second.size() || (i < first.size() && precedes(first.get(i), second.get(j)));
            Hunk<T> leader = firstLeads ? first.get(i++) : second.get(j++);
            int start = leader.start();
            int end = leader.end();
            while (true) {
                if (i < first.size() && reaches(first.get(i), start, end)) {
                    end = Math.max(end, first.get(i++).end());
                } else if (j < second.size() && reaches(second.get(j), start, end)) {
                    end = Math.max(end, second.get(j++).end());
                } else {
                    break;
                }
            }
            List<T> one = Hunk.applied(base, start, end, first.subList(firstFrom, i));
            List<T> other = Hunk.applied(base, start, end, second.subList(secondFrom, j));
            List<T> merged = i == firstFrom ? other : one;
            if (i > firstFrom && j > secondFrom && !one.equals(other)) {
                merged = overlap.reconcile(base.subList(start, end), one, other);
            }
            if (merged == null) {
                return null;
            }
            result.addAll(base.subList(position, start));
            result.addAll(merged);
            position = end;
        }
        result.addAll(base.subList(position, base.size()));
        return result;
    }

    private static boolean precedes(Hunk<?> one, Hunk<?> other) {
        return one.start() < other.start() || (one.start() == other.start() && one.end() <= other.end());
    }

    /** Whether a hunk that starts no earlier than the stretch overlaps it, or inserts at the very same place. */
    private static boolean reaches(Hunk<?> hunk, int start, int end) {
        return hunk.start() < end || (start == end && hunk.end() == end);
    }
}
