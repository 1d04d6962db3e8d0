package dev.anxstudio.media;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import java.util.List;

/** A packet's bytes, left where they are until someone needs them. They stay readable while the source is open. */
public record Payload(ByteSource source, long position, int size) {

    public static Payload of(byte[] bytes) {
        return new Payload(ByteSource.of(bytes), 0, bytes.length);
    }

    /** The parts one after another, still unread. */
    public static Payload join(List<Payload> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Payload[] array = new Payload[parts.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = parts.get(i);
        }
        return join(array);
    }

    /** As for a list. The array is kept. */
    public static Payload join(Payload... parts) {
        Joined joined = new Joined(parts);
        return new Payload(joined, 0, joined.size);
    }

    /** The {@code count} bytes from {@code offset} on, which must lie within this payload. */
    public Payload slice(int offset, int count) {
        return count == size ? this : new Payload(source, position + offset, count);
    }

    /** The bytes from {@code offset} on. */
    public Payload from(int offset) {
        return slice(offset, size - offset);
    }

    public byte[] bytes() {
        return source.read(position, size);
    }

    /** The first {@code count} bytes, or all if there are fewer. */
    public byte[] prefix(int count) {
        return source.read(position, Math.min(count, size));
    }

    public void writeTo(ByteSink sink) {
        sink.copy(source, position, size);
    }

    private static final class Joined implements ByteSource {
        private final Payload[] parts;
        private final int size;

        Joined(Payload[] parts) {
            this.parts = parts;
            int total = 0;
            for (Payload part : parts) {
                total += part.size;
            }
            this.size = total;
        }

        @Override
        public long length() {
            return size;
        }

        @Override
        public void read(long position, byte[] into, int offset, int count) {
            requireRange(position, count);
            int skip = (int) position;
            int done = 0;
            for (int i = 0; done < count; i++) {
                Payload part = parts[i];
                int step = Math.min(count - done, part.size - skip);
                if (step > 0) {
                    part.source.read(part.position + skip, into, offset + done, step);
                    done += step;
                }
                skip = Math.max(0, skip - part.size);
            }
        }
    }
}
