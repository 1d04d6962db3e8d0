package dev.anxstudio.io.file;

import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Writes to a file or pipe. Full buffers are written by a second thread, while the caller fills the next. */
final class ChannelSink implements ByteSink {
    private static final int BUFFER_SIZE = 1 << 20;

    /** Enough that the caller need not wait whenever the writing thread does. */
    private static final int MAX_PENDING = 3;

    /** Larger writes are no faster, and on Linux can cost five times the processor time. */
    private static final int MAX_WRITE = 256 << 10;

    /** A shorter range is likely to be in the source's own buffer. */
    private static final int MIN_DIRECT_COPY = 256 << 10;

    private final FileChannel channel;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "output");
        thread.setDaemon(true);
        return thread;
    });
    private final byte[] transit = new byte[64 << 10];

    /** The buffers that were handed over, oldest first. Each comes back empty. */
    private final Queue<Future<ByteBuffer>> pending = new ArrayDeque<>();

    private final AtomicLong written = new AtomicLong();
    private ByteBuffer filling = ByteBuffer.allocateDirect(BUFFER_SIZE);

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
            handOverIfFull();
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
        } else if (count >= MIN_DIRECT_COPY && raw instanceof FileSource file) {
            copyDirectly(file, position, count);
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
        for (Future<ByteBuffer> buffer : pending) {
            await(buffer);
        }
        drain(filling);
    }

    long written() {
        return written.get();
    }

    void stop() {
        writer.shutdown();
    }

    /** Reading in this thread and writing in the other is quicker than the operating system's copy, which uses one. */
    private void copyDirectly(FileSource file, long position, long count) {
        file.requireRange(position, count);
        long done = 0;
        while (done < count) {
            int step = (int) Math.min(count - done, filling.remaining());
            file.read(position + done, filling.limit(filling.position() + step));
            filling.limit(BUFFER_SIZE);
            done += step;
            handOverIfFull();
        }
    }

    private void handOverIfFull() {
        if (filling.hasRemaining()) {
            return;
        }
        ByteBuffer full = filling;
        pending.add(writer.submit(() -> drain(full)));
        boolean reusable = pending.element().isDone() || pending.size() > MAX_PENDING;
        filling = reusable ? await(pending.remove()) : ByteBuffer.allocateDirect(BUFFER_SIZE);
    }

    private ByteBuffer drain(ByteBuffer buffer) {
        try {
            int end = buffer.position();
            buffer.rewind();
            while (buffer.position() < end) {
                channel.write(buffer.limit(Math.min(end, buffer.position() + MAX_WRITE)));
            }
            written.addAndGet(end);
            return buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ByteBuffer await(Future<ByteBuffer> written) {
        try {
            return written.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof UncheckedIOException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("interrupted"));
        }
    }
}
