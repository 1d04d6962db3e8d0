package dev.anxstudio.ogg;

import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.page.OggPage;

/**
 * A data packet with its place in time, in its stream's units from the link's basetime.
 *
 * @param start its decode time
 * @param duration less than the frame's own where the stream's end is trimmed
 * @param firstPage the page on which it begins
 */
public record TimedPacket(long start, long duration, Mapping.Frame frame, OggPage firstPage) {

    public long end() {
        return start + duration;
    }

    public long presentationTime() {
        return start + frame.delay();
    }
}
