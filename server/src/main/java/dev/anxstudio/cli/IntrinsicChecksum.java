package dev.anxstudio.cli;

import dev.anxstudio.ogg.page.OggChecksum;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.zip.CRC32;

/**
 * Ogg's checksum by way of {@link CRC32}, for which the JVM uses processor instructions. The two have the same
 * polynomial and opposite bit orders, so each byte is mirrored on the way in, and the result on the way out.
 */
final class IntrinsicChecksum implements OggChecksum {
    /** CRC32 starts from all ones. These four bytes bring its register to zero, where Ogg's starts. */
    private static final byte[] CLEARING_BYTES = {-1, -1, -1, -1};

    private static final int CHUNK_SIZE = 16 << 10;

    private final CRC32 crc = new CRC32();
    private final ByteBuffer chunk = ByteBuffer.allocateDirect(CHUNK_SIZE).order(ByteOrder.nativeOrder());
    private final LongBuffer chunkAsLongs = chunk.asLongBuffer();
    private final long[] longs = new long[CHUNK_SIZE / Long.BYTES];

    IntrinsicChecksum() {}

    /** Makes this the checksum of all Ogg reading and writing in the process. */
    public static void install() {
        OggChecksum.install(IntrinsicChecksum::new);
    }

    @Override
    public int of(byte[] bytes, int count) {
        crc.reset();
        crc.update(CLEARING_BYTES, 0, CLEARING_BYTES.length);
        LongBuffer words =
                ByteBuffer.wrap(bytes, 0, count).order(ByteOrder.nativeOrder()).asLongBuffer();
        while (words.hasRemaining()) {
            int step = Math.min(longs.length, words.remaining());
            words.get(longs, 0, step);
            mirror(longs, step);
            chunkAsLongs.put(0, longs, 0, step);
            crc.update(chunk.clear().limit(step * Long.BYTES));
        }
        for (int i = count - count % Long.BYTES; i < count; i++) {
            crc.update(Integer.reverse(bytes[i]) >>> 24);
        }
        return Integer.reverse(~(int) crc.getValue());
    }

    /** Over an array of longs, which is quick under either compiler. {@code file-command.flags} names it. */
    private static void mirror(long[] longs, int count) {
        for (int i = 0; i < count; i++) {
            long bits = longs[i];
            bits = (bits & 0x5555555555555555L) << 1 | (bits >>> 1 & 0x5555555555555555L);
            bits = (bits & 0x3333333333333333L) << 2 | (bits >>> 2 & 0x3333333333333333L);
            bits = (bits & 0x0F0F0F0F0F0F0F0FL) << 4 | (bits >>> 4 & 0x0F0F0F0F0F0F0F0FL);
            longs[i] = bits;
        }
    }
}
