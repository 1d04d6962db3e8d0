package dev.anxstudio.ogg.page;

import java.util.function.Supplier;

/** Ogg's CRC-32: polynomial 0x04C11DB7, most significant bit first, no initial or final inversion. */
public interface OggChecksum {

    /** The checksum of the first {@code count} bytes. */
    int of(byte[] bytes, int count);

    /** A checksum for one thread's use: the portable one, unless a faster has been installed. */
    static OggChecksum create() {
        return SlicedChecksum.factory.get();
    }

    /** Lets a platform that has processor instructions for the job supply its own, at start-up. */
    static void install(Supplier<OggChecksum> factory) {
        SlicedChecksum.factory = factory;
    }
}
