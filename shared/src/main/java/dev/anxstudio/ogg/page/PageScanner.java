package dev.anxstudio.ogg.page;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import org.jspecify.annotations.Nullable;

/** Reads the pages in a range of a source. After damage it reports what it skipped and goes on at the next page. */
public final class PageScanner implements PageReader {
    private static final int SEARCH_STEP = 4096;

    /** Each false capture pattern costs a checksum, so a file made of them would take very long. */
    private static final int MAX_FALSE_STARTS = 2000;

    private final ByteSource source;
    private final long end;
    private final Problems problems;
    private final PageCodec codec = new PageCodec();
    private long position;
    private boolean expectingPage;
    private long intactUntil;
    private int falseStarts;

    private PageScanner(ByteSource source, long from, long end, boolean expectingPage, Problems problems) {
        this.source = source;
        this.position = from;
        this.intactUntil = from;
        this.end = end;
        this.expectingPage = expectingPage;
        this.problems = problems;
    }

    /** Starts where a page ought to begin. */
    public static PageScanner at(ByteSource source, long from, long end, Problems problems) {
        return new PageScanner(source, from, end, true, problems);
    }

    /** Starts anywhere, and finds the first page that begins there or later. */
    public static PageScanner near(ByteSource source, long from, long end, Problems problems) {
        return new PageScanner(source, from, end, false, problems);
    }

    /** Takes the word of an earlier scanner from the same start, and does not verify those checksums again. */
    public PageScanner trusting(long until) {
        intactUntil = Math.max(intactUntil, until);
        return this;
    }

    /** Where the unbroken run of intact pages from its start is known to reach. */
    public long intactUntil() {
        return intactUntil;
    }

    /** The intact page that begins exactly at {@code offset}, or null. */
    public static @Nullable OggPage pageAt(ByteSource source, long offset) {
        PageCodec codec = new PageCodec();
        OggPage page = offset < 0 ? null : codec.read(source, offset, source.length(), offset);
        return page != null && codec.isIntact(page) ? page : null;
    }

    @Override
    public @Nullable OggPage next() {
        long from = position;
        while (position < end) {
            OggPage page = codec.read(source, position, end, position);
            if (page != null && (position < intactUntil || codec.isIntact(page))) {
                reportSkipped(from);
                intactUntil += position == intactUntil ? page.size() : 0;
                position += page.size();
                expectingPage = true;
                falseStarts = Math.max(0, falseStarts - 1);
                return page;
            }
            if (page != null && ++falseStarts > MAX_FALSE_STARTS) {
                throw InputException.malformed(Location.atByte(from), "too many Ogg pages have a wrong checksum");
            }
            position = findCapturePattern(position + 1);
        }
        reportSkipped(from);
        return null;
    }

    private long findCapturePattern(long from) {
        int overlap = OggPage.CAPTURE_PATTERN.length() - 1;
        int step = 64;
        for (long at = from; end - at > overlap; at += step - overlap, step = SEARCH_STEP) {
            byte[] bytes = source.read(at, (int) Math.min(step, end - at));
            for (int i = 0; i < bytes.length - overlap; i++) {
                if (bytes[i] == 'O' && ByteReader.matches(bytes, i, OggPage.CAPTURE_PATTERN)) {
                    return at + i;
                }
            }
        }
        return end;
    }

    private void reportSkipped(long from) {
        if (!expectingPage || position == from) {
            return;
        }
        String cause;
        if (codec.read(source, from, end, from) != null) {
            cause = "an Ogg page has a wrong checksum";
        } else if (position == end && ByteReader.matches(source.readUpTo(from, 4), 0, OggPage.CAPTURE_PATTERN)) {
            cause = "the file is truncated inside an Ogg page";
        } else {
            cause = "there is no Ogg page here";
        }
        problems.violation(Location.atByte(from), cause + "; " + (position - from) + " bytes were skipped");
    }
}
