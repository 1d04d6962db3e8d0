package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;

/** Measures an output without reading what it would copy. */
final class CountingSink implements ByteSink {
    private long length;

    long length() {
        return length;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        length += count;
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        length += count;
    }
}
