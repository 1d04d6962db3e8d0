package dev.anxstudio.media;

/**
 * One coded frame. Times are ticks of its track, with 0 at the start of the presentation: edit lists and encoder delay
 * are already applied, so a packet before 0 is decoded but not shown.
 *
 * @param track its track's position in the demuxer's list
 * @param decodeTime rises from packet to packet. It differs from the presentation time only where frames are
 *     reordered, and is then never after it
 * @param duration for video, the ticks until the next packet's decode time. For audio, the samples it holds, of which
 *     the last packet counts only those to be played. Audio packets follow each other exactly, except at a real gap
 * @param keyframe whether decoding can start here; always true for audio
 */
public record Packet(
        int track, long decodeTime, long presentationTime, long duration, boolean keyframe, Payload payload) {

    /** The largest packet that any reader accepts. */
    public static final int MAX_SIZE = 64 << 20;
}
