package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Languages;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Mp3Header;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@code moov} box: sorts its tracks into those that can be carried and those that cannot. */
final class MovieReader {
    private final Box moov;
    private final Problems problems;
    private final Omissions omissions;
    private final ItunesTags tags;
    private final int timescale;
    private final List<Integer> chapterTrackIds = new ArrayList<>();
    private final List<Mp4Track> carried = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<Box> subtitles = new ArrayList<>();
    private List<Chapter> chapters = List.of();

    MovieReader(Box moov, Problems problems) {
        this.moov = moov;
        this.problems = problems;
        this.omissions = new Omissions(problems, "srt");
        this.tags = new ItunesTags(moov);
        this.timescale = timescale(moov.require("mvhd"));
        List<Box> traks = moov.children("trak");
        Omissions.limitTracks(traks.size(), moov.location());
        for (Box trak : traks) {
            Box references = trak.find("tref", "chap");
            ByteReader ids = references == null ? null : references.read(4 * Omissions.MAX_TRACKS);
            while (ids != null && ids.remaining() >= 4) {
                chapterTrackIds.add(ids.i32be());
            }
        }
        for (Box trak : traks) {
            if (trak.cutShort() && !carried.isEmpty()) {
                problems.violation(trak.location(), "a track's tables are cut off; it is left out");
            } else {
                readTrack(trak);
            }
        }
        omissions.settle(tracks);
        tags.warnOfCover(problems);
        if (chapters.isEmpty()) {
            chapters = Mp4Chapters.readList(moov, problems);
        }
    }

    List<Mp4Track> carried() {
        return carried;
    }

    List<Track> tracks() {
        return List.copyOf(tracks);
    }

    List<Chapter> chapters() {
        return chapters;
    }

    Map<String, String> tags() {
        return Mp4Tags.read(moov, problems);
    }

    List<TextTrack> textTracks() {
        List<TextTrack> read = new ArrayList<>();
        for (Box trak : subtitles) {
            read.add(TextTrackReader.read(moov, trak, language(trak.require("mdia", "mdhd")), problems));
        }
        return read;
    }

    static int timescale(Box header) {
        int scale = header.readAfterDates().i32be();
        if (scale <= 0) {
            throw header.malformed("has no timescale");
        }
        return scale;
    }

    private void readTrack(Box trak) {
        String handler = Box.fourCc(trak.require("mdia", "hdlr").read(12).skip(8));
        boolean isChapters = chapterTrackIds.contains(TrackSamples.id(trak));
        if (isChapters && handler.equals("vide")) {
            Omissions.leaveOut(trak.location(), "a track of chapter pictures", problems);
        } else if (handler.equals("vide") || handler.equals("soun")) {
            readMedia(trak, handler.equals("vide"));
        } else if (isChapters && chapters.isEmpty()) {
            TrackSamples samples = new TrackSamples(moov, trak, 0, problems);
            chapters = Mp4Chapters.readTrack(moov, trak, samples, timescale(trak.require("mdia", "mdhd")), problems);
        } else if (!isChapters && TextTrackReader.reads(trak)) {
            subtitles.add(trak);
        } else if (!isChapters) {
            String kind = switch (handler) {
                case "tmcd" -> "timecode";
                case "subp" -> "bitmap subtitle";
                case "text", "sbtl", "subt", "clcp" -> "\"" + TextTrackReader.codecOf(trak) + "\" subtitle";
                case "meta" -> "metadata";
                default -> "\"" + handler + "\"";
            };
            Omissions.leaveOut(trak.location(), "a " + kind + " track", problems);
        }
    }

    private void readMedia(Box trak, boolean video) {
        Box mdhd = trak.require("mdia", "mdhd");
        int mediaScale = timescale(mdhd);
        Box stsd = trak.require("mdia", "minf", "stbl", "stsd");
        List<Box> entries = stsd.after(8).children();
        if (entries.isEmpty()) {
            throw stsd.malformed("describes no codec");
        }
        omissions.nextTrack(video);
        SampleDescription description = describe(trak, entries, video, mediaScale);
        if (description == null) {
            return;
        }
        if (isElsewhere(trak)) {
            throw InputException.unsupported(
                    trak.location(),
                    "this is a reference movie, whose media lies in other files; export it as a self-contained movie");
        }
        int scale = description.format() instanceof Track.Audio audio ? audio.sampleRate() : mediaScale;
        Track track = new Track(
                description.codec(),
                scale,
                description.config(),
                description.format(),
                language(mdhd),
                null,
                !isEnabled(trak));
        EditList edits = edits(trak, track, mediaScale);
        if (edits == null) {
            omissions.unusable(trak.location(), video, "has an edit list that skips, repeats, pauses or changes speed");
            return;
        }
        Mp4Track media = new Mp4Track(
                moov.source(),
                track,
                description.storage(),
                new TrackSamples(moov, trak, Pcm.storedFrameSize(track, description.storage()), problems),
                mediaScale,
                edits);
        if (media.end().signum() > 0) {
            carried.add(media);
            tracks.add(media.track());
        } else {
            Omissions.leaveOut(trak.location(), "an empty " + track.codec().label() + " track", problems);
        }
    }

    private static boolean isEnabled(Box trak) {
        return (trak.require("tkhd").read(4).i32be() & 1) != 0;
    }

    /** A data reference without the flag for "in this file" goes on to name another. */
    private static boolean isElsewhere(Box trak) {
        Box dref = trak.find("mdia", "minf", "dinf", "dref");
        for (Box reference : dref == null ? List.<Box>of() : dref.after(8).children()) {
            if (reference.end() - reference.body() > 5 && (reference.read(4).i32be() & 1) == 0) {
                return true;
            }
        }
        return false;
    }

    /** What the entries in use agree on. Frames cannot be decoded with another entry's settings. */
    private @Nullable SampleDescription describe(Box trak, List<Box> entries, boolean video, int mediaScale) {
        List<Box> used = entries.size() == 1 || moov.find("mvex") != null
                ? entries
                : SampleTable.entriesInUse(trak.require("mdia", "minf", "stbl"), entries);
        SampleDescription common = null;
        for (Box entry : used) {
            SampleDescription next =
                    video ? describeVideo(trak, entry, mediaScale) : describeAudio(trak, entry, mediaScale);
            if (next == null) {
                return null;
            }
            if (common != null && !common.decodesLike(next)) {
                omissions.unusable(entry.location(), video, "changes its codec's settings midway");
                return null;
            }
            common = common == null ? next : common;
        }
        return common;
    }

    private @Nullable EditList edits(Box trak, Track track, int mediaScale) {
        Box elst = trak.find("edts", "elst");
        if (elst != null) {
            return EditList.read(elst, timescale, mediaScale);
        }
        return track.codec() == Codec.AAC ? tags.gaplessEdit() : EditList.NONE;
    }

    private @Nullable SampleDescription describeVideo(Box trak, Box entry, int mediaScale) {
        if (isEncrypted(entry, entry.after(VideoEntry.FIELDS_SIZE), true)) {
            return null;
        }
        TrackSamples samples = new TrackSamples(moov, trak, 0, problems);
        int frameDuration = samples.constantDuration();
        Rational frameRate = frameDuration > 0 ? Rational.of(mediaScale, frameDuration) : null;
        SampleDescription description = VideoEntry.read(entry, trak.require("tkhd"), frameRate, problems);
        if (description == null && samples.isStill()) {
            Omissions.leaveOut(trak.location(), "the cover picture", problems);
        } else if (description == null) {
            Box esds = entry.after(VideoEntry.FIELDS_SIZE).find("esds");
            String name =
                    esds != null ? StreamDescriptor.read(esds).codecName() : SampleDescription.nameOf(entry.type());
            omissions.unsupported(entry.location(), true, name);
        }
        return description;
    }

    private @Nullable SampleDescription describeAudio(Box trak, Box entry, int mediaScale) {
        AudioEntry audio = new AudioEntry(entry, mediaScale);
        if (isEncrypted(entry, audio.boxes(), false)) {
            return null;
        }
        SampleDescription description = audio.describe(() -> {
            Sample first = new TrackSamples(moov, trak, 0, problems).readAll().next();
            return first == null ? new byte[0] : moov.source().readUpTo(first.position(), Mp3Header.SIZE);
        });
        if (description == null) {
            omissions.unsupported(entry.location(), false, audio.codecName());
        }
        return description;
    }

    private boolean isEncrypted(Box entry, Box boxes, boolean video) {
        if (!List.of("encv", "enca", "drms", "drmi", "aavd").contains(entry.type())) {
            return false;
        }
        Box original = boxes.find("sinf", "frma");
        String type = original == null ? entry.type() : Box.fourCc(original.read());
        omissions.encrypted(entry.location(), video, SampleDescription.nameOf(type));
        return true;
    }

    /** Three letters of five bits each. QuickTime's numbered languages come out as no letters, and so as none. */
    private static String language(Box mdhd) {
        int packed = mdhd.readAfterDates().skip(mdhd.isWide() ? 12 : 8).u16be();
        char[] code = new char[3];
        for (int i = 0; i < code.length; i++) {
            code[i] = (char) (0x60 + (packed >> (10 - 5 * i) & 31));
        }
        return Languages.toTag(new String(code));
    }
}
