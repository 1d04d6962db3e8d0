package dev.anxstudio.ogg.mux;

import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.OggSeeker;
import dev.anxstudio.ogg.TimedPacket;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pages of an audio or video stream that a cut keeps: from the keyframe or preroll up to the last packet needed.
 *
 * @param entry null if the stream begins well after the cut does
 */
record DenseCut(LogicalStream description, @Nullable TimedPacket entry, OggPage lastPage, long firstOffset)
        implements CutStream {

    /** Null if the stream has nothing in the cut. */
    static @Nullable DenseCut of(OggLink link, LogicalStream stream, OggSeeker start, OggSeeker end) {
        if (start.position(stream).isOver()) {
            return null;
        }
        TimedPacket entry = start.position(stream).entry();
        long firstOffset = entry == null ? start.to() : entry.firstPage().offset();
        OggPage last = end.position(stream).lastNeeded();
        if (last == null && end.position(stream).isOver()) {
            last = finalPage(link, stream);
        }
        if (last == null) {
            last = link.timedPageBefore(stream, end.from(), firstOffset);
        }
        if (last == null || last.offset() < firstOffset) {
            return null;
        }
        LogicalStream description =
                entry == null ? stream : stream.withStartGranule(link.granuleBefore(entry.firstPage()));
        return new DenseCut(description, entry, last, firstOffset);
    }

    /** The offset after the last page of a stream that is over when the cut starts; 0 if that needs no care. */
    static long strayEnd(OggLink link, LogicalStream stream, OggSeeker start) {
        OggPage last = start.position(stream).isOver() ? finalPage(link, stream) : null;
        return last == null ? 0 : sourceEnd(last);
    }

    /** Where a page ends in its file, even if header packets were taken off its front. */
    static long sourceEnd(OggPage page) {
        return page.body().position() + page.body().size();
    }

    /** The last page of an indexed stream. */
    private static @Nullable OggPage finalPage(OggLink link, LogicalStream stream) {
        KeyIndex index = link.index(stream);
        if (index == null) {
            return null;
        }
        OggPage last = null;
        PageReader pages = link.pages(link.start() + index.offsets()[index.offsets().length - 1]);
        for (OggPage page = pages.next(); page != null; page = last != null && last.isLast() ? null : pages.next()) {
            last = page.serial() == stream.serial() && page.isTimed() ? page : last;
        }
        return last;
    }

    long lastOffset() {
        return lastPage.offset();
    }

    long endOffset() {
        return sourceEnd(lastPage);
    }

    boolean keeps(OggPage page) {
        return page.serial() == description.serial() && page.offset() >= firstOffset && page.offset() <= lastOffset();
    }

    @Override
    public List<OggPage> changedPages() {
        List<OggPage> changed = new ArrayList<>();
        if (entry != null && !entry.firstPage().verbatim()) {
            changed.add(entry.firstPage());
        }
        changed.add(lastPage.asLast());
        return changed;
    }

    @Override
    public double latestOrder() {
        return description.orderOf(lastPage);
    }

    @Override
    public @Nullable OggPage closingPage(double order) {
        return null;
    }
}
