package dev.anxstudio.matroska;

import dev.anxstudio.codec.Pcm;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;

/**
 * A track that can be carried, with what it takes to turn its blocks into packets.
 *
 * @param number what its blocks call it
 * @param delay the ticks to take from its blocks' times
 * @param strippedHeader the bytes that were taken from the start of every frame
 * @param frameTicks how long a frame of video nominally lasts; 0 if that is not known
 * @param reordering by how many places a frame of video can come later than it is shown
 */
record MatroskaTrack(
        long number,
        Track track,
        long delay,
        byte[] strippedHeader,
        Pcm.Storage storage,
        long frameTicks,
        int reordering) {

    long ticks(Block block, Segment segment) {
        return Ticks.rescale(block.time(), segment.timestampsPerSecond(), track.timescale()) - delay;
    }

    /** A stored frame in the form that {@link Codec} gives. */
    Payload restore(Payload stored) {
        Payload whole = stored;
        if (strippedHeader.length > 0) {
            ByteWriter frame = new ByteWriter().bytes(strippedHeader);
            stored.writeTo(frame);
            whole = Payload.of(frame.toBytes());
        }
        return Pcm.normalise(whole, storage, track);
    }
}
