package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.http.RangeResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import org.eclipse.jetty.ee10.servlet.HttpOutput;

/** Writes a plan to a client. Ranges of files are read straight into the native buffer that the socket is given. */
final class ReplySink implements ByteSink {
    private static final int BUFFER_SIZE = 256 << 10;
    private static final int MIN_DIRECT_READ = 32 << 10;
    private static final ThreadLocal<ByteBuffer> BUFFERS =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_SIZE));

    private final OutputStream out;
    private final ByteBuffer buffer = BUFFERS.get().clear();
    private final byte[] transit = new byte[MIN_DIRECT_READ];

    private ReplySink(OutputStream out) {
        this.out = out;
    }

    /** The bytes of a source as the content of a download. */
    static RangeResponse.Content of(ByteSource source) {
        return (start, end, out) -> {
            ReplySink sink = new ReplySink(out);
            sink.copy(source, start, end - start);
            sink.flush();
        };
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int done = 0;
        while (done < count) {
            int step = Math.min(count - done, room());
            buffer.put(bytes, offset + done, step);
            done += step;
        }
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        if (source instanceof Plan plan) {
            plan.writeTo(this, position, count);
        } else if (source instanceof SharedSource shared) {
            copy(shared.file(), position, count);
        } else if (source instanceof BufferedSource buffered && count >= MIN_DIRECT_READ) {
            copy(buffered.unbuffered(), position, count);
        } else {
            long done = 0;
            while (done < count) {
                done += copySome(source, position + done, (int) Math.min(count - done, room()));
            }
        }
    }

    private int copySome(ByteSource source, long position, int most) {
        if (source instanceof FileSource file) {
            file.read(position, buffer.slice().limit(most));
            buffer.position(buffer.position() + most);
            return most;
        }
        int count = Math.min(most, transit.length);
        source.read(position, transit, 0, count);
        buffer.put(transit, 0, count);
        return count;
    }

    private int room() {
        if (!buffer.hasRemaining()) {
            flush();
        }
        return buffer.remaining();
    }

    private void flush() {
        try {
            buffer.flip();
            if (out instanceof HttpOutput jetty) {
                jetty.write(buffer);
            } else {
                Channels.newChannel(out).write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
