package dev.anxstudio.ogg.page;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads pages from a pipe. It gives each as soon as its last byte has come, and never waits for more than that. */
public final class PageStream implements PageReader {
    private final InputStream input;
    private final Problems problems;
    private final PageCodec codec = new PageCodec();
    private final byte[] pending = new byte[OggPage.MAX_SIZE];
    private int pendingSize;
    private long offset;

    public PageStream(InputStream input, Problems problems) {
        this.input = input;
        this.problems = problems;
    }

    @Override
    public @Nullable OggPage next() {
        long from = offset;
        OggPage page = null;
        while (page == null && fill(OggPage.FIXED_HEADER_SIZE)) {
            page = candidate();
            discard(page == null ? 1 : page.size());
        }
        long skipped = (page == null ? offset + pendingSize : page.offset()) - from;
        if (skipped > 0) {
            problems.violation(Location.atByte(from), skipped + " bytes are not intact Ogg pages and were skipped");
        }
        return page;
    }

    /** For an input that reports its end whenever it has nothing yet. A page that is not whole is kept for later. */
    public @Nullable OggPage poll() {
        OggPage page = null;
        while (page == null && fill(OggPage.FIXED_HEADER_SIZE)) {
            if (ByteReader.matches(pending, 0, OggPage.CAPTURE_PATTERN) && !fillPage()) {
                return null;
            }
            page = candidate();
            discard(page == null ? 1 : page.size());
        }
        return page;
    }

    private boolean fillPage() {
        int headerSize = OggPage.FIXED_HEADER_SIZE + (pending[OggPage.FIXED_HEADER_SIZE - 1] & 0xFF);
        return fill(headerSize) && fill(headerSize + OggPage.sum(pending, OggPage.FIXED_HEADER_SIZE, headerSize));
    }

    private @Nullable OggPage candidate() {
        int headerSize = OggPage.FIXED_HEADER_SIZE + (pending[OggPage.FIXED_HEADER_SIZE - 1] & 0xFF);
        if (!ByteReader.matches(pending, 0, OggPage.CAPTURE_PATTERN) || !fill(headerSize)) {
            return null;
        }
        int size = headerSize + OggPage.sum(pending, OggPage.FIXED_HEADER_SIZE, headerSize);
        OggPage page = fill(size) ? codec.read(ByteSource.of(Arrays.copyOf(pending, size)), 0, size, offset) : null;
        return page != null && codec.isIntact(page) ? page : null;
    }

    private boolean fill(int size) {
        try {
            while (pendingSize < size) {
                int count = input.read(pending, pendingSize, size - pendingSize);
                if (count < 0) {
                    return false;
                }
                pendingSize += count;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void discard(int count) {
        pendingSize -= count;
        System.arraycopy(pending, count, pending, 0, pendingSize);
        offset += count;
    }
}
