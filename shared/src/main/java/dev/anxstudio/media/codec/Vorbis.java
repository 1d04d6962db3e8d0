package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.List;

/** What the Vorbis identification and setup headers say about the sound and the lengths of packets. */
public final class Vorbis {
    public static final String MAGIC = "\1vorbis";

    private static final int MODE_BITS = 41;
    private static final int MAX_MODES = 64;

    private final int channels;
    private final int sampleRate;
    private final int shortBlock;
    private final int longBlock;
    private final boolean[] modeIsLong;

    /** Reads the three header packets. */
    public Vorbis(List<byte[]> headers) {
        if (headers.size() != 3 || !ByteReader.matches(headers.get(2), 0, "\5vorbis")) {
            throw InputException.malformed(Location.NONE, "the Vorbis setup header is missing");
        }
        ByteReader ident = new ByteReader(headers.get(0), "the Vorbis header").seek(11);
        channels = ident.u8();
        sampleRate = ident.i32le();
        int exponents = ident.skip(12).u8();
        shortBlock = 1 << (exponents & 15);
        longBlock = 1 << (exponents >> 4);
        if (channels == 0 || sampleRate <= 0) {
            throw ident.malformed("has no channels or no sample rate");
        }
        modeIsLong = readModes(headers.get(2));
    }

    public int channels() {
        return channels;
    }

    public int sampleRate() {
        return sampleRate;
    }

    /** The most samples that a packet can hold. */
    public int longestPacket() {
        return longBlock / 2;
    }

    /** A new counter. A packet yields a quarter of its own block and a quarter of the one before. */
    public SampleCounter counter() {
        int modeMask = (1 << (32 - Integer.numberOfLeadingZeros(modeIsLong.length - 1))) - 1;
        return new SampleCounter() {
            private int previous;

            @Override
            public int count(byte[] prefix) {
                if (prefix.length == 0 || (prefix[0] & 1) != 0 || (prefix[0] >> 1 & modeMask) >= modeIsLong.length) {
                    return 0;
                }
                int block = modeIsLong[prefix[0] >> 1 & modeMask] ? longBlock : shortBlock;
                int samples = ((previous == 0 ? block : previous) + block) / 4;
                previous = block;
                return samples;
            }
        };
    }

    /**
     * The modes end the setup header, so they are read backwards from its framing bit, which spares parsing the
     * codebooks. A mode is a block flag, 32 zero bits and a mapping number; their count less one precedes them.
     */
    private static boolean[] readModes(byte[] setup) {
        int end = setup.length * 8 - 1;
        while (end > 0 && bits(setup, end, 1) == 0) {
            end--;
        }
        int count = 0;
        for (int candidate = 1; candidate <= MAX_MODES; candidate++) {
            int mode = end - candidate * MODE_BITS;
            if (mode < 6 || bits(setup, mode + 1, 32) != 0 || bits(setup, mode + 33, 8) >= MAX_MODES) {
                break;
            }
            if (bits(setup, mode - 6, 6) + 1 == candidate) {
                count = candidate;
            }
        }
        if (count == 0) {
            throw InputException.malformed(Location.NONE, "the Vorbis setup header has no modes");
        }
        boolean[] isLong = new boolean[count];
        for (int i = 0; i < count; i++) {
            isLong[i] = bits(setup, end - (count - i) * MODE_BITS, 1) == 1;
        }
        return isLong;
    }

    /** Vorbis packs bits from the low end of each byte. */
    private static int bits(byte[] bytes, int position, int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value |= (bytes[(position + i) >> 3] >> ((position + i) & 7) & 1) << i;
        }
        return value;
    }
}
