package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** H.264 with start codes, as Chromium records it, brought into the form of {@link Codec#H264}. */
public final class H264ByteStream {
    private static final int SEQUENCE_PARAMETERS = 7;
    private static final int PICTURE_PARAMETERS = 8;
    private static final int FOUR_BYTE_LENGTHS = 0xFF;
    private static final int ONE_SEQUENCE_SET = 0xE1;

    private H264ByteStream() {}

    /** The {@code avcC} record for the parameter sets in a keyframe; empty if it lacks them. */
    public static byte[] config(byte[] keyframe) {
        byte[] sequence = new byte[0];
        byte[] picture = new byte[0];
        for (Payload unit : units(keyframe)) {
            int type = unit.prefix(1)[0] & 0x1F;
            sequence = type == SEQUENCE_PARAMETERS ? unit.bytes() : sequence;
            picture = type == PICTURE_PARAMETERS ? unit.bytes() : picture;
        }
        if (sequence.length < 4 || picture.length == 0) {
            return new byte[0];
        }
        ByteWriter record = new ByteWriter().u8(1).bytes(Arrays.copyOfRange(sequence, 1, 4));
        record.u8(FOUR_BYTE_LENGTHS).u8(ONE_SEQUENCE_SET).u16be(sequence.length).bytes(sequence);
        return record.u8(1).u16be(picture.length).bytes(picture).toBytes();
    }

    public static byte[] withLengths(byte[] frame) {
        ByteWriter converted = new ByteWriter();
        for (Payload unit : units(frame)) {
            unit.writeTo(converted.i32be(unit.size()));
        }
        return converted.toBytes();
    }

    /** A unit begins after the bytes 0, 0, 1, and never ends in a zero. */
    private static List<Payload> units(byte[] frame) {
        ByteSource source = ByteSource.of(frame);
        List<Payload> units = new ArrayList<>();
        int start = frame.length;
        for (int at = 0; at <= frame.length; at++) {
            if (at == frame.length || (frame[at] == 0 && ByteReader.matches(frame, at, "\0\0\1"))) {
                int end = at;
                while (end > start && frame[end - 1] == 0) {
                    end--;
                }
                if (end > start) {
                    units.add(new Payload(source, start, end - start));
                }
                start = at + 3;
            }
        }
        return units;
    }
}
