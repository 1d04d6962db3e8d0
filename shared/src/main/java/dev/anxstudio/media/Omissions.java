package dev.anxstudio.media;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.List;

/**
 * What a demuxer cannot carry. A recording is refused if that would leave it without its picture or without its sound;
 * anything else is left out with a warning.
 */
public final class Omissions {
    /** The most tracks, of any kind, that a recording may have. */
    public static final int MAX_TRACKS = 100;

    private static final String TO_MP4 = "-c:v libx264 -pix_fmt yuv420p -c:a aac mended.mp4";
    private static final String TO_FLAC = "-vn -c:a flac mended.flac";

    private final Problems problems;
    private final List<UnsupportedTrack> unsupported = new ArrayList<>();

    /** Not a record, whose equals and hashCode the list would link into every script. */
    private static final class UnsupportedTrack {
        final Location location;
        final boolean video;
        final String codec;
        final boolean encrypted;

        UnsupportedTrack(Location location, boolean video, String codec, boolean encrypted) {
            this.location = location;
            this.video = video;
            this.codec = codec;
            this.encrypted = encrypted;
        }

        String describe() {
            return codec + (video ? " video" : " audio") + (encrypted ? " is encrypted" : " is not supported");
        }
    }

    public Omissions(Problems problems) {
        this.problems = problems;
    }

    /** The refusal of a whole file; {@code what} names its format or its only codec. */
    public static InputException refusal(String what, boolean video, Problems problems) {
        String command = "ffmpeg -i " + shellWord(problems.file()) + " " + (video ? TO_MP4 : TO_FLAC);
        return InputException.unsupported(Location.NONE, what + " is not supported; convert it with: " + command);
    }

    /** Warns of something that is neither picture nor sound, such as "a timecode track". */
    public static void leaveOut(Location location, String what, Problems problems) {
        problems.warn(location, what + " cannot be carried and is left out");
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

    public void unsupported(Location location, boolean video, String codec) {
        unsupported.add(new UnsupportedTrack(location, video, codec, false));
    }

    public void encrypted(Location location, boolean video, String codec) {
        unsupported.add(new UnsupportedTrack(location, video, codec, true));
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
            if (track.video ? !hasVideo : !hasAudio) {
                missed.add(track);
            } else {
                problems.warn(track.location, track.describe() + "; that track is left out");
            }
        }
        if (!missed.isEmpty()) {
            throw refuse(missed, hasVideo);
        }
        if (carried.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the file holds no audio or video");
        }
    }

    private InputException refuse(List<UnsupportedTrack> missed, boolean hasVideo) {
        StringBuilder reason = new StringBuilder();
        String options = hasVideo ? "-c:v copy -c:a flac mended.mkv" : TO_FLAC;
        boolean encrypted = false;
        for (UnsupportedTrack track : missed) {
            reason.append(reason.length() == 0 ? "" : ", and ").append(track.describe());
            options = track.video ? TO_MP4 : options;
            encrypted |= track.encrypted;
        }
        String input = "-i " + shellWord(problems.file());
        reason.append(
                encrypted
                        ? "; with its key, decrypt it with: ffmpeg -decryption_key KEY " + input + " -c copy mended.mp4"
                        : "; convert it with: ffmpeg " + input + " " + options);
        return InputException.unsupported(missed.get(0).location, reason.toString());
    }

    /** The file's name as a shell reads it, so that the command can be pasted. */
    private static String shellWord(String file) {
        for (int i = 0; i < file.length(); i++) {
            char c = file.charAt(i);
            boolean plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '-' && c <= '9') || c == '_';
            if (!plain) {
                return "'" + file.replace("'", "'\\''") + "'";
            }
        }
        return file.isEmpty() ? "INPUT" : file;
    }
}
