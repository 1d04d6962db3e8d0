package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import org.jspecify.annotations.Nullable;

/** A packet that a track's decoder turns into so many samples of silence, however often it is repeated. */
public record SilentPacket(Payload payload, int samples) {
    /** The syntactic elements of each AAC channel configuration, by their ids: 0 is one channel, 1 a pair, 3 the bass. */
    private static final String[] AAC_ELEMENTS = {"", "0", "1", "01", "010", "011", "0113", "01113"};

    private static final int AAC_LOW_COMPLEXITY = 2;
    private static final int AAC_PAIR = 1;
    private static final int AAC_END = 7;

    /** A channel with no bands: its gain, its window and three flags, all zero. */
    private static final int AAC_CHANNEL_BITS = 22;

    private static final int OPUS_MAPPING_FAMILY = 18;
    private static final int OPUS_CELT_20_MS = 0xF8;
    private static final int OPUS_SILENT_FRAME = 0xFFFE;

    /** Layer III with no checksum, at a bit rate that leaves room for the side information at every sample rate. */
    private static final int MP3_HEADER = 0xFFE3_4000;

    private static final int MP3_MONO = 0xC0;

    /** Null for a codec, or a kind of AAC, for which none is known. */
    public static @Nullable SilentPacket of(Track track) {
        return switch (track.codec()) {
            case AAC -> aac(Aac.parse(track.config().get(0)));
            case OPUS -> opus(track.config().get(0));
            case VORBIS -> vorbis(new Vorbis(track.config()));
            case MP3 -> mp3((Track.Audio) track.format());
            default -> null;
        };
    }

    private static @Nullable SilentPacket aac(Aac aac) {
        int layout = aac.channelConfiguration();
        if (aac.coreType() != AAC_LOW_COMPLEXITY || layout == 0 || layout >= AAC_ELEMENTS.length) {
            return null;
        }
        StringBuilder bits = new StringBuilder();
        int[] instances = new int[4];
        for (char digit : AAC_ELEMENTS[layout].toCharArray()) {
            int id = digit - '0';
            bits.append(binary(id, 3)).append(binary(instances[id]++, 4));
            bits.append("0".repeat(id == AAC_PAIR ? 1 + 2 * AAC_CHANNEL_BITS : AAC_CHANNEL_BITS));
        }
        bits.append(binary(AAC_END, 3));
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
        }
        return new SilentPacket(Payload.of(bytes), aac.frameSamples());
    }

    private static String binary(int value, int width) {
        return Integer.toBinaryString(1 << width | value).substring(1);
    }

    /** Of several streams, each but the last states its frame's length (RFC 6716, appendix B). */
    private static SilentPacket opus(byte[] head) {
        boolean mapped = head.length > OPUS_MAPPING_FAMILY + 1 && head[OPUS_MAPPING_FAMILY] != 0;
        ByteWriter packet = new ByteWriter();
        for (int more = mapped ? head[OPUS_MAPPING_FAMILY + 1] & 0xFF : 1; more > 1; more--) {
            packet.u8(OPUS_CELT_20_MS).u8(2).u16be(OPUS_SILENT_FRAME);
        }
        byte[] bytes = packet.u8(OPUS_CELT_20_MS).u16be(OPUS_SILENT_FRAME).toBytes();
        return new SilentPacket(Payload.of(bytes), Opus.samples(bytes));
    }

    /** Zeros choose the first mode, and mark each channel's floor as unused. */
    private static SilentPacket vorbis(Vorbis vorbis) {
        byte[] bytes = new byte[2 + vorbis.channels()];
        SampleCounter counter = vorbis.counter();
        counter.count(bytes);
        return new SilentPacket(Payload.of(bytes), counter.count(bytes));
    }

    /** Side information of zeros gives no granule any bits. */
    private static @Nullable SilentPacket mp3(Track.Audio audio) {
        for (int version : new int[] {0, 2, 3}) {
            for (int rate = 0; rate < 3; rate++) {
                Mp3Header header =
                        new Mp3Header(MP3_HEADER | version << 19 | rate << 10 | (audio.channels() == 1 ? MP3_MONO : 0));
                if (header.sampleRate() == audio.sampleRate()) {
                    ByteWriter frame = new ByteWriter().i32be(header.bits()).zeros(header.frameSize() - Mp3Header.SIZE);
                    return new SilentPacket(Payload.of(frame.toBytes()), Mp3Header.samplesAt(audio.sampleRate()));
                }
            }
        }
        return null;
    }
}
