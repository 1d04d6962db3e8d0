package dev.anxstudio.media.codec;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Payload;

/** Looks into the frames of H.264 and HEVC. */
public final class NalUnits {
    private static final int LENGTH_SIZE_AT = 4;
    private static final int SLICE = 1;
    private static final int IDR_SLICE = 5;

    private NalUnits() {}

    public static boolean usedBy(Codec codec) {
        return codec == Codec.H264 || codec == Codec.HEVC;
    }

    /** Whether a frame of H.264 has a slice that is not an IDR's, so that frames after it may refer to those before. */
    static boolean isOpen(Payload frame, byte[] config) {
        int lengthSize = config.length > LENGTH_SIZE_AT ? (config[LENGTH_SIZE_AT] & 3) + 1 : 4;
        int at = 0;
        while (frame.size() - at > lengthSize) {
            byte[] header = frame.slice(at, lengthSize + 1).bytes();
            int length = 0;
            for (int i = 0; i < lengthSize; i++) {
                length = length << 8 | (header[i] & 0xFF);
            }
            if (length < 0 || length > frame.size() - at - lengthSize) {
                break;
            }
            int type = header[lengthSize] & 0x1F;
            if (type >= SLICE && type <= IDR_SLICE) {
                return type != IDR_SLICE;
            }
            at += lengthSize + length;
        }
        return false;
    }
}
