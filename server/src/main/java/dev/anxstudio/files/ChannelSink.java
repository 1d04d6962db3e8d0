package dev.anxstudio.files;

import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Writes to a file or pipe. Full buffers are written by a second thread, while the caller fills the next. */
final class ChannelSink implements ByteSink {
    /** Larger writes are no faster, and on Linux can cost five times the processor time. */
    private static final int BUFFER_SIZE = 256 << 10;

    private static final int MIN_TRANSFER_SIZE = 256 << 10;

    private final FileChannel channel;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "output");
        thread.setDaemon(true);
        return thread;
    });
    private final byte[] transit = new byte[64 << 10];
    private ByteBuffer filling = ByteBuffer.allocateDirect(BUFFER_SIZE);
    private ByteBuffer draining = ByteBuffer.allocateDirect(BUFFER_SIZE);
    private @Nullable Future<?> pending;

    ChannelSink(FileChannel channel) {
        this.channel = channel;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int done = 0;
        while (done < count) {
            int step = Math.min(count - done, filling.remaining());
            filling.put(bytes, offset + done, step);
            done += step;
            if (!filling.hasRemaining()) {
                handOver();
            }
        }
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        ByteSource raw = source instanceof BufferedSource buffered ? buffered.unbuffered() : source;
        if (raw instanceof ReadAhead ahead) {
            raw = ahead.file();
        }
        if (source instanceof Plan plan) {
            plan.writeTo(this, position, count);
        } else if (count >= MIN_TRANSFER_SIZE && raw instanceof FileSource file) {
            flush();
            try {
                file.transferTo(position, count, channel);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            for (long done = 0; done < count; done += transit.length) {
                int step = (int) Math.min(transit.length, count - done);
                source.read(position + done, transit, 0, step);
                write(transit, 0, step);
            }
        }
    }

    /** Returns once everything so far is with the operating system. */
    void flush() {
        awaitPending();
        drain(filling);
    }

    void stop() {
        writer.shutdown();
    }

    private void handOver() {
        awaitPending();
        ByteBuffer full = filling;
        filling = draining;
        draining = full;
        pending = writer.submit(() -> drain(full));
    }

    private void drain(ByteBuffer buffer) {
        try {
            buffer.flip();
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitPending() {
        try {
            if (pending != null) {
                pending.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof UncheckedIOException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("interrupted"));
        }
    }
}
