package dev.anxstudio.containers.mp4;

import dev.anxstudio.containers.remux.RemuxTarget;
import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;

/** Writes MP4 with the {@code moov} box first, so that it plays while it downloads. Edit lists make cuts exact. */
final class Mp4Muxer implements Muxer {
    private static final List<Codec> AUDIO = List.of(Codec.AAC, Codec.MP3, Codec.OPUS, Codec.FLAC);
    private static final List<Codec> ALL = List.of(
            Codec.H264,
            Codec.HEVC,
            Codec.VP9,
            Codec.AV1,
            Codec.AAC,
            Codec.MP3,
            Codec.OPUS,
            Codec.FLAC,
            Codec.PCM,
            Codec.PCM_FLOAT);
    private static final long MAX_NARROW = 0xFFFF_FFFFL;
    private static final int WIDE_HEADER_SIZE = 16;

    private final RemuxTarget target;
    private final byte[] fileType;

    private Mp4Muxer(RemuxTarget target, byte[] fileType) {
        this.target = target;
        this.fileType = fileType;
    }

    static Mp4Muxer mp4() {
        return new Mp4Muxer(
                new RemuxTarget("MP4", RemuxTarget.Kind.EDITED, ALL), BoxWriter.fileType("isom", "isomiso2mp41"));
    }

    /** The sound alone. */
    static Mp4Muxer m4a() {
        return new Mp4Muxer(
                new RemuxTarget("M4A", RemuxTarget.Kind.AUDIO_TRACKS, AUDIO),
                BoxWriter.fileType("M4A ", "M4A isomiso2"));
    }

    @Override
    public boolean holdsSubtitles() {
        return true;
    }

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        TrackSelection selection = new TrackSelection(media, target, problems);
        selection.firstPacket();
        List<TrackWriter> writers = new ArrayList<>();
        for (Track track : selection.tracks()) {
            writers.add(new TrackWriter(track));
        }
        MovieMetadata metadata = new MovieMetadata(selection, problems);
        byte[] text = metadata.samples();
        long[] dataSize = {text.length};
        ChunkInterleaver.forEach(
                selection,
                chunk -> dataSize[0] += writers.get(chunk.get(0).track()).add(chunk, dataSize[0]));
        for (TrackWriter writer : writers) {
            writer.finish();
        }
        writers.removeIf(TrackWriter::isEmpty);
        writeHeaders(writers, metadata, dataSize[0], sink);
        sink.write(text);
        ChunkInterleaver.forEach(selection, chunk -> {
            for (Packet packet : chunk) {
                packet.payload().writeTo(sink);
            }
        });
    }

    /** The offsets in the movie depend on its size, but its size only on their width. */
    private void writeHeaders(List<TrackWriter> writers, MovieMetadata metadata, long dataSize, ByteSink sink) {
        long dataStart = (long) fileType.length + movie(writers, metadata, 0, false).length + BoxWriter.HEADER_SIZE;
        boolean wide = dataStart + dataSize > MAX_NARROW;
        ByteWriter dataHeader = new ByteWriter();
        if (wide) {
            dataStart = (long) fileType.length + movie(writers, metadata, 0, true).length + WIDE_HEADER_SIZE;
            dataHeader.i32be(1).magic("mdat").i64be(WIDE_HEADER_SIZE + dataSize);
        } else {
            dataHeader.i32be((int) (BoxWriter.HEADER_SIZE + dataSize)).magic("mdat");
        }
        sink.write(fileType);
        sink.write(movie(writers, metadata, dataStart, wide));
        sink.write(dataHeader.toBytes());
    }

    /** Edits are in the movie's ticks, so those are as fine as any track's. */
    private static byte[] movie(List<TrackWriter> writers, MovieMetadata metadata, long dataStart, boolean wide) {
        int timescale = 1000;
        for (TrackWriter writer : writers) {
            timescale = Math.max(timescale, writer.track().timescale());
        }
        byte[][] content = new byte[writers.size() + 2][];
        long duration = 0;
        List<Track> tracks = new ArrayList<>();
        writers.forEach(writer -> tracks.add(writer.track()));
        for (int id = 1; id <= writers.size(); id++) {
            TrackWriter writer = writers.get(id - 1);
            boolean enabled = Track.defaultIndex(tracks, writer.track().codec().isVideo()) == id - 1;
            content[id] = metadata.referring(writer.toBox(id, enabled, timescale, dataStart, wide), writers.size());
            duration = Math.max(duration, writer.duration(timescale));
        }
        content[0] = MovieBoxes.movieHeader(timescale, duration, writers.size() + metadata.trackCount());
        content[content.length - 1] = metadata.boxes(writers.size(), timescale, dataStart);
        return BoxWriter.box("moov", content);
    }
}
