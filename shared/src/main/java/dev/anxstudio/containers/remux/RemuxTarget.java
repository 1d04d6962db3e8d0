package dev.anxstudio.containers.remux;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * A container, as far as choosing tracks goes.
 *
 * @param name how messages call it
 */
public record RemuxTarget(String name, Kind kind, List<Codec> codecs) {

    /** What a container can say about tracks and their times. */
    public enum Kind {
        /** Any number of tracks, and edits that hide the frames before time 0. */
        EDITED,
        /** Any number of tracks, of which every frame is shown. */
        UNEDITED,
        /** Any number of audio tracks. */
        AUDIO_TRACKS,
        /** One run of sound, without times. */
        SOUND
    }

    /**
     * The positions of the tracks to write. Picture or sound that the container could hold, but not in this codec,
     * is a reason to refuse; other tracks are left out with a warning.
     */
    List<Integer> choose(List<Track> tracks, Problems problems) {
        boolean holdsVideo = kind == Kind.EDITED || kind == Kind.UNEDITED;
        List<Integer> chosen = new ArrayList<>();
        List<Codec> leftOut = new ArrayList<>();
        int usual = Track.defaultIndex(tracks, false);
        boolean onlyUsual = kind == Kind.SOUND
                && usual >= 0
                && codecs.contains(tracks.get(usual).codec());
        for (int i = 0; i < tracks.size(); i++) {
            Codec codec = tracks.get(i).codec();
            if (codecs.contains(codec) && (onlyUsual ? i == usual : kind != Kind.SOUND || chosen.isEmpty())) {
                chosen.add(i);
            } else {
                leftOut.add(codec);
            }
        }
        for (Codec codec : leftOut) {
            if ((holdsVideo || !codec.isVideo()) && !hasLike(tracks, chosen, codec)) {
                throw refusal(codec);
            }
        }
        if (chosen.isEmpty()) {
            throw InputException.unsupported(Location.NONE, name + " holds only sound, and this recording has none");
        }
        for (Codec codec : leftOut) {
            String which = codecs.contains(codec) ? "a further " : "the ";
            problems.warn(
                    Location.NONE, name + " has no place for " + which + codec.label() + " track; it is left out");
        }
        return chosen;
    }

    private static boolean hasLike(List<Track> tracks, List<Integer> chosen, Codec codec) {
        for (int index : chosen) {
            if (tracks.get(index).codec().isVideo() == codec.isVideo()) {
                return true;
            }
        }
        return false;
    }

    private InputException refusal(Codec codec) {
        String extensions = switch (codec) {
            case H264, HEVC -> ".mp4 or .mkv";
            case VP9, AV1 -> ".webm, .mp4 or .mkv";
            case VP8 -> ".webm or .mkv";
            case THEORA -> ".ogv or .mkv";
            case AAC -> ".m4a, .aac, .mp4 or .mkv";
            case MP3 -> ".mp3, .mp4 or .mkv";
            case OPUS -> ".opus, .webm, .mp4 or .mkv";
            case VORBIS -> ".ogg, .webm or .mkv";
            case FLAC -> ".flac, .mp4 or .mkv";
            case SPEEX -> ".ogg";
            case PCM, PCM_FLOAT -> ".wav, .mov, .mp4 or .mkv";
        };
        return InputException.unsupported(
                Location.NONE,
                name + " cannot hold " + codec.label() + ", and nothing is re-encoded; write " + extensions
                        + " instead");
    }
}
