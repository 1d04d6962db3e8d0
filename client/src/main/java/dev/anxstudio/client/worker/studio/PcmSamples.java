package dev.anxstudio.client.worker.studio;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;

/** Reads uncompressed sound, which needs no decoder. */
final class PcmSamples {
    private static final float FULL_SCALE = 32_768;

    private PcmSamples() {}

    /** Delivers every channel of a packet that starts at {@code seconds}. */
    static void read(Track track, byte[] packet, double seconds, SoundSink sink) {
        Track.Audio audio = (Track.Audio) track.format();
        int width = audio.bitsPerSample() / Byte.SIZE;
        int stride = width * audio.channels();
        boolean floating = track.codec() == Codec.PCM_FLOAT;
        float[] samples = new float[packet.length / stride];
        for (int channel = 0; channel < audio.channels(); channel++) {
            for (int i = 0; i < samples.length; i++) {
                int at = i * stride + channel * width;
                samples[i] = floating ? floating(packet, at, width) : integer(packet, at, width);
            }
            sink.add(channel, audio.channels(), seconds, audio.sampleRate(), samples, samples.length);
        }
    }

    /** A float holds the top 24 bits. */
    private static float integer(byte[] bytes, int at, int width) {
        if (width == 1) {
            return ((bytes[at] & 0xFF) - 128) / 128f;
        }
        float fraction = width > 2 ? (bytes[at + width - 3] & 0xFF) / 256f : 0;
        return ((bytes[at + width - 1] << 8 | (bytes[at + width - 2] & 0xFF)) + fraction) / FULL_SCALE;
    }

    private static float floating(byte[] bytes, int at, int width) {
        int top = word(bytes, at + width - Integer.BYTES);
        return width == Float.BYTES ? Float.intBitsToFloat(top) : (float) Double.longBitsToDouble((long) top << 32);
    }

    private static int word(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24;
    }
}
