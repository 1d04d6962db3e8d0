package dev.anxstudio.media;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;

/** A packet's bytes, left where they are until someone needs them. They stay readable while the source is open. */
public record Payload(ByteSource source, long position, int size) {

    public static Payload of(byte[] bytes) {
        return new Payload(ByteSource.of(bytes), 0, bytes.length);
    }

    public byte[] bytes() {
        return source.read(position, size);
    }

    /** The first {@code count} bytes, or all if there are fewer. */
    public byte[] prefix(int count) {
        return source.read(position, Math.min(count, size));
    }

    public void writeTo(ByteSink sink) {
        sink.copy(source, position, size);
    }
}
