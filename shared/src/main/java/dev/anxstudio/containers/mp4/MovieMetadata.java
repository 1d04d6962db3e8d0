package dev.anxstudio.containers.mp4;

import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.metadata.ChapterEnds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a new movie holds besides picture and sound: tags, subtitles, and chapters both as QuickTime's track and as
 * Nero's list, since players know one or the other. The samples of the text tracks come first in the media data.
 */
final class MovieMetadata {
    private final List<TextTrackWriter> tracks = new ArrayList<>();
    private final boolean hasChapters;
    private final byte[] userData;

    MovieMetadata(TrackSelection selection, Problems problems) {
        for (TextTrack subtitles : selection.textTracks()) {
            tracks.add(TextTrackWriter.ofSubtitles(subtitles, problems));
        }
        tracks.removeIf(TextTrackWriter::isEmpty);
        List<Chapter> chapters = selection.chapters();
        hasChapters = !chapters.isEmpty();
        if (hasChapters) {
            ChapterEnds.warnIfLost(chapters, "MP4", problems);
            tracks.add(TextTrackWriter.ofChapters(chapters, selection.duration()));
        }
        byte[] tags = Mp4Tags.write(selection.tags());
        userData = tags.length > 0 || hasChapters ? BoxWriter.box("udta", tags, Mp4Chapters.writeList(chapters)) : tags;
    }

    int trackCount() {
        return tracks.size();
    }

    byte[] samples() {
        ByteWriter samples = new ByteWriter();
        tracks.forEach(track -> samples.bytes(track.samples()));
        return samples.toBytes();
    }

    /** One of {@code mediaTracks} tracks of picture or sound, made to name the track of chapters. */
    byte[] referring(byte[] trak, int mediaTracks) {
        if (!hasChapters) {
            return trak;
        }
        int afterHeader = BoxWriter.HEADER_SIZE
                + new ByteReader(trak, "a track").skip(BoxWriter.HEADER_SIZE).i32be();
        return BoxWriter.box(
                "trak",
                Arrays.copyOfRange(trak, BoxWriter.HEADER_SIZE, afterHeader),
                BoxWriter.box("tref", BoxWriter.box("chap", BoxWriter.ints(mediaTracks + tracks.size()))),
                Arrays.copyOfRange(trak, afterHeader, trak.length));
    }

    /** The boxes that follow the tracks of picture and sound. */
    byte[] boxes(int mediaTracks, int movieScale, long dataStart) {
        ByteWriter boxes = new ByteWriter();
        int position = (int) dataStart;
        for (int i = 0; i < tracks.size(); i++) {
            boolean firstSubtitles = i == 0 && !(hasChapters && tracks.size() == 1);
            boxes.bytes(tracks.get(i).toBox(mediaTracks + i + 1, firstSubtitles, movieScale, position));
            position += tracks.get(i).samples().length;
        }
        return boxes.bytes(userData).toBytes();
    }
}
