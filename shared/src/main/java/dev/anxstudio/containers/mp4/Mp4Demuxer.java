package dev.anxstudio.containers.mp4;

import dev.anxstudio.containers.remux.MergedPackets;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.IdrKeyframes;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads MP4, MOV and M4A files, whole or fragmented. */
final class Mp4Demuxer implements Demuxer {

    private final MovieReader movie;
    private final IdrKeyframes keyframes;

    /** Reads the movie's headers; {@code problems} also receives what later reads find. */
    Mp4Demuxer(ByteSource source, Problems problems) {
        movie = new MovieReader(findMovie(source, problems), problems);
        keyframes = new IdrKeyframes(movie.tracks(), this::samples);
    }

    private static Box findMovie(ByteSource source, Problems problems) {
        Box moov = null;
        long length = source.length();
        Box box = Box.at(source, 0, length);
        while (box != null) {
            if (box.cutShort() && box.type().indexOf('?') < 0) {
                Omissions.truncated(source, problems);
            }
            if (moov == null && box.type().equals("moov")) {
                moov = box;
            }
            box = Box.at(source, box.end(), length);
        }
        if (moov == null) {
            throw InputException.malformed(
                    Location.atByte(length),
                    "the file has no moov box, without which its media cannot be read;"
                            + " the recording was interrupted, or the file is truncated");
        }
        return moov;
    }

    @Override
    public List<Track> tracks() {
        return movie.tracks();
    }

    @Override
    public Rational duration() {
        Rational duration = Rational.ZERO;
        for (Mp4Track track : movie.carried()) {
            duration = duration.max(track.end());
        }
        return duration;
    }

    @Override
    public List<Chapter> chapters() {
        return movie.chapters();
    }

    @Override
    public Map<String, String> tags() {
        return movie.tags();
    }

    @Override
    public List<TextTrack> textTracks() {
        return movie.textTracks();
    }

    @Override
    public PacketReader packets(Rational seconds) {
        return keyframes.packets(seconds);
    }

    private PacketReader samples(Rational seconds) {
        List<PacketReader> readers = new ArrayList<>();
        for (Mp4Track track : movie.carried()) {
            readers.add(track.packets(readers.size(), seconds));
        }
        return readers.size() == 1 ? readers.get(0) : new MergedPackets(readers, tracks());
    }
}
