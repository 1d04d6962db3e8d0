package dev.anxstudio.client.worker.playback;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Audio packets, with silence in gaps. */
final class AudioPacketQueue extends PacketQueue {
    private static final int SILENCE_RATE = 8000;
    private static final int SILENCE_SAMPLE_BYTES = 2;
    private static final int SILENCE_PACKET_SAMPLES = 2000;

    /** FLAC, in which browsers get PCM, has no shorter block. */
    private static final int FEWEST_SAMPLES = 16;

    /** More than any codec needs to settle after a seek. */
    private static final double PREROLL_SECONDS = 1;

    static final Track SILENCE =
            new Track(Codec.PCM, SILENCE_RATE, List.of(), new Track.Audio(SILENCE_RATE, 1, 16, 0), "", null);

    AudioPacketQueue(Track track, double from) {
        super(track, from);
    }

    @Override
    void accept(Packet packet) {
        if (seconds(packet.decodeTime() + packet.duration()) > from - PREROLL_SECONDS) {
            add(packet);
        }
    }

    @Override
    void fill(double until, @Nullable Packet upcoming) {
        long end = Math.round(until * SILENCE_RATE);
        for (long at = Math.round(covered() * SILENCE_RATE); end - at >= FEWEST_SAMPLES; at += SILENCE_PACKET_SAMPLES) {
            int samples = (int) Math.min(SILENCE_PACKET_SAMPLES, end - at);
            add(
                    SILENCE,
                    true,
                    new Packet(0, at, at, samples, true, Payload.of(new byte[samples * SILENCE_SAMPLE_BYTES])));
        }
        coverUntil(until);
    }
}
