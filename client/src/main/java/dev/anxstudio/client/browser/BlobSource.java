package dev.anxstudio.client.browser;

import dev.anxstudio.io.ByteSource;
import org.teavm.jso.typedarrays.Int8Array;

/** A file's bytes, inside a worker. Each read is a call to the browser, so put a buffer in front. */
public final class BlobSource implements ByteSource {
    private final LocalFile file;
    private final long length;

    public BlobSource(LocalFile file) {
        this.file = file;
        this.length = (long) file.getSize();
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        requireRange(position, count);
        double start = (double) position;
        Int8Array bytes = new Int8Array(file.slice(start, start + count).readNow());
        Int8Array.fromJavaArray(into).set(bytes, offset);
    }
}
