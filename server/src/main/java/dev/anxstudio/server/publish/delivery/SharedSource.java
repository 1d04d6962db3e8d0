package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.file.FileSource;

/**
 * A file that one thread first plans an output from, in many small reads, and that many threads then read through that
 * plan.
 */
public final class SharedSource implements ByteSource {
    private final FileSource file;
    private volatile ByteSource current;

    public SharedSource(FileSource file) {
        this.file = file;
        this.current = file.buffered();
    }

    /** Drops the buffers. From now on any thread may read. */
    public void share() {
        current = file;
    }

    public FileSource file() {
        return file;
    }

    @Override
    public long length() {
        return file.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        current.read(position, into, offset, count);
    }
}
