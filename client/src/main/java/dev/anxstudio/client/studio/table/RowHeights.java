package dev.anxstudio.client.studio.table;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.collections.ListDifference;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each row lies. One that has not been on the screen yet is taken to hold one line. */
final class RowHeights {
    static final int ONE_LINE = 35;

    private final Map<String, Integer> measured = new HashMap<>();
    private ChunkedList<Clip> rows = ChunkedList.of(List.of());
    private int[] heights = new int[0];

    /** One more than there are rows. Those up to index {@code summed} are right. */
    private int[] tops = new int[1];

    private int summed;

    /** Only the rows from the first to the last that differ are looked at, and none after typing. */
    void setRows(ChunkedList<Clip> clips) {
        ChunkedList<Clip> old = rows;
        rows = clips;
        ListDifference<Clip> edit = clips.since(old, Project.BY_START);
        if (edit.onlyReplaces((one, other) -> Project.BY_START.compare(one, other) == 0)) {
            return;
        }
        int before = Math.min(countBefore(old, edit.removed()), countBefore(clips, edit.added()));
        int after = Math.min(countAfter(old, edit.removed()), countAfter(clips, edit.added()));
        int[] now = Arrays.copyOf(heights, clips.size());
        System.arraycopy(heights, old.size() - after, now, now.length - after, after);
        for (int i = before; i < now.length - after; i++) {
            now[i] = measured.isEmpty()
                    ? ONE_LINE
                    : measured.getOrDefault(clips.get(i).key(), ONE_LINE);
        }
        heights = now;
        tops = Arrays.copyOf(tops, now.length + 1);
        summed = Math.min(summed, before);
    }

    /** Returns whether this is news. */
    boolean measure(int index, int height) {
        if (heights[index] == height) {
            return false;
        }
        heights[index] = height;
        measured.put(rows.get(index).key(), height);
        summed = Math.min(summed, index);
        return true;
    }

    /** For the index after the last, the height of all. */
    int top(int index) {
        for (; summed < index; summed++) {
            tops[summed + 1] = tops[summed] + heights[summed];
        }
        return tops[index];
    }

    int total() {
        return top(heights.length);
    }

    /** The row at a height, or the nearest; 0 if there are none. */
    int indexAt(double y) {
        int found = Arrays.binarySearch(tops, Math.min((int) y, total()));
        return Math.max(0, Math.min(heights.length - 1, found < 0 ? -found - 2 : found));
    }

    /** The row of a clip that has this one's key and start; -1 if there is none. */
    int indexOf(Clip clip) {
        return Math.max(-1, Collections.binarySearch(rows, clip, Project.BY_START));
    }

    private static int countBefore(List<Clip> all, List<Clip> some) {
        return some.isEmpty() ? all.size() : Collections.binarySearch(all, some.get(0), Project.BY_START);
    }

    private static int countAfter(List<Clip> all, List<Clip> some) {
        return some.isEmpty()
                ? all.size()
                : all.size() - 1 - Collections.binarySearch(all, some.get(some.size() - 1), Project.BY_START);
    }
}
