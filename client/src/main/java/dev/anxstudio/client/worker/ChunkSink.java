package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.Message;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import java.util.function.Consumer;
import org.teavm.jso.typedarrays.Int8Array;

/** Gathers small writes into big chunks, because each call to the browser costs as much as copying a megabyte. */
final class ChunkSink implements ByteSink {
    private static final int CHUNK_SIZE = 8 << 20;

    private final byte[] buffer = new byte[CHUNK_SIZE];
    private final Consumer<Int8Array> target;
    private final double total;
    private int filled;
    private double written;

    /**
     * Reports progress to the page after each chunk.
     *
     * @param target must be done with a chunk when it returns
     * @param total the size of the output, or 0 if that is not known
     */
    ChunkSink(Consumer<Int8Array> target, double total) {
        this.target = target;
        this.total = total;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int done = 0;
        while (done < count) {
            int step = Math.min(count - done, CHUNK_SIZE - filled);
            System.arraycopy(bytes, offset + done, buffer, filled, step);
            done += step;
            advance(step);
        }
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        long done = 0;
        while (done < count) {
            int step = (int) Math.min(count - done, CHUNK_SIZE - filled);
            source.read(position + done, buffer, filled, step);
            done += step;
            advance(step);
        }
    }

    /** Hands on what is left. */
    void finish() {
        target.accept(new Int8Array(Int8Array.fromJavaArray(buffer).getBuffer(), 0, filled));
        written += filled;
        filled = 0;
        Protocol.answer(
                Protocol.PROGRESS, Message.create().with("bytes", written).with("total", total));
    }

    private void advance(int count) {
        filled += count;
        if (filled == CHUNK_SIZE) {
            finish();
        }
    }
}
