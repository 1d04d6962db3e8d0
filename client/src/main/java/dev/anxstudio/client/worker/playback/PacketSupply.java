package dev.anxstudio.client.worker.playback;

import java.util.List;

/** Fills the queues of a video and an audio track, from a file or from a stream. Times are the demuxer's seconds. */
interface PacketSupply {

    /** Video first. */
    List<PacketQueue> queues();

    /** Puts more into the queues. */
    void step();

    /** The time up to which every queue has all it needs. */
    double covered();

    /** The latest time from which everything so far can be decoded without what came before. */
    double keyframeTime();

    boolean isComplete();
}
