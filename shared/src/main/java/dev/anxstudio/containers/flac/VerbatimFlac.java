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
 * wider ones and floats are rounded to 24 bits, the most that browsers decode. More channels than FLAC has are mixed to one.
 */
public final class VerbatimFlac {
    private static final int MAX_CHANNELS = 8;
    private static final int MAX_SAMPLE_RATE = 655_350;
    private static final int MIN_BLOCK = 16;

    /** The most that the streamable subset (RFC 9639, section 7) allows at every rate. */
    private static final int MAX_BLOCK = 4608;

    private static final int RATE_IN_HERTZ = 13;
    private static final int RATE_IN_TENS = 14;
    private static final int VERBATIM_SUBFRAME = 0x02;
    private static final int FULL_SCALE = 1 << 23;

    private final Track pcm;
    private final Track.Audio audio;
    private final int channels;
    private final int inputWidth;
    private final int outputWidth;

    public VerbatimFlac(Track pcm) {
        this.pcm = pcm;
        this.audio = (Track.Audio) pcm.format();
        this.channels = mixesToMono(pcm) ? 1 : audio.channels();
        this.inputWidth = audio.bitsPerSample() / 8;
        this.outputWidth = inputWidth <= 2 ? 2 : 3;
    }

    public static boolean canWrap(Track.Audio audio) {
        return audio.sampleRate() <= MAX_SAMPLE_RATE;
    }

    /** Whether a track is PCM of more channels than FLAC has. */
    public static boolean mixesToMono(Track track) {
        boolean isPcm = track.codec() == Codec.PCM || track.codec() == Codec.PCM_FLOAT;
        return isPcm && ((Track.Audio) track.format()).channels() > MAX_CHANNELS;
    }

    public Track track() {
        long packed = (long) audio.sampleRate() << 44 | (channels - 1L) << 41 | (outputWidth * 8L - 1) << 36;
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
            // In equal blocks, so that none is left too short.
            int blocks = Math.max(1, (total + MAX_BLOCK - 1) / MAX_BLOCK);
            int size = (total + blocks - 1) / blocks;
            for (int first = 0; first < total; first += size) {
                int count = Math.min(size, total - first);
                long time = packet.presentationTime() + first;
                byte[] frame = frame(samples, first, count, Math.max(0, time + offset) & 0xF_FFFF_FFFFL);
                frames.add(new Packet(packet.track(), time, time, count, true, Payload.of(frame)));
            }
        }
        return frames;
    }

    private byte[] frame(byte[] samples, int first, int count, long number) {
        // The streamable subset has the rate in every frame, and WebKit needs it there. Code 0 refers to STREAMINFO.
        int rate = audio.sampleRate();
        int rateCode = rate <= 0xFFFF ? RATE_IN_HERTZ : rate % 10 == 0 ? RATE_IN_TENS : 0;
        ByteWriter uncommon = new ByteWriter().u16be(count - 1);
        if (rateCode != 0) {
            uncommon.u16be(rateCode == RATE_IN_HERTZ ? rate : rate / 10);
        }
        // Varying block sizes, stated in 16 bits; independent channels of 16 or 24 bits.
        byte[] start = {
            (byte) 0xFF, (byte) 0xF9, (byte) (0x70 | rateCode), (byte) ((channels - 1) << 4 | outputWidth << 2)
        };
        byte[] header = FlacFrameHeader.write(start, number, uncommon.toBytes());
        byte[] frame = Arrays.copyOf(header, header.length + channels * (1 + count * outputWidth) + 2);
        int at = header.length;
        for (int channel = 0; channel < channels; channel++) {
            frame[at++] = VERBATIM_SUBFRAME;
            for (int i = first; i < first + count; i++) {
                int sample = channels == audio.channels()
                        ? sample(samples, (i * channels + channel) * inputWidth)
                        : mixed(samples, i);
                frame[at++] = (byte) (sample >> 16);
                frame[at++] = (byte) (sample >> 8);
                if (outputWidth == 3) {
                    frame[at++] = (byte) sample;
                }
            }
        }
        return FlacChecksums.seal(frame);
    }

    private int mixed(byte[] samples, int index) {
        double sum = 0;
        for (int channel = 0; channel < audio.channels(); channel++) {
            sum += sample(samples, (index * audio.channels() + channel) * inputWidth);
        }
        return (int) (sum / audio.channels());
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
