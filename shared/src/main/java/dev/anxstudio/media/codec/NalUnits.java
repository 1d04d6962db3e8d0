package dev.anxstudio.media.codec;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Payload;

/** Looks into the frames of H.264 and HEVC. */
public final class NalUnits {
    private static final int LENGTH_SIZE_AT = 4;
    private static final int SLICE = 1;
    private static final int IDR_SLICE = 5;
    private static final int SEI = 6;
    private static final int RECOVERY_POINT = 6;

    private NalUnits() {}

    public static boolean usedBy(Codec codec) {
        return codec == Codec.H264 || codec == Codec.HEVC;
    }

    /** Whether a frame of H.264 has a slice that is not an IDR's, so that frames after it may refer to those before. */
    static boolean isOpen(Payload frame, byte[] config) {
        int lengthSize = lengthSize(config);
        for (int at = 0, size; (size = unitSize(frame, at, lengthSize)) > 0; at += size) {
            int type = frame.from(at + lengthSize).prefix(1)[0] & 0x1F;
            if (type >= SLICE && type <= IDR_SLICE) {
                return type != IDR_SLICE;
            }
        }
        return false;
    }

    /** A frame of H.264 without the SEI that offers it as a place to start decoding, if it has one. */
    public static Payload withoutRecoveryPoint(Payload frame, byte[] config) {
        int lengthSize = lengthSize(config);
        for (int at = 0, size; (size = unitSize(frame, at, lengthSize)) > 0; at += size) {
            byte[] header = frame.from(at + lengthSize).prefix(2);
            if ((header[0] & 0x1F) == SEI && size > lengthSize + 1 && header[1] == RECOVERY_POINT) {
                return Payload.join(frame.slice(0, at), frame.from(at + size));
            }
        }
        return frame;
    }

    private static int lengthSize(byte[] config) {
        return config.length > LENGTH_SIZE_AT ? (config[LENGTH_SIZE_AT] & 3) + 1 : 4;
    }

    /** The size of the unit at an offset, with its length field; 0 if no whole unit is there. */
    private static int unitSize(Payload frame, int at, int lengthSize) {
        if (frame.size() - at <= lengthSize) {
            return 0;
        }
        int length = 0;
        for (byte b : frame.slice(at, lengthSize).bytes()) {
            length = length << 8 | (b & 0xFF);
        }
        return length < 0 || length > frame.size() - at - lengthSize ? 0 : lengthSize + length;
    }
}
