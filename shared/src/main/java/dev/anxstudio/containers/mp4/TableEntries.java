package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteSource;

/** The entries of one of a track's tables, left in the source. */
record TableEntries(Box box, long start, int count, int entrySize) {
    private static final int BUFFER_SIZE = 32 << 10;

    /** The table in a box that has its count of entries {@code countAt} bytes into its content. */
    static TableEntries of(Box box, int countAt, int entrySize) {
        long count = box.read(countAt + 4).skip(countAt).u32be();
        long start = box.body() + countAt + 4;
        if (count * entrySize > box.end() - start || count > Integer.MAX_VALUE) {
            throw box.malformed("claims " + count + " entries, more than it holds");
        }
        return new TableEntries(box, start, (int) count, entrySize);
    }

    Cursor cursor(int firstEntry) {
        return new Cursor(box.source(), start + (long) firstEntry * entrySize, start + (long) count * entrySize);
    }

    /** Reads on through a table. It has a buffer of its own, since several tables are read beside the media. */
    static final class Cursor {
        private final ByteSource source;
        private final long end;
        private final byte[] buffer;
        private long position;
        private int at;
        private int filled;

        private Cursor(ByteSource source, long position, long end) {
            this.source = source;
            this.position = position;
            this.end = end;
            this.buffer = new byte[(int) Math.max(0, Math.min(BUFFER_SIZE, end - position))];
        }

        boolean hasNext() {
            return at < filled || position < end;
        }

        /** The next field of 1, 2 or 4 bytes. The caller has seen that there is one. */
        int next(int size) {
            if (at == filled) {
                filled = (int) Math.min(buffer.length, end - position);
                source.read(position, buffer, 0, filled);
                position += filled;
                at = 0;
            }
            int value = 0;
            for (int i = 0; i < size; i++) {
                value = value << 8 | (buffer[at++] & 0xFF);
            }
            return value;
        }

        int nextInt() {
            return next(Integer.BYTES);
        }

        long nextUnsigned() {
            return nextInt() & 0xFFFFFFFFL;
        }
    }
}
