package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.codec.Mp3Header;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The silent frame with which encoders begin an MP3 file, to say how long it is and how much of it is padding.
 *
 * @param frames how many follow this one; 0 if it does not say
 * @param bytes the size of all frames, this one included; 0 if it does not say
 * @param skip the samples to discard at the start: the encoder's delay and the decoder's
 * @param trim the samples to discard at the end
 */
record XingFrame(long frames, long bytes, int skip, int trim) {
    /** Decoders lag by this many samples, which LAME's two counts leave out. */
    static final int DECODER_DELAY = 529;

    static final int MAX_SKIP = 0xFFF + DECODER_DELAY;
    static final int TABLE_SIZE = 100;

    private static final int HAS_FRAMES = 1;
    private static final int HAS_BYTES = 2;
    private static final int HAS_TABLE = 4;
    private static final int HAS_QUALITY = 8;
    private static final int XING_SIZE = 120;
    private static final int LAME_SIZE = 36;
    private static final int LAME_DELAY_AT = 21;
    private static final int VBRI_AT = 36;

    /** Null if the frame is an ordinary one. Fraunhofer's VBRI frame serves the same end, and is read too. */
    static @Nullable XingFrame parse(Mp3Header header, byte[] frame) {
        // The fields may run past the end of a very small frame; they read as 0 there.
        ByteReader reader = new ByteReader(Arrays.copyOf(frame, VBRI_AT + XING_SIZE + LAME_SIZE), "the Xing frame");
        if (ByteReader.matches(frame, VBRI_AT, "VBRI")) {
            long bytes = reader.seek(VBRI_AT + 10).u32be();
            return new XingFrame(reader.u32be(), bytes, 0, 0);
        }
        String magic = reader.seek(header.sideInformationEnd()).text(4);
        if (!magic.equals("Xing") && !magic.equals("Info")) {
            return null;
        }
        int flags = reader.i32be();
        long frames = (flags & HAS_FRAMES) != 0 ? reader.u32be() : 0;
        long bytes = (flags & HAS_BYTES) != 0 ? reader.u32be() : 0;
        reader.skip((flags & HAS_TABLE) != 0 ? TABLE_SIZE : 0).skip((flags & HAS_QUALITY) != 0 ? 4 : 0);
        if (!List.of("LAME", "Lavf", "Lavc").contains(reader.text(4))) {
            return new XingFrame(frames, bytes, 0, 0);
        }
        int packed = reader.skip(LAME_DELAY_AT - 4).u24be();
        return new XingFrame(
                frames, bytes, (packed >> 12) + DECODER_DELAY, Math.max(0, (packed & 0xFFF) - DECODER_DELAY));
    }

    /** The header for such a frame in a stream: with the stream's own bit rate, or the next that gives it room. */
    static Mp3Header headerFor(Mp3Header model) {
        Mp3Header header = model.withBitRateIndex(model.bitRateIndex());
        while (header.frameSize() < header.sideInformationEnd() + XING_SIZE + LAME_SIZE) {
            header = header.withBitRateIndex(header.bitRateIndex() + 1);
        }
        return header;
    }

    /** The frame; {@code table} has, for each hundredth of the time, where it begins in 256ths of the bytes. */
    byte[] toBytes(Mp3Header header, boolean constantBitRate, byte[] table) {
        ByteWriter frame = new ByteWriter().i32be(header.bits()).zeros(header.sideInformationEnd() - Mp3Header.SIZE);
        frame.magic(constantBitRate ? "Info" : "Xing").i32be(HAS_FRAMES | HAS_BYTES | HAS_TABLE | HAS_QUALITY);
        frame.i32be((int) frames).i32be((int) bytes).bytes(table).i32be(0);
        if (skip > 0) {
            // Decoders heed the delay and the padding only under an encoder's name that they know.
            frame.magic("LAME").zeros(LAME_DELAY_AT - 4).u24be((skip - DECODER_DELAY) << 12 | (trim + DECODER_DELAY));
            frame.zeros(4).i32be((int) bytes).u16be(0);
            frame.u16be(checksum(frame.toBytes()));
        }
        return Arrays.copyOf(frame.toBytes(), header.frameSize());
    }

    private static int checksum(byte[] bytes) {
        int crc = 0;
        for (byte next : bytes) {
            crc ^= next & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >> 1 ^ ((crc & 1) * 0xA001);
            }
        }
        return crc;
    }
}
