package dev.anxstudio.containers.matroska;

import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.AudioClock;
import dev.anxstudio.media.codec.Opus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Groups packets into clusters, and records what the headers must say of them. One instance makes one pass. */
final class ClusterWriter {
    private static final int MIN_MILLISECONDS = 500;
    private static final int MAX_MILLISECONDS = 5000;
    private static final int MAX_SIZE = 5 << 20;

    private final List<Track> tracks;
    private final Consumer<ClusterBuffer> consumer;
    private final ArrayDeque<SubtitleWriter.TextBlock> subtitles;
    private final long[] delays;
    private final @Nullable AudioClock[] clocks;
    private final List<CuePoint> cuePoints = new ArrayList<>();

    /** The first video track, whose keyframes begin clusters; or else the first track. */
    private int cueTrack;

    private @Nullable ClusterBuffer cluster;
    private long size;
    private double endSeconds;

    private record CuePoint(long time, long offset) {}

    /** Reads every packet, and hands each cluster to {@code consumer} when it is full. */
    ClusterWriter(
            TrackSelection selection, List<SubtitleWriter.TextBlock> subtitles, Consumer<ClusterBuffer> consumer) {
        this.subtitles = new ArrayDeque<>(subtitles);
        this.tracks = selection.tracks();
        this.consumer = consumer;
        delays = new long[tracks.size()];
        clocks = new AudioClock[tracks.size()];
        for (int i = tracks.size() - 1; i >= 0; i--) {
            cueTrack = tracks.get(i).codec().isVideo() ? i : cueTrack;
        }
        PacketReader reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            add(packet);
        }
        addSubtitles(Long.MAX_VALUE);
        close();
    }

    private void addSubtitles(long before) {
        while (!subtitles.isEmpty() && subtitles.element().time() < before) {
            SubtitleWriter.TextBlock block = subtitles.remove();
            if (cluster == null || !cluster.reaches(block.time())) {
                close();
                cluster = new ClusterBuffer(block.time());
            }
            block.addTo(cluster);
        }
    }

    /** The bytes of all clusters. */
    long size() {
        return size;
    }

    double endSeconds() {
        return endSeconds;
    }

    /** The samples before time 0 in a track, by which its blocks' times are late. */
    long delay(int track) {
        return delays[track];
    }

    /** The {@code Cues} element, or nothing, for clusters that begin this far into the segment. */
    byte[] cues(long clustersStart) {
        EbmlWriter points = new EbmlWriter();
        for (CuePoint point : cuePoints) {
            EbmlWriter place = new EbmlWriter().unsigned(EbmlId.CUE_TRACK, cueTrack + 1);
            place.unsigned(EbmlId.CUE_CLUSTER_POSITION, clustersStart + point.offset);
            points.master(
                    EbmlId.CUE_POINT,
                    new EbmlWriter().unsigned(EbmlId.CUE_TIME, point.time).master(EbmlId.CUE_TRACK_POSITIONS, place));
        }
        return cuePoints.isEmpty()
                ? new byte[0]
                : new EbmlWriter().master(EbmlId.CUES, points).toBytes();
    }

    private void add(Packet packet) {
        Track track = tracks.get(packet.track());
        EbmlWriter extras = track.codec().isVideo() ? null : audioExtras(track, packet);
        long ticks = packet.presentationTime() + delays[packet.track()];
        // What is left before 0 are the frames of an open group of pictures, which cannot be decoded. An empty
        // Theora packet says that the picture stays, which here the next block's time does.
        if (ticks < 0 || packet.payload().size() == 0) {
            return;
        }
        long time = Ticks.rescale(ticks, track.timescale(), HeaderElements.TIMESCALE);
        addSubtitles(time);
        boolean seekable = packet.track() == cueTrack && packet.keyframe();
        int longest = seekable && track.codec().isVideo() ? MIN_MILLISECONDS : MAX_MILLISECONDS;
        ClusterBuffer current = cluster;
        if (current == null
                || !current.reaches(time)
                || time - current.time() >= longest
                || current.contentSize() >= MAX_SIZE) {
            close();
            current = new ClusterBuffer(time);
            cluster = current;
        }
        if (seekable && (cuePoints.isEmpty() || cuePoints.get(cuePoints.size() - 1).offset != size)) {
            cuePoints.add(new CuePoint(time, size));
        }
        current.add(packet.track() + 1, time, packet, extras);
        endSeconds = Math.max(endSeconds, (double) (packet.presentationTime() + packet.duration()) / track.timescale());
    }

    /** The padding to discard, if the packet holds more than is to be played. */
    private @Nullable EbmlWriter audioExtras(Track track, Packet packet) {
        AudioClock clock = clocks[packet.track()];
        boolean first = clock == null;
        if (clock == null) {
            clock = new AudioClock(track);
            clocks[packet.track()] = clock;
            long time = packet.presentationTime();
            delays[packet.track()] = track.codec() == Codec.OPUS ? Opus.delay(track, time) : Math.max(0, -time);
        }
        long padding = clock.count(packet.payload()) - packet.duration();
        if (padding <= 0 || (first && track.codec() == Codec.VORBIS)) {
            return null;
        }
        long nanoseconds = Ticks.rescale(padding, track.timescale(), HeaderElements.NANOSECONDS);
        return new EbmlWriter().wide(EbmlId.DISCARD_PADDING, nanoseconds);
    }

    private void close() {
        if (cluster != null) {
            size += cluster.size();
            consumer.accept(cluster);
        }
    }
}
