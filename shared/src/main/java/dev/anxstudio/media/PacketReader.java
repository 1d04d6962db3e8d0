package dev.anxstudio.media;

import org.jspecify.annotations.Nullable;

/** One pass over packets: each track's in decoding order, and the tracks interleaved roughly by time. */
public interface PacketReader {

    /** The next packet, or null after the last. */
    @Nullable
    Packet next();
}
