package dev.anxstudio.io;

/** Bytes that can be read at any position. A source is used by one thread at a time. */
public interface ByteSource {

    /** The number of bytes. */
    long length();

    /**
     * Fills {@code into[offset, offset + count)} with the bytes from {@code position} on.
     *
     * @throws InputException if the source ends before the last of them
     * @throws java.io.UncheckedIOException if the medium fails
     */
    void read(long position, byte[] into, int offset, int count);

    /** Reads exactly {@code count} bytes. A count that the source cannot hold is refused before any allocation. */
    default byte[] read(long position, int count) {
        requireRange(position, count);
        byte[] bytes = new byte[count];
        read(position, bytes, 0, count);
        return bytes;
    }

    /** Reads {@code count} bytes, or as many as there are. */
    default byte[] readUpTo(long position, int count) {
        return position >= length() ? new byte[0] : read(position, (int) Math.min(count, length() - position));
    }

    /** Throws the error for a truncated file unless the range lies within this source. */
    default void requireRange(long position, long count) {
        if (position < 0 || count < 0 || count > length() - position) {
            throw InputException.malformed(Location.atByte(length()), "the file ends too early");
        }
    }

    /** A source over the array itself, which is not copied. */
    static ByteSource of(byte[] bytes) {
        return new ByteSource() {
            @Override
            public long length() {
                return bytes.length;
            }

            @Override
            public void read(long position, byte[] into, int offset, int count) {
                requireRange(position, count);
                System.arraycopy(bytes, (int) position, into, offset, count);
            }
        };
    }
}
