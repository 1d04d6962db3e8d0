package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.page.PageScanner;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One link of an Ogg chain: streams that begin together, and their pages. Most files are a single link. */
public final class OggLink {
    private static final int FIRST_STEP_BACK = 16 << 10;

    private final ByteSource source;
    private final LinkHeaders headers;
    private final long end;
    private final Problems problems;
    private final Map<Integer, LogicalStream> bySerial = new HashMap<>();
    private @Nullable Interval extent;

    /** The pages from the start to here have been verified. Most outputs take two passes. */
    private long intactUntil;

    OggLink(ByteSource source, LinkHeaders headers, long end, Problems problems) {
        this.source = source;
        this.headers = headers;
        this.end = end;
        this.problems = problems;
        for (LogicalStream stream : headers.streams()) {
            bySerial.put(stream.serial(), stream);
        }
    }

    public ByteSource source() {
        return source;
    }

    /** Where damage that is met in reading is reported. */
    public Problems problems() {
        return problems;
    }

    public Fishead head() {
        return headers.head();
    }

    public List<LogicalStream> streams() {
        return headers.streams();
    }

    /** The audio and video streams. */
    public List<LogicalStream> denseStreams() {
        List<LogicalStream> dense = new ArrayList<>(streams());
        dense.removeIf(LogicalStream::isSparse);
        return dense;
    }

    /** The stream of a page that {@link #pages} gave. */
    public LogicalStream streamOf(OggPage page) {
        return Objects.requireNonNull(bySerial.get(page.serial()));
    }

    /** The offset of the link's first page in the file. */
    public long start() {
        return headers.start();
    }

    public long dataStart() {
        return headers.dataStart();
    }

    /** The offset from which on there are only data pages. */
    long headersEnd() {
        return headers.end();
    }

    /** The offset after the link's last page. */
    public long end() {
        return end;
    }

    /** What is presented, in seconds from the basetime. It always has an end. */
    public Interval extent() {
        if (extent == null) {
            extent = LinkExtent.of(this);
        }
        return extent;
    }

    /** A stream's index; null if there is none, or if the file was changed after it was made. */
    public @Nullable KeyIndex index(LogicalStream stream) {
        KeyIndex index = headers.index(stream.serial());
        return index != null && index.offsets().length > 0 && head().segmentLength() == end - start() ? index : null;
    }

    /** The data pages that begin at or after {@code from}, which need not be the start of one. */
    public PageReader pages(long from) {
        boolean fromStart = from <= dataStart();
        PageScanner scanner = fromStart
                ? PageScanner.at(source, dataStart(), end, problems).trusting(intactUntil)
                : PageScanner.near(source, from, end, problems);
        return () -> {
            for (OggPage page = scanner.next(); page != null; page = scanner.next()) {
                if (fromStart) {
                    intactUntil = Math.max(intactUntil, scanner.intactUntil());
                }
                if (page.offset() >= headersEnd() && LinkHeaders.beginsLink(page)) {
                    throw InputException.unsupported(
                            Location.atByte(page.offset()),
                            "a further link of the Ogg chain begins here and cannot be told from the one before it");
                }
                OggPage data = headers.dataOf(page);
                if (data != null) {
                    return data;
                }
            }
            return null;
        };
    }

    /** A stream's last timed page that begins in {@code [floor, offset)}, searched backwards; null if none does. */
    public @Nullable OggPage timedPageBefore(LogicalStream stream, long offset, long floor) {
        long limit = offset;
        for (long step = FIRST_STEP_BACK; limit > Math.max(floor, dataStart()); step *= 2) {
            long from = Math.max(floor, limit - step);
            OggPage found = null;
            PageReader pages = pages(from);
            for (OggPage page = pages.next(); page != null && page.offset() < limit; page = pages.next()) {
                if (page.serial() == stream.serial() && page.isTimed()) {
                    found = page;
                }
            }
            if (found != null) {
                return found;
            }
            limit = from;
        }
        return null;
    }

    /** The granule position that a stream has reached before one of its pages. */
    public long granuleBefore(OggPage page) {
        LogicalStream stream = streamOf(page);
        KeyIndex index = index(stream);
        long floor = index == null ? dataStart() : start() + index.offsets()[0];
        OggPage before = timedPageBefore(stream, page.offset(), floor);
        return before == null ? stream.startGranule() : before.granule();
    }

    LinkHeaders headers() {
        return headers;
    }
}
