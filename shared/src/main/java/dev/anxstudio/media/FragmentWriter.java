package dev.anxstudio.media;

import java.util.List;

/** Wraps the packets of one track as Media Source Extensions take them: one source buffer for each track. */
public interface FragmentWriter {

    /** The type for {@code addSourceBuffer}, with its codec parameters. */
    String type();

    /** What to append before any media segment. It is empty for a format that needs none. */
    byte[] initSegment();

    /**
     * One media segment. Segments do not depend on each other, so they can be made in any order.
     *
     * @param packets one or more that follow each other in this track
     * @param offset ticks to add to every time. No format holds a decode time below 0, so it must cover the preroll
     */
    byte[] mediaSegment(List<Packet> packets, long offset);

    /** Whether segments hold their times. If not, each plays from the source buffer's {@code timestampOffset}. */
    default boolean holdsTimes() {
        return true;
    }
}
