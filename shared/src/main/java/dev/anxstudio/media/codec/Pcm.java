package dev.anxstudio.media.codec;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;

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
        SIGNED_BYTES
    }

    private Pcm() {}

    /** The bytes in one sample of every channel; 0 for a track that is not PCM. */
    public static int frameSize(Track track) {
        boolean isPcm = track.codec() == Codec.PCM || track.codec() == Codec.PCM_FLOAT;
        return isPcm && track.format() instanceof Track.Audio audio
                ? audio.channels() * (audio.bitsPerSample() / 8)
                : 0;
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
}
