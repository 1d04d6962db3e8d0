package dev.anxstudio.annodex;

import dev.anxstudio.io.ByteSource;

/** Counts the bytes that are read. */
final class CountingSource implements ByteSource {
    private final ByteSource source;
    long read;

    CountingSource(ByteSource source) {
        this.source = source;
    }

    @Override
    public long length() {
        return source.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        read += count;
        source.read(position, into, offset, count);
    }
}
