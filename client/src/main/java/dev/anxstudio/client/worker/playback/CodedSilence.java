package dev.anxstudio.client.worker.playback;

import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.SilentPacket;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@link AudioPacketQueue#SILENCE} in the codec of the track whose gap it fills, so that the source buffer need
 * not change its type. WebKitGTK's cannot.
 */
final class CodedSilence implements FragmentWriter {
    private final Track track;
    private final FragmentWriter writer;
    private final SilentPacket silence;
    private final double step;

    /** Where the last packet ended, in the track's ticks. */
    private double next = Double.NEGATIVE_INFINITY;

    private CodedSilence(Track track, FragmentWriter writer, SilentPacket silence) {
        this.track = track;
        this.writer = writer;
        this.silence = silence;
        step = (double) silence.samples() * track.timescale() / ((Track.Audio) track.format()).sampleRate();
    }

    /** FLAC, for a codec that has no silent packet. */
    static FragmentWriter of(Track track, FragmentWriter writer) {
        SilentPacket silence = SilentPacket.of(track);
        return silence == null ? ChunkEncoder.flacSilence() : new CodedSilence(track, writer, silence);
    }

    @Override
    public String type() {
        return writer.type();
    }

    /** The track's own still holds. */
    @Override
    public byte[] initSegment() {
        return new byte[0];
    }

    @Override
    public byte[] mediaSegment(List<Packet> gap, long offset) {
        double scale = (double) track.timescale() / AudioPacketQueue.SILENCE.timescale();
        Packet last = gap.get(gap.size() - 1);
        double start = gap.get(0).decodeTime() * scale;
        double end = (last.decodeTime() + last.duration()) * scale;
        next = Math.abs(start - next) <= step ? next : start;
        List<Packet> packets = new ArrayList<>();
        for (; next + step / 2 < end; next += step) {
            long time = Math.round(next);
            packets.add(new Packet(0, time, time, (int) (Math.round(next + step) - time), true, silence.payload()));
        }
        return packets.isEmpty() ? new byte[0] : writer.mediaSegment(packets, Math.round(offset * scale));
    }
}
