package dev.anxstudio.collections;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;

/**
 * An immutable sorted list, held in chunks. A new version copies only the chunks that change and shares the others, so
 * making it, and finding how it differs from an earlier one, take one step for each few hundred items. No two items
 * may be equal in the order that the caller gives.
 */
@SuppressWarnings("ReferenceEquality") // What an edit did not touch stays the same object.
public final class ChunkedList<T> extends AbstractList<T> implements RandomAccess {
    private static final int CHUNK = 256;

    /** None is empty. */
    private final Object[][] chunks;

    /** The index of each chunk's first item, and then the size. */
    private final int[] starts;

    /** The chunk that was read last, where the next read mostly is. Any value is right, so threads need not agree. */
    private int hint;

    private ChunkedList(List<Object[]> parts) {
        chunks = parts.toArray(new Object[0][]);
        starts = new int[chunks.length + 1];
        for (int i = 0; i < chunks.length; i++) {
            starts[i + 1] = starts[i] + chunks[i].length;
        }
    }

    /** The items must be in order already. */
    public static <T> ChunkedList<T> of(List<T> sorted) {
        List<Object[]> parts = new ArrayList<>();
        divide(sorted, parts);
        return new ChunkedList<>(parts);
    }

    /** The list itself if it is in order, else a copy that is. */
    public static <T> List<T> sorted(List<T> list, Comparator<T> order) {
        for (int i = 1; i < list.size(); i++) {
            if (order.compare(list.get(i - 1), list.get(i)) > 0) {
                List<T> copy = new ArrayList<>(list);
                copy.sort(order);
                return copy;
            }
        }
        return list;
    }

    @Override
    public int size() {
        return starts[chunks.length];
    }

    @Override
    public T get(int index) {
        if (index < 0 || index >= size()) {
            throw new IndexOutOfBoundsException();
        }
        int chunk = hint;
        if (index < starts[chunk] || index >= starts[chunk + 1]) {
            int found = Arrays.binarySearch(starts, index);
            chunk = found < 0 ? -found - 2 : found;
            hint = chunk;
        }
        return item(chunk, index - starts[chunk]);
    }

    /** This list without {@code removed}, which must all be in it, and with {@code added}. Both may be in any order. */
    public ChunkedList<T> updated(List<T> removed, List<T> added, Comparator<T> order) {
        if (removed.isEmpty() && added.isEmpty()) {
            return this;
        }
        if (isEmpty()) {
            return of(sorted(added, order));
        }
        List<T> leaving = sorted(removed, order);
        List<T> coming = sorted(added, order);
        List<Object[]> parts = new ArrayList<>(chunks.length + 1);
        int copied = 0;
        int left = 0;
        int come = 0;
        while (left < leaving.size() || come < coming.size()) {
            int chunk = Math.min(chunkFor(leaving, left, order), chunkFor(coming, come, order));
            while (copied < chunk) {
                parts.add(chunks[copied++]);
            }
            copied++;
            int leftEnd = endWithin(chunk, leaving, left, order);
            int comeEnd = endWithin(chunk, coming, come, order);
            divide(merged(chunk, leaving.subList(left, leftEnd), coming.subList(come, comeEnd), order), parts);
            left = leftEnd;
            come = comeEnd;
        }
        while (copied < chunks.length) {
            parts.add(chunks[copied++]);
        }
        return new ChunkedList<>(parts);
    }

    /** The objects that only the earlier list has, and those that only this one has. */
    public ListDifference<T> since(ChunkedList<T> earlier, Comparator<T> order) {
        List<T> removed = new ArrayList<>();
        List<T> added = new ArrayList<>();
        Cursor<T> old = new Cursor<>(earlier);
        Cursor<T> now = new Cursor<>(this);
        while (!old.isAtEnd() || !now.isAtEnd()) {
            if (old.isAtEnd()) {
                added.add(now.take());
            } else if (now.isAtEnd()) {
                removed.add(old.take());
            } else if (earlier.chunks[old.chunk] == chunks[now.chunk] && old.offset == now.offset) {
                old.skipChunk();
                now.skipChunk();
            } else if (old.peek() == now.peek()) {
                old.take();
                now.take();
            } else if (order.compare(old.peek(), now.peek()) <= 0) {
                removed.add(old.take());
            } else {
                added.add(now.take());
            }
        }
        return new ListDifference<>(removed, added);
    }

    @SuppressWarnings("unchecked") // Only items are put into chunks.
    private T item(int chunk, int offset) {
        return (T) chunks[chunk][offset];
    }

    /** The chunk in which the item at an index of another list belongs; past the last if that list has ended. */
    private int chunkFor(List<T> items, int index, Comparator<T> order) {
        if (index == items.size()) {
            return chunks.length;
        }
        int low = 0;
        int high = chunks.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (order.compare(item(middle, 0), items.get(index)) <= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Where the run of sorted items that belong in a chunk ends. */
    private int endWithin(int chunk, List<T> items, int from, Comparator<T> order) {
        int end = from;
        while (end < items.size()
                && (chunk == chunks.length - 1 || order.compare(items.get(end), item(chunk + 1, 0)) < 0)) {
            end++;
        }
        return end;
    }

    private List<T> merged(int chunk, List<T> leaving, List<T> coming, Comparator<T> order) {
        List<T> old = subList(starts[chunk], starts[chunk + 1]);
        List<T> result = new ArrayList<>(old.size() + coming.size());
        int position = 0;
        int left = 0;
        int come = 0;
        while (left < leaving.size() || come < coming.size()) {
            boolean leaves = come == coming.size()
                    || (left < leaving.size() && order.compare(leaving.get(left), coming.get(come)) <= 0);
            T item = leaves ? leaving.get(left++) : coming.get(come++);
            int found = Collections.binarySearch(old, item, order);
            for (int index = found < 0 ? -found - 1 : found; position < index; position++) {
                result.add(item(chunk, position));
            }
            if (leaves) {
                position++;
            } else {
                result.add(item);
            }
        }
        for (; position < old.size(); position++) {
            result.add(item(chunk, position));
        }
        return result;
    }

    /** Adds the items as chunks of about equal length. */
    private static void divide(List<?> items, List<Object[]> parts) {
        int position = 0;
        for (int count = (items.size() + CHUNK - 1) / CHUNK; count > 0; count--) {
            Object[] part = new Object[(items.size() - position) / count];
            for (int i = 0; i < part.length; i++) {
                part[i] = items.get(position++);
            }
            parts.add(part);
        }
    }

    private static final class Cursor<T> {
        private final ChunkedList<T> list;
        private int chunk;
        private int offset;

        Cursor(ChunkedList<T> list) {
            this.list = list;
        }

        boolean isAtEnd() {
            return chunk == list.chunks.length;
        }

        T peek() {
            return list.item(chunk, offset);
        }

        T take() {
            T item = peek();
            if (++offset == list.chunks[chunk].length) {
                skipChunk();
            }
            return item;
        }

        void skipChunk() {
            chunk++;
            offset = 0;
        }
    }
}
