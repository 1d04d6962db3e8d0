package dev.anxstudio.ogg;

import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.page.PageScanner;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the pages of a sparse stream. Where the index lists every one, no audio or video is read. */
public final class SparsePages {
    private final OggLink link;
    private final LogicalStream stream;
    private final List<OggPage> found = new ArrayList<>();

    private SparsePages(OggLink link, LogicalStream stream) {
        this.link = link;
        this.stream = stream;
    }

    /** The stream's pages that begin in {@code [from, to)}, and perhaps a few around them. */
    public static List<OggPage> of(OggLink link, LogicalStream stream, long from, long to) {
        SparsePages pages = new SparsePages(link, stream);
        KeyIndex index = link.index(stream);
        if (index == null || !pages.follow(index, from, to)) {
            pages.found.clear();
            pages.scan(from, to);
        }
        return pages.found;
    }

    /** Reads at each keypoint, and between two only if the sequence numbers show that pages lie there. */
    private boolean follow(KeyIndex index, long from, long to) {
        long[] offsets = index.offsets();
        int first = 0;
        while (first + 1 < offsets.length && link.start() + offsets[first + 1] <= from) {
            first++;
        }
        for (int i = first; i < offsets.length; i++) {
            long offset = link.start() + offsets[i];
            OggPage previous = last();
            if (previous != null && offset <= previous.offset()) {
                continue;
            }
            OggPage page = offset < link.end() ? PageScanner.pageAt(link.source(), offset) : null;
            if (page == null || page.serial() != stream.serial()) {
                return false;
            }
            if (previous != null && page.sequence() != previous.sequence() + 1) {
                scan(previous.endOffset(), offset);
            }
            found.add(page);
            if (page.endsInsideAPacket()) {
                scan(page.endOffset(), page.endOffset());
            }
            if (offset >= to) {
                return true;
            }
        }
        OggPage last = last();
        if (last != null && !last.isLast()) {
            scan(last.endOffset(), to);
        }
        return true;
    }

    /** Reads up to {@code to}, and on from there to the end of a packet that has begun. */
    private void scan(long from, long to) {
        PageReader pages = link.pages(from);
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            OggPage previous = last();
            if (page.offset() >= to && (previous == null || !previous.endsInsideAPacket())) {
                return;
            }
            if (page.serial() == stream.serial()) {
                found.add(page);
                if (page.isLast() || (page.offset() >= to && !page.endsInsideAPacket())) {
                    return;
                }
            }
        }
    }

    private @Nullable OggPage last() {
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }
}
