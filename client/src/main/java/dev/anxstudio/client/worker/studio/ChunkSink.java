package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.BuildFile;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import java.util.function.Consumer;
import org.teavm.jso.typedarrays.Int8Array;

/** Gathers small writes into chunks, because each call to the browser is costly, and reports progress to the page. */
final class ChunkSink implements ByteSink {
    private static final int REPORT_SIZE = 8 << 20;

    private final byte[] buffer;
    private final Consumer<Int8Array> target;
    private final double total;
    private final JobContext<BuildFile.Progress> context;
    private int filled;
    private double written;

    /**
     * Takes a chunk size that is a power of two.
     *
     * @param target must be done with a chunk when it returns
     * @param total the size of the output, or 0 if that is not known
     */
    ChunkSink(int chunkSize, Consumer<Int8Array> target, double total, JobContext<BuildFile.Progress> context) {
        this.buffer = new byte[chunkSize];
        this.target = target;
        this.total = total;
        this.context = context;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int done = 0;
        while (done < count) {
            int step = Math.min(count - done, buffer.length - filled);
            System.arraycopy(bytes, offset + done, buffer, filled, step);
            done += step;
            advance(step);
        }
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        long done = 0;
        while (done < count) {
            int step = (int) Math.min(count - done, buffer.length - filled);
            source.read(position + done, buffer, filled, step);
            done += step;
            advance(step);
        }
    }

    /** Writes what is left. */
    void finish() {
        flush();
        report();
    }

    private void advance(int count) {
        filled += count;
        if (filled == buffer.length) {
            flush();
            if (written % REPORT_SIZE == 0) {
                report();
            }
        }
    }

    private void flush() {
        target.accept(new Int8Array(Int8Array.fromJavaArray(buffer).getBuffer(), 0, filled));
        written += filled;
        filled = 0;
    }

    private void report() {
        context.progress(BuildFile.Progress.of(written, total));
    }
}
