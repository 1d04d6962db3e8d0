package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.CodecParameter;
import dev.anxstudio.media.codec.Opus;
import java.util.List;

/** WebM segments, for VP8 and Vorbis, which MP4 does not hold, and for VP9, AV1 and Opus. */
public final class WebmFragments implements FragmentWriter {
    private static final int TRACK_NUMBER = 1;

    private final Track track;

    /** Opus loses its pre-skip, which is already in the packets' times. */
    public WebmFragments(Track track) {
        this.track = track.codec() == Codec.OPUS ? Opus.withPreSkip(track, 0) : track;
    }

    @Override
    public String type() {
        return (track.codec().isVideo() ? "video" : "audio") + "/webm; codecs=\"" + CodecParameter.of(track) + "\"";
    }

    @Override
    public byte[] initSegment() {
        EbmlWriter entry = HeaderElements.trackEntry(track, TRACK_NUMBER, 0);
        return HeaderElements.ebml("webm")
                .openEnded(EbmlId.SEGMENT)
                .master(EbmlId.INFO, HeaderElements.info())
                .master(EbmlId.TRACKS, new EbmlWriter().master(EbmlId.TRACK_ENTRY, entry))
                .toBytes();
    }

    /** Every block states its duration, or the browser would have to guess where the segment ends. */
    @Override
    public byte[] mediaSegment(List<Packet> packets, long offset) {
        ByteWriter segment = new ByteWriter();
        ClusterBuffer cluster = new ClusterBuffer(milliseconds(packets.get(0).presentationTime() + offset));
        for (Packet packet : packets) {
            long start = milliseconds(packet.presentationTime() + offset);
            long end = milliseconds(packet.presentationTime() + offset + packet.duration());
            if (!cluster.reaches(start)) {
                cluster.writeTo(segment);
                cluster = new ClusterBuffer(start);
            }
            cluster.add(TRACK_NUMBER, start, packet, new EbmlWriter().unsigned(EbmlId.BLOCK_DURATION, end - start));
        }
        cluster.writeTo(segment);
        return segment.toBytes();
    }

    private long milliseconds(long ticks) {
        return Ticks.rescale(ticks, track.timescale(), HeaderElements.TIMESCALE);
    }
}
