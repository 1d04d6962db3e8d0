package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.ogg.LinkHeaders;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a link while it is still arriving: each page is passed on at once, after the sparse packets that are due. */
public final class StreamingLinkWriter {
    private final LinkHeaders input;
    private final ByteSink sink;
    private final SkeletonFlavour flavour;
    private final PageCodec codec = new PageCodec();
    private final Map<Integer, StreamWriter> writers = new LinkedHashMap<>();
    private final LogicalStream sparse;
    private final Paginator paginator;
    private final ArrayDeque<SparseStream.Event> events;
    private int sparseSequence;
    private double latest;
    private double latestMedia;

    /** Writes the headers. The media streams are those of {@code input}, with whatever fields they are to have. */
    public StreamingLinkWriter(
            LinkHeaders input,
            List<LogicalStream> media,
            SparseStream added,
            Fishead head,
            SerialNumbers serials,
            ByteSink sink) {
        this.input = input;
        this.sink = sink;
        this.flavour = head.flavour();
        List<LogicalStream> streams = new ArrayList<>(media);
        List<Boolean> copied = new ArrayList<>(Collections.nCopies(media.size(), true));
        streams.add(added.description());
        copied.add(false);
        HeaderSection header = new HeaderSection(head, streams, copied, serials);
        for (int i = 0; i < media.size(); i++) {
            writers.put(media.get(i).serial(), new StreamWriter(header.streams().get(i)));
        }
        this.sparse = header.streams().get(media.size());
        this.sparseSequence = sparse.headerPages().size();
        this.events = new ArrayDeque<>(added.events());
        this.paginator = new Paginator(sparse.serial(), sparseSequence, this::writeSparse);
        sink.write(header.toBytes(List.of(), 0));
        for (OggPage page : input.pagesRead()) {
            pass(page);
        }
    }

    /** Passes on the input's next page, if it holds media. */
    public void pass(OggPage arrived) {
        OggPage page = input.dataOf(arrived);
        StreamWriter writer = writers.get(arrived.serial());
        if (page == null || writer == null || writer.ended) {
            return;
        }
        if (page.isTimed()) {
            double time = writer.stream.orderOf(page);
            writeEventsUntil(time);
            latest = Math.max(latest, time);
            latestMedia = Math.max(latestMedia, time);
        }
        writer.write(page);
    }

    /** The time that the media has reached, in seconds from the basetime. */
    public double time() {
        return latestMedia;
    }

    /** Ends every stream. The sparse packets that are not yet due are written only if no link follows. */
    public void finish(boolean lastLink) {
        if (lastLink) {
            writeEventsUntil(Double.MAX_VALUE);
        }
        for (StreamWriter writer : writers.values()) {
            if (!writer.ended) {
                OggPage closing = SparseStream.closingPage(writer.stream, writer.nextSequence, latest);
                codec.write(closing, sink);
                latest = Math.max(latest, writer.stream.orderOf(closing));
            }
        }
        codec.write(SparseStream.closingPage(sparse, sparseSequence, latest), sink);
    }

    private void writeEventsUntil(double time) {
        while (!events.isEmpty()
                && sparse.seconds(sparse.mapping().units(events.getFirst().granule()))
                                .toDouble()
                        <= time) {
            events.remove().addTo(paginator);
        }
    }

    private void writeSparse(OggPage page) {
        codec.write(page, sink);
        sparseSequence = page.sequence() + 1;
        latest = page.isTimed() ? Math.max(latest, sparse.orderOf(page)) : latest;
    }

    private final class StreamWriter {
        final LogicalStream stream;
        int nextSequence;
        boolean ended;
        private @Nullable Integer sequenceShift;

        StreamWriter(LogicalStream stream) {
            this.stream = stream;
            this.nextSequence = stream.headerPages().size();
        }

        void write(OggPage page) {
            sequenceShift = sequenceShift == null ? page.shiftToFollow(nextSequence) : sequenceShift;
            OggPage fitted = page.renumbered(stream.serial(), page.sequence() + sequenceShift);
            nextSequence = fitted.sequence() + 1;
            ended = page.isLast();
            if (ended && flavour == SkeletonFlavour.ANNODEX_2) {
                codec.write(fitted.withoutEnd(), sink);
                fitted = Paginator.lastPage(stream.serial(), nextSequence, page.granule(), new byte[0]);
            }
            codec.write(fitted, sink);
        }
    }
}
