package dev.anxstudio.server.project.broadcast;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A socket's messages as one stream. It holds one at a time, so a sender is slowed to the pace of the reader. */
final class MessageInput extends InputStream {
    private ByteBuffer message = ByteBuffer.allocate(0);

    /** Whether the sender has ended the stream, as opposed to dropping; null while it goes on. */
    private @Nullable Boolean endedCleanly;

    /** Waits until the message before has been read. The buffer is copied. */
    synchronized void add(ByteBuffer bytes) {
        try {
            while (message.hasRemaining() && endedCleanly == null) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            end(false);
        }
        if (endedCleanly == null) {
            message = ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
            notifyAll();
        }
    }

    synchronized void end(boolean cleanly) {
        endedCleanly = endedCleanly == null ? cleanly : endedCleanly;
        notifyAll();
    }

    @Override
    public void close() {
        end(false);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] into, int offset, int count) throws IOException {
        while (!message.hasRemaining()) {
            if (endedCleanly != null && endedCleanly) {
                return -1;
            } else if (endedCleanly != null) {
                throw new IOException("the socket closed");
            }
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
        int step = Math.min(count, message.remaining());
        message.get(into, offset, step);
        if (!message.hasRemaining()) {
            notifyAll();
        }
        return step;
    }
}
