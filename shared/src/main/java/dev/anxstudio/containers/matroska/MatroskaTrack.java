package dev.anxstudio.containers.matroska;

import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import java.util.function.UnaryOperator;

/**
 * A track that can be carried, with what it takes to turn its blocks into packets.
 *
 * @param number what its blocks call it
 * @param delay the ticks to take from its blocks' times
 * @param restore brings a stored frame into the form that {@link Codec} gives
 * @param frameTicks how long a frame of video nominally lasts; 0 if that is not known
 * @param reordering by how many places a frame of video can come later than it is shown
 */
record MatroskaTrack(
        long number, Track track, long delay, UnaryOperator<Payload> restore, long frameTicks, int reordering) {

    long ticks(Block block, SegmentLayout segment) {
        return Ticks.rescale(block.time(), segment.timestampsPerSecond(), track.timescale()) - delay;
    }
}
