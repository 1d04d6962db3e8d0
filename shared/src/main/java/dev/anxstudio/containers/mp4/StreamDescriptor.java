package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;

/** The content of an {@code esds} box (ISO/IEC 14496-1): which MPEG codec this is, and its configuration. */
record StreamDescriptor(int objectType, byte[] config) {
    static final int AAC = 0x40;
    static final int MPEG_2_AUDIO = 0x69;
    static final int MPEG_1_AUDIO = 0x6B;

    private static final int STREAM_TAG = 3;
    private static final int DECODER_TAG = 4;
    private static final int CONFIG_TAG = 5;
    private static final int SYNC_LAYER_TAG = 6;
    private static final int DEPENDS_FLAG = 0x80;
    private static final int URL_FLAG = 0x40;
    private static final int CLOCK_FLAG = 0x20;
    private static final int AUDIO_STREAM = 0x15;

    static StreamDescriptor read(Box esds) {
        ByteReader reader = esds.read().skip(4);
        enter(reader, STREAM_TAG);
        int flags = reader.skip(2).u8();
        reader.skip((flags & DEPENDS_FLAG) != 0 ? 2 : 0);
        reader.skip((flags & URL_FLAG) != 0 ? reader.u8() : 0);
        reader.skip((flags & CLOCK_FLAG) != 0 ? 2 : 0);
        enter(reader, DECODER_TAG);
        StreamDescriptor bare = new StreamDescriptor(reader.u8(), new byte[0]);
        return bare.isAac()
                ? new StreamDescriptor(bare.objectType, reader.bytes(enter(reader.skip(12), CONFIG_TAG)))
                : bare;
    }

    boolean isAac() {
        return objectType == AAC || (objectType >= 0x66 && objectType <= 0x68);
    }

    boolean isMp3() {
        return objectType == MPEG_1_AUDIO || objectType == MPEG_2_AUDIO;
    }

    String codecName() {
        return switch (objectType) {
            case 0x20 -> "MPEG-4 Part 2";
            case 0x60, 0x61, 0x62, 0x63, 0x64, 0x65 -> "MPEG-2";
            case 0x6A -> "MPEG-1";
            case 0x6C -> "Motion JPEG";
            case 0x6D -> "PNG";
            case 0xA5 -> "AC-3";
            case 0xA9 -> "DTS";
            case 0xDD -> "Vorbis-in-MP4";
            default -> "MPEG object type " + objectType;
        };
    }

    byte[] toAudioBox() {
        // The buffer size and the bit rates are left unstated.
        ByteWriter decoder = new ByteWriter().u8(objectType).u8(AUDIO_STREAM).zeros(11);
        if (config.length > 0) {
            decoder.bytes(descriptor(CONFIG_TAG, config));
        }
        ByteWriter stream = new ByteWriter().zeros(3).bytes(descriptor(DECODER_TAG, decoder.toBytes()));
        stream.bytes(descriptor(SYNC_LAYER_TAG, new byte[] {2}));
        return BoxWriter.full("esds", 0, 0, descriptor(STREAM_TAG, stream.toBytes()));
    }

    /** Reads a descriptor's tag and returns its size, which has seven bits in each of up to four bytes. */
    private static int enter(ByteReader reader, int tag) {
        if (reader.u8() != tag) {
            throw reader.malformed("lacks descriptor " + tag);
        }
        int size = 0;
        int part = 0x80;
        for (int i = 0; i < 4 && part >= 0x80; i++) {
            part = reader.u8();
            size = size << 7 | (part & 0x7F);
        }
        return size;
    }

    private static byte[] descriptor(int tag, byte[] content) {
        ByteWriter writer = new ByteWriter().u8(tag);
        for (int shift = 21; shift > 0; shift -= 7) {
            writer.u8(0x80 | content.length >> shift);
        }
        return writer.u8(content.length & 0x7F).bytes(content).toBytes();
    }
}
