package dev.anxstudio.media.codec;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import org.jspecify.annotations.Nullable;

/** Uncompressed sound: which layouts can be carried, and how to bring the others' bytes into that order. */
public final class Pcm {
    /** How many sample frames go in a packet where the container has no packets of its own. */
    public static final int PACKET_FRAMES = 2048;

    private static final int MAX_CHANNELS = 255;

    /** How a container stores samples. */
    public enum Storage {
        /** As {@link Codec#PCM} has them. */
        LITTLE_ENDIAN,
        BIG_ENDIAN,
        /** One signed byte each. */
        SIGNED_BYTES,
        /** G.711, whose bytes stand for 16-bit samples exactly. */
        A_LAW,
        MU_LAW;

        /** The kind of G.711 that a WAVE format tag names; null for any other tag. */
        public static @Nullable Storage ofWaveTag(int tag) {
            return tag == 6 ? A_LAW : tag == 7 ? MU_LAW : null;
        }

        public boolean isCompanded() {
            return this == A_LAW || this == MU_LAW;
        }
    }

    private Pcm() {}

    /** The bytes in one sample of every channel; 0 for a track that is not PCM. */
    public static int frameSize(Track track) {
        boolean isPcm = track.codec() == Codec.PCM || track.codec() == Codec.PCM_FLOAT;
        return isPcm && track.format() instanceof Track.Audio audio
                ? audio.channels() * (audio.bitsPerSample() / 8)
                : 0;
    }

    /** The bytes that a container stores for one sample of every channel. */
    public static int storedFrameSize(Track track, Storage storage) {
        return frameSize(track) / (storage.isCompanded() ? 2 : 1);
    }

    public static boolean canCarry(Codec codec, Track.Audio audio) {
        int bits = audio.bitsPerSample();
        boolean fits = codec == Codec.PCM_FLOAT ? bits == 32 || bits == 64 : bits % 8 == 0 && bits > 0 && bits <= 32;
        return fits && audio.channels() > 0 && audio.channels() <= MAX_CHANNELS;
    }

    /** A name for a layout that cannot be carried. */
    public static String describe(Track.Audio audio) {
        return audio.channels() + "-channel, " + audio.bitsPerSample() + "-bit PCM";
    }

    /** The samples in the form that {@link Codec} gives. */
    public static Payload normalise(Payload stored, Storage storage, Track track) {
        if (storage == Storage.LITTLE_ENDIAN) {
            return stored;
        }
        byte[] bytes = stored.bytes();
        if (storage.isCompanded()) {
            return Payload.of(expand(bytes, storage == Storage.A_LAW));
        }
        int width = ((Track.Audio) track.format()).bitsPerSample() / 8;
        for (int at = 0; at + width <= bytes.length; at += width) {
            if (storage == Storage.SIGNED_BYTES) {
                bytes[at] = (byte) (bytes[at] ^ 0x80);
            }
            for (int i = 0; i < width / 2; i++) {
                byte swapped = bytes[at + i];
                bytes[at + i] = bytes[at + width - 1 - i];
                bytes[at + width - 1 - i] = swapped;
            }
        }
        return Payload.of(bytes);
    }

    /** Each code has a sign, three bits of exponent and four of mantissa, with some or all bits inverted. */
    private static byte[] expand(byte[] codes, boolean aLaw) {
        byte[] samples = new byte[2 * codes.length];
        for (int i = 0; i < codes.length; i++) {
            int code = codes[i] ^ (aLaw ? 0x55 : 0xFF);
            int exponent = code >> 4 & 7;
            int mantissa = code & 15;
            int magnitude;
            if (aLaw) {
                magnitude = exponent == 0 ? (mantissa << 4) + 8 : ((mantissa << 4) + 0x108) << (exponent - 1);
            } else {
                magnitude = (((mantissa << 3) + 0x84) << exponent) - 0x84;
            }
            int sample = codes[i] < 0 ? magnitude : -magnitude;
            samples[2 * i] = (byte) sample;
            samples[2 * i + 1] = (byte) (sample >> 8);
        }
        return samples;
    }
}
