package dev.anxstudio.containers.matroska;

import dev.anxstudio.containers.remux.RemuxTarget;
import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes Matroska or WebM, with every size stated and with cues. Sound is trimmed exactly, by codec delay and discard
 * padding. Frames cannot be hidden, so a cut begins at the keyframe before it.
 */
final class MatroskaMuxer implements Muxer {
    private final RemuxTarget target;
    private final String docType;

    private MatroskaMuxer(RemuxTarget target, String docType) {
        this.target = target;
        this.docType = docType;
    }

    static MatroskaMuxer webm() {
        List<Codec> codecs = List.of(Codec.VP8, Codec.VP9, Codec.AV1, Codec.OPUS, Codec.VORBIS);
        return new MatroskaMuxer(new RemuxTarget("WebM", RemuxTarget.Kind.UNEDITED, codecs), "webm");
    }

    static MatroskaMuxer matroska() {
        List<Codec> codecs = new ArrayList<>(List.of(Codec.values()));
        codecs.removeIf(codec -> CodecIds.of(codec).isEmpty());
        return new MatroskaMuxer(new RemuxTarget("Matroska", RemuxTarget.Kind.UNEDITED, codecs), "matroska");
    }

    @Override
    public boolean holdsSubtitles() {
        return true;
    }

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        Omissions.limitTracks(media.tracks().size(), Location.NONE);
        TrackSelection selection = new TrackSelection(media, target, problems);
        selection.firstPacket();
        selection.tracks().forEach(track -> ColourElements.warnOfLosses(track, problems));
        SubtitleWriter subtitles = new SubtitleWriter(selection, docType.equals("webm"), problems);
        ClusterWriter measured = new ClusterWriter(selection, subtitles.blocks(), cluster -> {});

        Map<Integer, EbmlWriter> parts = new LinkedHashMap<>();
        double milliseconds = measured.endSeconds() * HeaderElements.TIMESCALE;
        EbmlWriter info = HeaderElements.info().real(EbmlId.DURATION, milliseconds);
        parts.put(EbmlId.INFO, info);
        parts.put(EbmlId.TRACKS, trackEntries(selection.tracks(), measured).raw(subtitles.entries()));
        MatroskaTags.write(selection.tags(), info, parts);
        List<Chapter> chapters = selection.chapters();
        if (!chapters.isEmpty()) {
            Rational duration = Rational.of((long) Math.ceil(milliseconds), HeaderElements.TIMESCALE);
            parts.put(EbmlId.CHAPTERS, MatroskaChapters.write(chapters, duration));
        }
        EbmlWriter headers = new EbmlWriter();
        Map<Integer, Long> offsets = new LinkedHashMap<>();
        for (Map.Entry<Integer, EbmlWriter> part : parts.entrySet()) {
            offsets.put(part.getKey(), (long) headers.size());
            headers.master(part.getKey(), part.getValue());
        }
        if (measured.cues(0).length > 0) {
            offsets.put(EbmlId.CUES, headers.size() + measured.size());
        }
        byte[] seekHead = seekHead(offsets, seekHead(offsets, 0).length);
        long clustersStart = (long) seekHead.length + headers.size();
        byte[] cues = measured.cues(clustersStart);

        sink.write(HeaderElements.ebml(docType)
                .header(EbmlId.SEGMENT, clustersStart + measured.size() + cues.length)
                .raw(seekHead)
                .raw(headers.toBytes())
                .toBytes());
        new ClusterWriter(selection, subtitles.blocks(), cluster -> cluster.writeTo(sink));
        sink.write(cues);
    }

    private static EbmlWriter trackEntries(List<Track> tracks, ClusterWriter measured) {
        EbmlWriter entries = new EbmlWriter();

        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            Track described = track.codec() == Codec.OPUS ? Opus.withPreSkip(track, measured.delay(i)) : track;
            EbmlWriter entry = HeaderElements.trackEntry(described, i + 1, measured.delay(i));
            boolean isDefault = Track.defaultIndex(tracks, track.codec().isVideo()) == i;
            entries.master(EbmlId.TRACK_ENTRY, entry.unsigned(EbmlId.FLAG_DEFAULT, isDefault ? 1 : 0));
        }
        return entries;
    }

    /** The offsets count from the seek head's end; its size does not depend on them. */
    private static byte[] seekHead(Map<Integer, Long> offsets, int ownSize) {
        EbmlWriter seeks = new EbmlWriter();
        for (Map.Entry<Integer, Long> part : offsets.entrySet()) {
            EbmlWriter seek = new EbmlWriter().unsigned(EbmlId.SEEK_ID, part.getKey());
            seeks.master(EbmlId.SEEK, seek.wide(EbmlId.SEEK_POSITION, ownSize + part.getValue()));
        }
        return new EbmlWriter().master(EbmlId.SEEK_HEAD, seeks).toBytes();
    }
}
