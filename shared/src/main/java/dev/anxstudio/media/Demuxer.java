package dev.anxstudio.media;

import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;

/** An opened recording. Its packets can be read any number of times, and are the same each time. */
public interface Demuxer {

    /** The audio and video tracks that can be carried; there is at least one. */
    List<Track> tracks();

    /** The time at which presentation ends, in seconds. A container that does not state it is read through. */
    Rational duration();

    /**
     * For an excerpt, the second of the whole recording at which it starts; otherwise 0. Frames from further before
     * time 0 than this are hidden by the recording itself.
     */
    default Rational excerptStart() {
        return Rational.ZERO;
    }

    /**
     * The tags of the whole recording, such as {@code title} and {@code artist}. Reading them reports those that cannot
     * be carried.
     */
    default Map<String, String> tags() {
        return Map.of();
    }

    /** The subtitles that the container holds as text. Finding them may take a pass over the whole file. */
    default List<TextTrack> textTracks() {
        return List.of();
    }

    /** The chapters that the container holds, in order. */
    default List<Chapter> chapters() {
        return List.of();
    }

    /**
     * Starts a reading from which everything at and after {@code seconds} can be decoded: video from a keyframe,
     * audio with its preroll. It may start earlier than it must. From 0 or less it gives every packet.
     */
    PacketReader packets(Rational seconds);

    /** Starts a reading of every packet. */
    default PacketReader packets() {
        return packets(Rational.ZERO);
    }
}
