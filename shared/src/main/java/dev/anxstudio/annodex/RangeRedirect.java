package dev.anxstudio.annodex;

import java.util.List;

/**
 * A cut for a client that fetches its data from the original file: new headers, and then these byte ranges of the
 * original, unchanged.
 */
public record RangeRedirect(byte[] header, List<Range> ranges) {

    /** The bytes from {@code start} up to, but not including, {@code end}. */
    public record Range(long start, long end) {}
}
