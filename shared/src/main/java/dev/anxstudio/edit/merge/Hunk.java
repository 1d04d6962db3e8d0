package dev.anxstudio.edit.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A stretch of one list, from {@code start} up to {@code end}, and what another list has in its place. */
record Hunk<T>(int start, int end, List<T> replacement) {
    /** Past this many cells of the comparison table, all between the common beginning and ending is one hunk. */
    private static final int MAX_CELLS = 4_000_000;

    /** The hunks, in order, that turn {@code base} into {@code edited} and leave a longest common subsequence. */
    static <T> List<Hunk<T>> between(List<T> base, List<T> edited) {
        int shorter = Math.min(base.size(), edited.size());
        int prefix = 0;
        while (prefix < shorter && base.get(prefix).equals(edited.get(prefix))) {
            prefix++;
        }
        int suffix = 0;
        while (suffix < shorter - prefix
                && base.get(base.size() - 1 - suffix).equals(edited.get(edited.size() - 1 - suffix))) {
            suffix++;
        }
        List<T> from = base.subList(prefix, base.size() - suffix);
        List<T> to = edited.subList(prefix, edited.size() - suffix);
        if (from.isEmpty() && to.isEmpty()) {
            return List.of();
        }
        if (from.isEmpty() || to.isEmpty() || from.size() > MAX_CELLS / to.size()) {
            return List.of(new Hunk<>(prefix, prefix + from.size(), to));
        }
        return align(from, to, prefix);
    }

    /** The part of {@code base} from {@code start} up to {@code end}, with hunks that lie within it applied. */
    static <T> List<T> applied(List<T> base, int start, int end, List<Hunk<T>> hunks) {
        List<T> result = new ArrayList<>();
        int position = start;
        for (Hunk<T> hunk : hunks) {
            result.addAll(base.subList(position, hunk.start));
            result.addAll(hunk.replacement);
            position = hunk.end;
        }
        result.addAll(base.subList(position, end));
        return result;
    }

    private static <T> List<Hunk<T>> align(List<T> from, List<T> to, int offset) {
        Map<T, Integer> numbers = new HashMap<>();
        int[] left = numbered(from, numbers);
        int[] right = numbered(to, numbers);
        int[][] common = new int[left.length + 1][right.length + 1];
        for (int i = left.length - 1; i >= 0; i--) {
            for (int j = right.length - 1; j >= 0; j--) {
                common[i][j] =
                        left[i] == right[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        List<Hunk<T>> hunks = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < left.length || j < right.length) {
            int firstLeft = i;
            int firstRight = j;
            while (i < left.length && j < right.length && left[i] != right[j]) {
                if (common[i + 1][j] >= common[i][j + 1]) {
                    i++;
                } else {
                    j++;
                }
            }
            if (i == left.length || j == right.length) {
                i = left.length;
                j = right.length;
            }
            if (i > firstLeft || j > firstRight) {
                hunks.add(new Hunk<>(offset + firstLeft, offset + i, to.subList(firstRight, j)));
            }
            i++;
            j++;
        }
        return hunks;
    }

    private static <T> int[] numbered(List<T> items, Map<T, Integer> numbers) {
        int[] result = new int[items.size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = numbers.computeIfAbsent(items.get(i), item -> numbers.size());
        }
        return result;
    }
}
