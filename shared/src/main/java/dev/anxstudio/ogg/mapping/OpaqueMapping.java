package dev.anxstudio.ogg.mapping;

import dev.anxstudio.media.Payload;
import dev.anxstudio.time.Rational;

/**
 * A codec of which only the timing is known. Its packets have no length of their own, so each counts as lying at the
 * end of its page; that is enough to carry it and to cut it on the safe side.
 */
final class OpaqueMapping extends Mapping {

    /** A preroll of any number of packets is taken to fit into a second. */
    OpaqueMapping(String contentType, Rational rate, int shift, int preroll) {
        super(
                contentType.isEmpty() ? "application/octet-stream" : contentType,
                contentType.startsWith("video/") ? Kind.VIDEO : Kind.AUDIO,
                new Timing(rate, shift, preroll, preroll == 0 ? 0 : rate.ceil()));
    }

    @Override
    public FrameReader frameReader() {
        return new FrameReader() {
            private long key = -1;

            /** A page on which the high part changes holds a keyframe. */
            @Override
            public Frame read(Payload packet, long granule) {
                boolean keyframe = keyUnits(granule) == units(granule) || (key >= 0 && keyUnits(granule) != key);
                key = keyUnits(granule);
                return new Frame(0, 0, keyframe, packet);
            }
        };
    }
}
