package dev.anxstudio.io;

/** Where bytes go, in order. A failing medium throws {@link java.io.UncheckedIOException}. */
public interface ByteSink {

    /** Takes the bytes before it returns; the caller may then reuse the array. */
    void write(byte[] bytes, int offset, int count);

    default void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    /** Writes a range of a source. A sink overrides this where it can avoid the detour through an array. */
    default void copy(ByteSource source, long position, long count) {
        byte[] buffer = new byte[(int) Math.min(count, 1 << 20)];
        for (long done = 0; done < count; done += buffer.length) {
            int step = (int) Math.min(buffer.length, count - done);
            source.read(position + done, buffer, 0, step);
            write(buffer, 0, step);
        }
    }
}
