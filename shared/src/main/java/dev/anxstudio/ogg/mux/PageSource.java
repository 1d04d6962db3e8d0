package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.ogg.CommentHeaders;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Supplies some streams of a link. It can be read more than once, and gives the same pages each time. */
public abstract class PageSource {
    private List<LogicalStream> streams;

    /** One pass over a page source. */
    interface Reading {
        /** Reads a little further, adding pages to the queues; false if there was nothing left. */
        boolean advance();

        /** Adds what is being held back for a queue. */
        default void flush(int queueIndex) {}
    }

    PageSource(List<LogicalStream> streams) {
        this.streams = streams;
    }

    /** The link's streams other than its annotations, with their pages as they are. */
    public static PageSource copying(OggLink link) {
        return new CopiedPageSource(link);
    }

    /** The tracks of any container, with the media's time 0 at {@code start} seconds from the basetime. */
    public static PageSource packing(Demuxer media, Rational start) {
        return PackedPageSource.of(media, start);
    }

    /** One sparse stream, a packet to a page. */
    public static PageSource of(SparseStream stream) {
        return new PageSource(List.of(stream.description())) {
            @Override
            Reading read(List<PageQueue> queues) {
                PageQueue queue = queues.get(0);
                Iterator<SparseStream.Event> events = stream.events().iterator();
                List<OggPage> pages = new ArrayList<>();
                Paginator paginator = queue.paginator(pages::add);
                return () -> {
                    if (!events.hasNext()) {
                        return false;
                    }
                    SparseStream.Event event = events.next();
                    event.addTo(paginator);
                    long time = queue.stream().mapping().units(event.granule());
                    queue.addPackets(pages, time, time, true);
                    pages.clear();
                    return true;
                };
            }
        };
    }

    public final List<LogicalStream> streams() {
        return streams;
    }

    /** Sets the message header fields of one of the streams. */
    public final void describe(int index, MessageHeaders fields) {
        streams = new ArrayList<>(streams);
        streams.set(index, streams.get(index).withFields(fields));
    }

    /** Puts these in place of the tags and chapters in the streams' comment headers. */
    public final PageSource withComments(Map<String, String> tags, List<Chapter> chapters, Problems problems) {
        streams = CommentHeaders.with(streams, tags, chapters, problems);
        return this;
    }

    /**
     * The sources of one link, with the granule positions of all packed ones running ahead alike. Readers that do not
     * know {@code X-Granule-Offset} then still have them in step with each other.
     */
    public static List<PageSource> inStep(List<PageSource> sources) {
        Rational lead = Rational.ZERO;
        for (PageSource source : sources) {
            lead = source instanceof PackedPageSource packed ? lead.max(packed.lead()) : lead;
        }
        List<PageSource> moved = new ArrayList<>();
        for (PageSource source : sources) {
            moved.add(source instanceof PackedPageSource packed ? packed.withLead(lead) : source);
        }
        return moved;
    }

    /** Starts a reading that fills the queues, one for each stream. */
    abstract Reading read(List<PageQueue> queues);
}
