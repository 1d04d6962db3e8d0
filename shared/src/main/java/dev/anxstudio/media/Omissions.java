package dev.anxstudio.media;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.advice.FfmpegCommand;
import java.util.ArrayList;
import java.util.List;

/**
 * What a demuxer cannot carry. A recording is refused if that would leave it without its picture or without its sound;
 * anything else is left out with a warning.
 */
public final class Omissions {
    /** The most tracks, of any kind, that a recording may have. */
    public static final int MAX_TRACKS = 100;

    private final Problems problems;
    private final List<UnsupportedTrack> unsupported = new ArrayList<>();
    private final FfmpegCommand command = new FfmpegCommand();
    private boolean encrypted;
    private boolean unusable;

    /** Not a record, whose equals and hashCode the list would link into every script. */
    private static final class UnsupportedTrack {
        final Location location;
        final boolean video;
        final String description;

        UnsupportedTrack(Location location, boolean video, String description) {
            this.location = location;
            this.video = video;
            this.description = description;
        }
    }

    public Omissions(Problems problems) {
        this(problems, "copy");
    }

    /** {@code subtitleCodec} is what ffmpeg must make of this container's subtitles to put them in Matroska. */
    public Omissions(Problems problems, String subtitleCodec) {
        this.problems = problems;
        command.keepSubtitles(subtitleCodec);
    }

    /** The refusal of a whole file; {@code what} names its format or its only codec. */
    public static InputException refusal(String what, boolean video, Problems problems) {
        String file = problems.file();
        return refusal(
                what, video ? new FfmpegCommand().toMatroska(file) : FfmpegCommand.toSound(file, "flac", "flac"));
    }

    /** As that, with the command that mends the file. */
    public static InputException refusal(String what, String command) {
        return InputException.unsupported(Location.NONE, what + " is not supported; convert it with: " + command);
    }

    /** Warns of something that is neither picture nor sound, such as "a timecode track". */
    public static void leaveOut(Location location, String what, Problems problems) {
        problems.leftOut(location, what + " cannot be carried and is left out");
    }

    /** The cropping that a container states, or none, with a warning, if it would leave no picture. */
    public static Crop checked(Crop crop, int width, int height, Location location, Problems problems) {
        if (crop.fits(width, height)) {
            return crop;
        }
        leaveOut(location, "cropping that hides the whole picture", problems);
        return Crop.NONE;
    }

    /** Warns that the file ends in the middle of its media. */
    public static void truncated(ByteSource source, Problems problems) {
        problems.violation(Location.atByte(source.length()), "the file is truncated; what comes before is kept");
    }

    /** Refuses a recording with more than {@link #MAX_TRACKS} tracks. */
    public static void limitTracks(int count, Location location) {
        if (count > MAX_TRACKS) {
            throw InputException.overLimit(location, "there are more than " + MAX_TRACKS + " tracks");
        }
    }

    /** Counts a video or audio track, before anything is said of it, so that a command can name it. */
    public void nextTrack(boolean video) {
        command.add(video, true);
    }

    public void unsupported(Location location, boolean video, String codec) {
        add(location, video, codec, "is not supported");
    }

    public void encrypted(Location location, boolean video, String codec) {
        encrypted = true;
        add(location, video, codec, "is encrypted");
    }

    /** A track whose packets, as they are, would be ruined or would show what it hides. It refuses the recording. */
    public void unusable(Location location, boolean video, String problem) {
        unusable = true;
        add(location, video, "the", problem);
    }

    private void add(Location location, boolean video, String name, String problem) {
        command.encodeLast(video);
        unsupported.add(new UnsupportedTrack(location, video, name + (video ? " video " : " audio ") + problem));
    }

    /** Refuses the recording or warns, now that the tracks that can be carried are known. */
    public void settle(List<Track> carried) {
        boolean hasVideo = false;
        boolean hasAudio = false;
        for (Track track : carried) {
            hasVideo |= track.codec().isVideo();
            hasAudio |= !track.codec().isVideo();
        }
        List<UnsupportedTrack> missed = new ArrayList<>();
        for (UnsupportedTrack track : unsupported) {
            if (unusable || (track.video ? !hasVideo : !hasAudio)) {
                missed.add(track);
            } else {
                problems.leftOut(track.location, track.description + "; that track is left out");
            }
        }
        if (!missed.isEmpty()) {
            throw refuse(missed);
        }
        if (carried.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the file holds no audio or video");
        }
    }

    private InputException refuse(List<UnsupportedTrack> missed) {
        StringBuilder reason = new StringBuilder();
        for (UnsupportedTrack track : missed) {
            reason.append(reason.length() == 0 ? "" : ", and ").append(track.description);
        }
        reason.append(
                encrypted
                        ? "; with its key, decrypt it with: " + FfmpegCommand.decrypting(problems.file())
                        : "; convert it with: " + command.toMatroska(problems.file()));
        return InputException.unsupported(missed.get(0).location, reason.toString());
    }
}
