package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;

/**
 * A clip where the timeline draws it.
 *
 * @param end for a clip with no end of its own, where the next one starts or the recording ends
 * @param row its level in its lane, from 0 at the top; only overlapping clips go lower
 * @param overlapping whether it shares time with another clip of its track, which CMML forbids
 */
public record PlacedClip(Clip clip, double start, double end, int row, boolean overlapping) {
    public String key() {
        return clip.key();
    }

    public TimeRange span() {
        return new TimeRange(start, end);
    }
}
