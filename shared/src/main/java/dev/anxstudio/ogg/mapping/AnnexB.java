package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.mapping.Mapping.Frame;

/**
 * H.264 and HEVC as readers of OGM expect them: NAL units behind start codes, and the parameter sets before each
 * keyframe. A {@link TimingSei} in the frame holds what it takes to undo this exactly.
 *
 * <p>A four-byte start code takes the place of a four-byte length, so in both directions a frame's size is known
 * before its bytes are read.
 */
final class AnnexB {
    static final int START_CODE_SIZE = 4;

    private static final int H264_DELIMITER = 9;
    private static final int HEVC_DELIMITER = 35;
    private static final int MAX_DELIMITER_SIZE = START_CODE_SIZE + 3;
    private static final int AVCC_LENGTH_SIZE_AT = 4;
    private static final int HVCC_LENGTH_SIZE_AT = 21;

    private final boolean hevc;
    private final byte[] config;
    private final int lengthSize;
    private final Payload parameterSets;

    /** Takes the {@code avcC} or {@code hvcC} record. */
    AnnexB(boolean hevc, byte[] config) {
        this.hevc = hevc;
        this.config = config;
        ByteReader reader = new ByteReader(config, hevc ? "the hvcC record" : "the avcC record");
        this.lengthSize =
                (reader.seek(hevc ? HVCC_LENGTH_SIZE_AT : AVCC_LENGTH_SIZE_AT).u8() & 3) + 1;
        ByteWriter sets = new ByteWriter();
        int groups = hevc ? reader.u8() : 2;
        for (int group = 0; group < groups; group++) {
            int count = hevc ? reader.skip(1).u16be() : reader.u8() & (group == 0 ? 0x1F : 0xFF);
            for (int i = 0; i < count; i++) {
                sets.i32be(1).bytes(reader.bytes(reader.u16be()));
            }
        }
        this.parameterSets = Payload.of(sets.toBytes());
    }

    /** The configuration that goes with restored frames, whose lengths always have four bytes. */
    byte[] config() {
        byte[] restored = config.clone();
        restored[hevc ? HVCC_LENGTH_SIZE_AT : AVCC_LENGTH_SIZE_AT] |= 3;
        return restored;
    }

    Payload convert(Frame frame) {
        Payload original = lengthSize == START_CODE_SIZE ? frame.payload() : widened(frame.payload());
        Payload units = new Payload(new StartCodes(original), 0, original.size());
        Payload sets = parameterSets.slice(0, frame.keyframe() ? parameterSets.size() : 0);
        if (frame.delay() == 0 && sets.size() == 0) {
            return units;
        }
        return LazyPayload.of(TimingSei.size(hevc) + sets.size() + units.size(), () -> {
            Payload timing = Payload.of(new TimingSei(frame.delay(), sets.size()).toNalUnit(hevc));
            int delimiter = delimiterSize(units.prefix(MAX_DELIMITER_SIZE));
            return Payload.join(units.slice(0, delimiter), timing, sets, units.from(delimiter));
        });
    }

    Frame restore(Frame frame) {
        Payload packet = frame.payload();
        byte[] prefix = packet.prefix(MAX_DELIMITER_SIZE + TimingSei.size(hevc));
        int delimiter = delimiterSize(prefix);
        TimingSei timing = TimingSei.parse(prefix, delimiter, hevc);
        int added =
                timing == null ? 0 : Math.min(TimingSei.size(hevc) + timing.addedBytes(), packet.size() - delimiter);
        Payload units = added == 0 ? packet : Payload.join(packet.slice(0, delimiter), packet.from(delimiter + added));
        Payload restored = LazyPayload.of(units.size(), () -> Payload.of(withLengths(units.bytes())));
        return new Frame(frame.duration(), timing == null ? 0 : timing.delay(), frame.keyframe(), restored);
    }

    /** An access unit delimiter must stay first. It has a header and one byte. */
    private int delimiterSize(byte[] prefix) {
        int size = hevc ? MAX_DELIMITER_SIZE : MAX_DELIMITER_SIZE - 1;
        if (prefix.length < size) {
            return 0;
        }
        int header = prefix[START_CODE_SIZE];
        return (hevc ? (header >> 1 & 0x3F) == HEVC_DELIMITER : (header & 0x1F) == H264_DELIMITER) ? size : 0;
    }

    private Payload widened(Payload packet) {
        ByteReader reader = new ByteReader(packet.bytes(), "a video frame");
        ByteWriter writer = new ByteWriter();
        while (reader.remaining() > lengthSize) {
            int length = 0;
            for (int i = 0; i < lengthSize; i++) {
                length = length << 8 | reader.u8();
            }
            length = Math.min(length, reader.remaining());
            writer.i32be(length).bytes(reader.bytes(length));
        }
        return Payload.of(writer.toBytes());
    }

    /** Overwrites each start code with the length of the unit behind it. */
    private static byte[] withLengths(byte[] bytes) {
        int unit = START_CODE_SIZE;
        while (unit <= bytes.length) {
            int end = nextStartCode(bytes, unit);
            for (int i = 1; i <= START_CODE_SIZE; i++) {
                bytes[unit - i] = (byte) ((end - unit) >> (8 * (i - 1)));
            }
            unit = end + START_CODE_SIZE;
        }
        return bytes;
    }

    /** Looks at the last byte of each possible place; all but 0 and 1 rule out four places at once. */
    private static int nextStartCode(byte[] bytes, int from) {
        int last = from + START_CODE_SIZE - 1;
        while (last < bytes.length) {
            if (bytes[last] == 1 && bytes[last - 1] == 0 && bytes[last - 2] == 0 && bytes[last - 3] == 0) {
                return last - (START_CODE_SIZE - 1);
            }
            last += bytes[last] == 0 ? 1 : START_CODE_SIZE;
        }
        return bytes.length;
    }

    /** A length-prefixed frame, read as if it had start codes. */
    private record StartCodes(Payload frame) implements ByteSource {
        @Override
        public long length() {
            return frame.size();
        }

        @Override
        public void read(long position, byte[] into, int offset, int count) {
            frame.source().read(frame.position() + position, into, offset, count);
            int from = (int) position;
            int unit = 0;
            while (unit < from + count && unit <= frame.size() - START_CODE_SIZE) {
                int length = 0;
                for (int i = 0; i < START_CODE_SIZE; i++) {
                    int at = unit + i - from;
                    boolean inside = at >= 0 && at < count;
                    int value = inside
                            ? into[offset + at]
                            : frame.slice(unit + i, 1).bytes()[0];
                    length = length << 8 | (value & 0xFF);
                    if (inside) {
                        into[offset + at] = (byte) (i == START_CODE_SIZE - 1 ? 1 : 0);
                    }
                }
                unit = length < 0 || length > frame.size() ? frame.size() : unit + START_CODE_SIZE + length;
            }
        }
    }
}
