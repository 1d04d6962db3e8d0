package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageScanner;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the links of an Ogg file, without reading the data between their headers. */
public final class ChainReader {
    private static final int MAX_LINKS = 4096;

    /** A range this short is quicker to read than to bisect. */
    private static final int LINEAR_SIZE = 128 << 10;

    private static final int PAGES_PER_PROBE = 4;

    private final ByteSource source;
    private final LinkHeaders headers;

    /** Each stream's latest page that is known to belong to the link. */
    private final Map<Integer, OggPage> latest = new HashMap<>();

    private ChainReader(ByteSource source, LinkHeaders headers) {
        this.source = source;
        this.headers = headers;
    }

    public static boolean recognises(ByteSource source) {
        return ByteReader.matches(source.readUpTo(0, 4), 0, OggPage.CAPTURE_PATTERN);
    }

    /**
     * Reads the headers of every link.
     *
     * @param fallbackRate the granule rate to assume for a codec that is neither known nor described
     */
    public static List<OggLink> open(ByteSource source, @Nullable Rational fallbackRate, Problems problems) {
        List<OggLink> links = new ArrayList<>();
        long position = 0;
        do {
            if (links.size() == MAX_LINKS) {
                throw InputException.overLimit(
                        Location.atByte(position), "an Ogg chain has more than " + MAX_LINKS + " links");
            }
            PageScanner pages = PageScanner.at(source, position, source.length(), problems);
            OggPage first = pages.next();
            if (first == null) {
                throw InputException.malformed(Location.atByte(position), "there is no intact Ogg page");
            }
            LinkHeaders headers;
            try {
                headers = LinkHeaders.read(first, pages, fallbackRate, problems);
            } catch (InputException e) {
                if (links.isEmpty() || e.kind() != InputException.Kind.MALFORMED || pages.next() != null) {
                    throw e;
                }
                problems.violation(e.location(), "the file is truncated in the headers of its last link");
                break;
            }
            position = new ChainReader(source, headers).findEnd();
            links.add(new OggLink(source, headers, position, problems));
        } while (position < source.length());
        return links;
    }

    /**
     * Where Skeleton does not say, the end is searched in growing steps. That also finds a next link which reuses the
     * serial numbers, as joined copies of one file do, because its pages count from 0 again.
     */
    private long findEnd() {
        long stated = headers.start() + headers.head().segmentLength();
        if (stated >= headers.end() && (stated == source.length() || beginsLink(stated))) {
            return stated;
        }
        long low = headers.end();
        long found = nextLink(low, low + LINEAR_SIZE);
        if (found >= 0) {
            return found;
        }
        low += LINEAR_SIZE;
        long high = source.length();
        for (long step = LINEAR_SIZE; high - low > LINEAR_SIZE; step = Math.min(step * 2, high)) {
            long probe = low + Math.min(step, (high - low) / 2);
            if (belongs(probe)) {
                low = probe;
            } else {
                high = probe;
            }
        }
        return nextLink(low, source.length());
    }

    private boolean beginsLink(long offset) {
        OggPage page = offset < source.length() ? PageScanner.pageAt(source, offset) : null;
        return page != null && LinkHeaders.beginsLink(page);
    }

    /** The start of the next link or the file's length, or -1 if neither comes by {@code limit}. */
    private long nextLink(long from, long limit) {
        PageScanner pages = PageScanner.near(source, from, source.length(), new Problems());
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            if (LinkHeaders.beginsLink(page)) {
                return page.offset();
            }
            if (page.offset() >= limit) {
                return -1;
            }
            latest.put(page.serial(), page);
        }
        return source.length();
    }

    private boolean belongs(long offset) {
        PageScanner pages = PageScanner.near(source, offset, source.length(), new Problems());
        Map<Integer, OggPage> met = new HashMap<>();
        for (int i = 0; i < PAGES_PER_PROBE; i++) {
            OggPage page = pages.next();
            if (page == null) {
                break;
            }
            if (LinkHeaders.beginsLink(page) || headers.dataOf(page) == null || !follows(page)) {
                return false;
            }
            met.put(page.serial(), page);
        }
        latest.putAll(met);
        return true;
    }

    private boolean follows(OggPage page) {
        OggPage before = latest.get(page.serial());
        if (before == null || page.offset() <= before.offset()) {
            return true;
        }
        return !before.isLast()
                && page.sequence() > before.sequence()
                && (!page.isTimed() || page.granule() >= before.granule());
    }
}
