package dev.anxstudio.media.stream;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Packet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Bytes that arrive in order. It never waits for more than it is asked for, and can take back what was read. */
public final class StreamInput extends InputStream {
    private final InputStream input;
    private byte[] returned = new byte[0];
    private int returnedAt;
    private long position;

    public StreamInput(InputStream input) {
        this.input = input;
    }

    public long position() {
        return position;
    }

    public Location location() {
        return Location.atByte(position);
    }

    /** The next {@code count} bytes, or fewer at the end. One piece of a container may be as large as a packet. */
    public byte[] take(long count) {
        if (count > Packet.MAX_SIZE) {
            throw InputException.overLimit(
                    location(), "a block or fragment is larger than " + (Packet.MAX_SIZE >> 20) + " MB");
        }
        // The array grows with what has come, so that a stated size alone takes no memory.
        byte[] bytes = new byte[(int) Math.min(count, 1 << 16)];
        int done = 0;
        while (done < count) {
            bytes = done < bytes.length ? bytes : Arrays.copyOf(bytes, (int) Math.min(count, 4L * done));
            int step = read(bytes, done, bytes.length - done);
            if (step < 0) {
                return Arrays.copyOf(bytes, done);
            }
            done += step;
        }
        return bytes;
    }

    /** As {@link #take}, but the bytes stay to be read. */
    public byte[] peek(int count) {
        byte[] bytes = take(count);
        giveBack(bytes);
        return bytes;
    }

    /** Makes the bytes that were read last the next to be read. */
    public void giveBack(byte[] bytes) {
        int left = returned.length - returnedAt;
        byte[] joined = Arrays.copyOf(bytes, bytes.length + left);
        System.arraycopy(returned, returnedAt, joined, bytes.length, left);
        returned = joined;
        returnedAt = 0;
        position -= bytes.length;
    }

    @Override
    public int read() {
        byte[] one = take(1);
        return one.length == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int count) {
        int step = Math.min(count, returned.length - returnedAt);
        if (step > 0) {
            System.arraycopy(returned, returnedAt, into, offset, step);
            returnedAt += step;
        } else {
            try {
                step = input.read(into, offset, count);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        position += Math.max(0, step);
        return step;
    }
}
