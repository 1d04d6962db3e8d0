package dev.anxstudio.client.studio.table;

import dev.anxstudio.document.Clip;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each row lies. One that has not been on the screen yet is taken to hold one line. */
final class RowHeights {
    static final int ONE_LINE = 35;

    private final Map<String, Integer> measured = new HashMap<>();
    private String[] keys = new String[0];
    private int[] heights = new int[0];

    /** One more than there are rows. Those up to index {@code summed} are right. */
    private int[] tops = new int[1];

    private int summed;

    /** Typing changes no keys, and then costs only their comparison. */
    void setRows(List<Clip> clips) {
        boolean same = clips.size() == keys.length;
        for (int i = 0; same && i < keys.length; i++) {
            same = keys[i].equals(clips.get(i).key());
        }
        if (same) {
            return;
        }
        keys = new String[clips.size()];
        heights = new int[keys.length];
        tops = new int[keys.length + 1];
        summed = 0;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = clips.get(i).key();
            heights[i] = measured.getOrDefault(keys[i], ONE_LINE);
        }
    }

    /** Returns whether this is news. */
    boolean measure(int index, int height) {
        if (heights[index] == height) {
            return false;
        }
        heights[index] = height;
        measured.put(keys[index], height);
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
        return top(keys.length);
    }

    /** The row at a height, or the nearest; 0 if there are none. */
    int indexAt(double y) {
        int found = Arrays.binarySearch(tops, Math.min((int) y, total()));
        return Math.max(0, Math.min(keys.length - 1, found < 0 ? -found - 2 : found));
    }

    /** -1 if there is no such row. */
    int indexOf(String key) {
        for (int i = 0; !key.isEmpty() && i < keys.length; i++) {
            if (keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }
}
