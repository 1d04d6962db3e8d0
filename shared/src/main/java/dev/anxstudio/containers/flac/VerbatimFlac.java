package dev.anxstudio.containers.flac;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.codec.Pcm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Presents a PCM track as FLAC whose frames hold the samples uncompressed. Integers of up to 24 bits are kept exactly;
 * wider ones and floats are rounded to 24 bits, the most that browsers decode.
 */
public final class VerbatimFlac {
    private static final int MAX_CHANNELS = 8;
    private static final int MAX_SAMPLE_RATE = 655_350;
    private static final int MIN_BLOCK = 16;
    private static final int MAX_BLOCK = 16_384;
    private static final int VERBATIM_SUBFRAME = 0x02;
    private static final int FULL_SCALE = 1 << 23;

    private final Track pcm;
    private final Track.Audio audio;
    private final int inputWidth;
    private final int outputWidth;

    public VerbatimFlac(Track pcm) {
        this.pcm = pcm;
        this.audio = (Track.Audio) pcm.format();
        this.inputWidth = audio.bitsPerSample() / 8;
        this.outputWidth = inputWidth <= 2 ? 2 : 3;
    }

    public static boolean canWrap(Track.Audio audio) {
        return audio.channels() <= MAX_CHANNELS && audio.sampleRate() <= MAX_SAMPLE_RATE;
    }

    public Track track() {
        long packed = (long) audio.sampleRate() << 44 | (audio.channels() - 1L) << 41 | (outputWidth * 8L - 1) << 36;
        ByteWriter streamInfo = new ByteWriter().u16be(MIN_BLOCK).u16be(MAX_BLOCK);
        byte[] config = streamInfo.zeros(6).i64be(packed).zeros(16).toBytes();
        return new Track(
                Codec.FLAC, pcm.timescale(), List.of(config), Flac.parse(config).format(), pcm.language(), null);
    }

    /** The frames for these packets; {@code offset} is added to their times to number them. */
    public List<Packet> wrap(List<Packet> packets, long offset) {
        List<Packet> frames = new ArrayList<>();
        for (Packet packet : packets) {
            byte[] samples = packet.payload().bytes();
            int total = samples.length / Pcm.frameSize(pcm);
            for (int first = 0; first < total; first += MAX_BLOCK) {
                int count = Math.min(MAX_BLOCK, total - first);
                long time = packet.presentationTime() + first;
                byte[] frame = frame(samples, first, count, Math.max(0, time + offset) & 0xF_FFFF_FFFFL);
                frames.add(new Packet(packet.track(), time, time, count, true, Payload.of(frame)));
            }
        }
        return frames;
    }

    private byte[] frame(byte[] samples, int first, int count, long number) {
        int channels = audio.channels();
        // Varying block sizes, stated in 16 bits; STREAMINFO's rate; independent channels of 16 or 24 bits.
        byte[] start = {(byte) 0xFF, (byte) 0xF9, 0x70, (byte) ((channels - 1) << 4 | outputWidth << 2)};
        byte[] header = FlacFrameHeader.write(
                start, number, new ByteWriter().u16be(count - 1).toBytes());
        byte[] frame = Arrays.copyOf(header, header.length + channels * (1 + count * outputWidth) + 2);
        int at = header.length;
        for (int channel = 0; channel < channels; channel++) {
            frame[at++] = VERBATIM_SUBFRAME;
            for (int i = first; i < first + count; i++) {
                int sample = sample(samples, (i * channels + channel) * inputWidth);
                frame[at++] = (byte) (sample >> 16);
                frame[at++] = (byte) (sample >> 8);
                if (outputWidth == 3) {
                    frame[at++] = (byte) sample;
                }
            }
        }
        return FlacChecksums.seal(frame);
    }

    /** The sample at this byte, scaled to 24 bits. */
    private int sample(byte[] samples, int at) {
        int high = 0;
        for (int i = Math.max(0, inputWidth - 4); i < inputWidth; i++) {
            high = high >>> 8 | samples[at + i] << 24;
        }
        if (pcm.codec() == Codec.PCM) {
            return (inputWidth == 1 ? high ^ Integer.MIN_VALUE : high) >> 8;
        }
        // A double's upper half has 20 bits of its fraction, and the next byte the rest that matters.
        double value = inputWidth == 4
                ? Float.intBitsToFloat(high)
                : Double.longBitsToDouble((long) high << 32 | (samples[at + 3] & 0xFFL) << 24);
        return (int) Math.max(-FULL_SCALE, Math.min(FULL_SCALE - 1, Math.floor(value * FULL_SCALE + 0.5)));
    }
}
