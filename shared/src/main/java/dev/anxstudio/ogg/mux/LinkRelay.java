package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.LinkHeaders;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.ogg.skeleton.Fishead;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Relays a stored link to one listener, with a sparse stream of the listener's own. The media's pages are passed on as
 * they are, without a copy. Times are seconds from the basetime, as pages are ordered.
 */
public final class LinkRelay {
    private final List<LogicalStream> media;
    private final @Nullable OggPage[] lastPages;
    private final LogicalStream sparse;
    private final Paginator paginator;
    private final Consumer<ByteBuffer> output;
    private final PageCodec codec = new PageCodec();
    private ByteWriter inserted = new ByteWriter();
    private int sparseSequence;
    private double time;

    /** Decides which sparse packets lie between the media's pages. */
    public interface Insertions {
        /** The time of the next packet; infinite if there is none. */
        double nextTime();

        /** Inserts at least that packet. */
        void insertNext();
    }

    /**
     * Writes the headers.
     *
     * @param number what {@link LinkSegmenter} was given for this link
     * @param skipped the last pages that the listener has missed, in order
     */
    public LinkRelay(
            LinkHeaders stored,
            int number,
            List<PageRun> skipped,
            Fishead head,
            LogicalStream added,
            Consumer<ByteBuffer> output) {
        this.output = output;
        this.media = stored.streams();
        this.lastPages = new OggPage[media.size()];
        for (PageRun run : skipped) {
            run.pages().forEach(this::note);
        }
        List<LogicalStream> streams = new ArrayList<>();
        for (int i = 0; i < lastPages.length; i++) {
            OggPage last = lastPages[i];
            streams.add(last == null ? media.get(i) : media.get(i).withStartGranule(last.granule()));
        }
        streams.add(added);
        List<Boolean> copied = new ArrayList<>(Collections.nCopies(media.size(), true));
        copied.add(false);
        HeaderSection header = new HeaderSection(head, streams, copied, SerialNumbers.forLink(number));
        this.sparse = header.streams().get(media.size());
        this.sparseSequence = sparse.headerPages().size();
        this.paginator = new Paginator(sparse.serial(), sparseSequence, page -> {
            codec.write(page, inserted);
            sparseSequence = page.sequence() + 1;
        });
        inserted.write(header.toBytes(List.of(), 0));
    }

    /** The time of the latest page of media, relayed or skipped. */
    public double time() {
        return time;
    }

    /** Adds a sparse packet after what has been relayed. It leaves with the next media, or on {@link #flush}. */
    public void insert(byte[] packet, long granule) {
        paginator.add(Payload.of(packet), granule);
        paginator.flush();
    }

    public void relay(PageRun run, Insertions insertions) {
        long from = 0;
        for (OggPage page : run.pages()) {
            note(page);
            if (insertions.nextTime() <= time) {
                pass(run, from, page.offset());
                from = page.offset();
                while (insertions.nextTime() <= time) {
                    insertions.insertNext();
                }
            }
        }
        pass(run, from, run.size());
    }

    public void flush() {
        if (inserted.size() > 0) {
            output.accept(ByteBuffer.wrap(inserted.toBytes()));
            inserted = new ByteWriter();
        }
    }

    /** Ends the media's streams that a crash has left open, and then the sparse stream, no earlier than {@code end}. */
    public void finish(double end) {
        double latest = Math.max(time, end);
        for (int i = 0; i < lastPages.length; i++) {
            OggPage last = lastPages[i];
            if (last == null || !last.isLast()) {
                int sequence = last == null ? media.get(i).headerPages().size() : last.sequence() + 1;
                OggPage closing = SparseStream.closingPage(media.get(i), sequence, latest);
                codec.write(closing, inserted);
                latest = Math.max(latest, media.get(i).orderOf(closing));
            }
        }
        codec.write(SparseStream.closingPage(sparse, sparseSequence, latest), inserted);
        flush();
    }

    private void pass(PageRun run, long from, long to) {
        if (to > from) {
            flush();
            output.accept(run.slice(from, to));
        }
    }

    private void note(OggPage page) {
        for (int i = 0; i < lastPages.length; i++) {
            if (media.get(i).serial() == page.serial() && page.isTimed()) {
                lastPages[i] = page;
                time = Math.max(time, media.get(i).orderOf(page));
            }
        }
    }
}
