package dev.anxstudio.files;

import dev.anxstudio.ogg.page.Checksum;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * Ogg's checksum by way of {@link CRC32}, for which the JVM uses processor instructions. The two have the same
 * polynomial and opposite bit orders, so each byte is mirrored on the way in, and the result on the way out.
 */
public final class IntrinsicChecksum implements Checksum {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    /** CRC32 starts from all ones. These four bytes bring its register to zero, where Ogg's starts. */
    private static final byte[] CLEARING_BYTES = {-1, -1, -1, -1};

    private static final int CHUNK_SIZE = 4096;

    private final CRC32 crc = new CRC32();
    private final byte[] chunk = new byte[CHUNK_SIZE];

    IntrinsicChecksum() {}

    /** Makes this the checksum of all Ogg reading and writing in the process. */
    public static void install() {
        Checksum.install(IntrinsicChecksum::new);
    }

    @Override
    public int of(byte[] bytes, int count) {
        crc.reset();
        crc.update(CLEARING_BYTES, 0, CLEARING_BYTES.length);
        for (int done = 0; done < count; done += CHUNK_SIZE) {
            int step = Math.min(CHUNK_SIZE, count - done);
            System.arraycopy(bytes, done, chunk, 0, step);
            mirror(chunk, step);
            crc.update(chunk, 0, step);
        }
        return Integer.reverse(~(int) crc.getValue());
    }

    /** In place and in whole longs, which is a loop that the compiler turns into vector instructions. */
    private static void mirror(byte[] bytes, int count) {
        for (int i = 0; i < count; i += Long.BYTES) {
            long bits = (long) LONGS.get(bytes, i);
            bits = (bits & 0x5555555555555555L) << 1 | (bits >>> 1 & 0x5555555555555555L);
            bits = (bits & 0x3333333333333333L) << 2 | (bits >>> 2 & 0x3333333333333333L);
            bits = (bits & 0x0F0F0F0F0F0F0F0FL) << 4 | (bits >>> 4 & 0x0F0F0F0F0F0F0F0FL);
            LONGS.set(bytes, i, bits);
        }
    }
}
