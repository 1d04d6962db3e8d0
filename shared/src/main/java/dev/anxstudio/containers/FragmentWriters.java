package dev.anxstudio.containers;

import dev.anxstudio.containers.flac.VerbatimFlac;
import dev.anxstudio.containers.matroska.WebmFragments;
import dev.anxstudio.containers.mp4.Mp4Fragments;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.List;

/** Chooses the wrapping in which browsers' Media Source Extensions take a track. */
public final class FragmentWriters {
    private FragmentWriters() {}

    /**
     * The wrappings to offer a browser, best first. There are none for Theora and Speex.
     */
    public static List<FragmentWriter> of(Track track) {
        return switch (track.codec()) {
            case H264, HEVC, AAC, FLAC -> List.of(new Mp4Fragments(track));
            case VP9, AV1, OPUS -> List.of(new Mp4Fragments(track), new WebmFragments(track));
            case VP8, VORBIS -> List.of(new WebmFragments(track));
            case MP3 -> List.of(new Mp4Fragments(track), new BareMp3());
            case PCM, PCM_FLOAT ->
                VerbatimFlac.canWrap((Track.Audio) track.format()) ? List.of(new PcmAsFlac(track)) : List.of();
            case THEORA, SPEEX -> List.of();
        };
    }

    /** Chromium refuses MP3 in MP4, and takes the frames as they are. */
    private static final class BareMp3 implements FragmentWriter {
        @Override
        public String type() {
            return Codec.MP3.contentType();
        }

        @Override
        public byte[] initSegment() {
            return new byte[0];
        }

        @Override
        public byte[] mediaSegment(List<Packet> packets, long offset) {
            ByteWriter frames = new ByteWriter();
            for (Packet packet : packets) {
                packet.payload().writeTo(frames);
            }
            return frames.toBytes();
        }

        @Override
        public boolean holdsTimes() {
            return false;
        }
    }

    private static final class PcmAsFlac implements FragmentWriter {
        private final VerbatimFlac flac;
        private final FragmentWriter mp4;

        PcmAsFlac(Track track) {
            flac = new VerbatimFlac(track);
            mp4 = new Mp4Fragments(flac.track());
        }

        @Override
        public String type() {
            return mp4.type();
        }

        @Override
        public byte[] initSegment() {
            return mp4.initSegment();
        }

        @Override
        public byte[] mediaSegment(List<Packet> packets, long offset) {
            List<Packet> frames = flac.wrap(packets, offset);
            return frames.isEmpty() ? new byte[0] : mp4.mediaSegment(frames, offset);
        }
    }
}
