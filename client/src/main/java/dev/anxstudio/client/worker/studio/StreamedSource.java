package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FileStream;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSource;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * A file that is read in blocks, mostly in order. A stream delivers it several times as fast as blocking reads do, each
 * of which costs fresh memory, but has to be waited for. So this guesses the next block, and its user lets it fetch that
 * between two steps of the work. Any other block is read by blocking.
 */
final class StreamedSource implements ByteSource {
    private static final long NO_POSITION = -1;
    private static final int TIMEOUT_MS = 10_000;

    /** The browser reads about this far ahead of a stream, so a block is ready by the time that it is wanted. */
    private static final int BLOCK_SIZE = 1 << 20;

    private static final int BLOCKS = 16;

    /** This many consecutive blocks mean that the media data is being read, not just its index. */
    private static final int MIN_RUN = 4;

    private final LocalFile file;
    private final ByteSource blocking;
    private @Nullable FileStream stream;
    private boolean streamFailed;

    /** The block that was fetched last, and the place where the stream goes on. */
    private Int8Array ahead = new Int8Array(0);

    private long aheadEnd = NO_POSITION;

    private long lastEnd = NO_POSITION;
    private int blocksInARow;
    private long wantedStart;
    private int wantedCount;

    StreamedSource(LocalFile file) {
        this.file = file;
        this.blocking = InspectJobs.source(file);
    }

    /** What parsers should be given. */
    ByteSource buffered() {
        return new BufferedSource(this, BLOCK_SIZE, BLOCKS);
    }

    @Override
    public long length() {
        return blocking.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        boolean fetched = count == ahead.getLength() && position + count == aheadEnd;
        if (fetched) {
            Int8Array.fromJavaArray(into).set(ahead, offset);
        } else {
            blocking.read(position, into, offset, count);
        }
        blocksInARow = position == lastEnd ? blocksInARow + 1 : 1;
        lastEnd = position + count;
        if ((fetched || position == aheadEnd || blocksInARow >= MIN_RUN) && !streamFailed) {
            wantedStart = position + count;
            wantedCount = (int) Math.min(count, length() - wantedStart);
        }
    }

    boolean wantsToFetch() {
        return wantedCount > 0;
    }

    /** Never fails: what the stream cannot deliver is read by blocking, which reports the cause if there is one. */
    Promise<Boolean> fetch() {
        long start = wantedStart;
        int count = wantedCount;
        wantedCount = 0;
        Promise<Int8Array> arrival = new Promise<>();
        // Chromium collects a stream that only its own pending read refers to. The timer refers to it too.
        int timer = Window.setTimeout(() -> timeOut(arrival), TIMEOUT_MS);
        Promise.done(start)
                .chain(from -> fill(streamAt(from), ahead.getLength() == count ? ahead : new Int8Array(count), 0))
                .then(arrival::complete, arrival::fail);
        return arrival.map(block -> {
                    ahead = block;
                    aheadEnd = start + count;
                    return true;
                })
                .recover(cause -> {
                    streamFailed = true;
                    aheadEnd = NO_POSITION;
                    return false;
                })
                .andFinally(() -> Window.clearTimeout(timer));
    }

    private void timeOut(Promise<Int8Array> arrival) {
        closeStream();
        arrival.fail(new BrowserException("TimeoutError", "the file's stream has stalled"));
    }

    private void closeStream() {
        if (stream != null) {
            stream.cancel().then(cancelled -> {}, failure -> {});
        }
    }

    private FileStream streamAt(long position) {
        if (stream != null && position == aheadEnd) {
            return stream;
        }
        closeStream();
        stream = FileStream.of(file.slice((double) position, file.getSize()));
        return stream;
    }

    private static Promise<Int8Array> fill(FileStream from, Int8Array block, int filled) {
        int size = block.getLength();
        if (filled == size) {
            return Promise.done(block);
        }
        return Promise.of(from.read(new Int8Array(block.getBuffer(), filled, size - filled)))
                .chain(result -> {
                    if (result.flag("done")) {
                        throw new BrowserException("NotReadableError", "the file ends too early");
                    }
                    Int8Array arrived = (Int8Array) result.object("value");
                    return fill(from, new Int8Array(arrived.getBuffer()), filled + arrived.getLength());
                });
    }
}
