package dev.anxstudio.ogg.skeleton;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;

/**
 * Skeleton 4's index of one stream. From each keypoint's page on, the stream can be presented at and after that
 * keypoint's time. Times are ticks from the basetime.
 *
 * @param offsets of pages, rising, counted from the start of the link
 * @param times one for each offset, never falling
 */
public record KeyIndex(int serial, long timescale, long firstTime, long lastTime, long[] offsets, long[] times) {
    public static final String MAGIC = "index\0";

    private static final int LAST_BYTE = 0x80;
    private static final int HALF_BITS = 28;

    public static KeyIndex parse(byte[] packet, Location location) {
        ByteReader reader = new ByteReader(packet, "the Skeleton index", location).seek(MAGIC.length());
        int serial = reader.i32le();
        long count = reader.i64le();
        long timescale = reader.i64le();
        long firstTime = reader.i64le();
        long lastTime = reader.i64le();
        if (timescale <= 0 || count < 0 || count > reader.remaining() / 2) {
            throw reader.malformed("has no time unit, or fewer keypoints than it says");
        }
        long[] offsets = new long[(int) count];
        long[] times = new long[(int) count];
        for (int i = 0; i < count; i++) {
            offsets[i] = (i == 0 ? 0 : offsets[i - 1]) + readVarint(reader);
            times[i] = (i == 0 ? 0 : times[i - 1]) + readVarint(reader);
        }
        return new KeyIndex(serial, timescale, firstTime, lastTime, offsets, times);
    }

    /** The packet, with {@code shift} added to each offset. */
    public byte[] toPacket(long shift) {
        ByteWriter writer = new ByteWriter().magic(MAGIC).i32le(serial).i64le(offsets.length);
        writer.i64le(timescale).i64le(firstTime).i64le(lastTime);
        for (int i = 0; i < offsets.length; i++) {
            writeVarint(writer, i == 0 ? offsets[0] + shift : offsets[i] - offsets[i - 1]);
            writeVarint(writer, i == 0 ? times[0] : times[i] - times[i - 1]);
        }
        return writer.toBytes();
    }

    /** How many keypoints lie at or before a time. */
    public int countUpTo(Rational seconds) {
        long ticks = seconds.times(timescale).floor();
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= ticks) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public Rational seconds(long ticks) {
        return Rational.of(ticks, timescale);
    }

    /** Seven bits a byte, low group first; the top bit marks the last byte. */
    private static long readVarint(ByteReader reader) {
        // Two halves, since long is slow in JavaScript and the first picture waits for every keypoint.
        int low = 0;
        int high = 0;
        for (int shift = 0; shift < 2 * HALF_BITS; shift += 7) {
            int next = reader.u8();
            if (shift < HALF_BITS) {
                low |= (next & ~LAST_BYTE) << shift;
            } else {
                high |= (next & ~LAST_BYTE) << (shift - HALF_BITS);
            }
            if ((next & LAST_BYTE) != 0) {
                return high == 0 ? low : (long) high << HALF_BITS | low;
            }
        }
        throw reader.malformed("has a number that does not end");
    }

    private static void writeVarint(ByteWriter writer, long value) {
        long rest = value;
        for (; rest >= LAST_BYTE; rest >>= 7) {
            writer.u8((int) rest & ~LAST_BYTE);
        }
        writer.u8((int) rest | LAST_BYTE);
    }
}
