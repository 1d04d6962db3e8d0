package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Steps;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mux.PageQueue.Backlog;
import dev.anxstudio.ogg.mux.PageQueue.Slot;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the data pages of a link, in order of time. Page sources are read ahead only until every stream's next
 * page is known, and never by more than a fixed amount; pages wait as references into their source.
 */
final class Interleaver implements Steps {
    private static final int MAX_BACKLOG_BYTES = 96 << 20;
    private static final int MAX_BACKLOG_PAGES = 16_384;

    private final List<Input> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final SkeletonFlavour flavour;
    private final Map<Integer, Integer> knownEnds;
    private final BiConsumer<LogicalStream, OggPage> target;
    private long length;
    private double latest;

    /** A page source with its streams as the link declares them. */
    record Source(PageSource pageSource, List<LogicalStream> streams) {}

    /**
     * Prepares a pass.
     *
     * @param knownEnds by serial number, the sequence numbers of last pages that an earlier pass could not foresee
     */
    Interleaver(
            List<Source> sources,
            SkeletonFlavour flavour,
            boolean indexed,
            Map<Integer, Integer> knownEnds,
            BiConsumer<LogicalStream, OggPage> target) {
        this.flavour = flavour;
        this.knownEnds = knownEnds;
        this.target = target;
        for (Source source : sources) {
            Backlog backlog = new Backlog();
            List<PageQueue> queues = new ArrayList<>();
            for (LogicalStream stream : source.streams) {
                PageQueue queue = new PageQueue(stream, backlog, indexed);
                queues.add(queue);
                outputs.add(new Output(queue));
            }
            inputs.add(new Input(source.pageSource.read(queues), queues, backlog));
        }
    }

    /** Passes on the pages up to the next on which a packet ends; or else closes the streams. */
    @Override
    public boolean next() {
        Output next = choose();
        if (next == null) {
            closeStreams();
            return false;
        }
        Slot stop = next.queue.nextStop();
        Slot slot;
        do {
            slot = next.queue.take(length);
            pass(next, slot.page);
        } while (!slot.equals(stop));
        latest = Math.max(latest, slot.order);
        return true;
    }

    private void closeStreams() {
        for (Output output : outputs) {
            if (!output.ended && (output.queue.stream().isSparse() || !output.begun)) {
                OggPage closing = SparseStream.closingPage(output.queue.stream(), output.sequence + 1, latest);
                output.queue.noteClosingPage(closing, length);
                write(output, closing);
            }
        }
    }

    long length() {
        return length;
    }

    /** The indexes, with offsets from the first data page. */
    List<KeyIndex> indexes() {
        List<KeyIndex> indexes = new ArrayList<>();
        for (Output output : outputs) {
            KeyIndex index = output.queue.index();
            if (index != null) {
                indexes.add(index);
            }
        }
        return indexes;
    }

    /** The streams that ended so long before the others that their last page was gone before it was known as such. */
    Map<Integer, Integer> missedEnds() {
        Map<Integer, Integer> ends = new HashMap<>();
        for (Output output : outputs) {
            if (!output.ended) {
                ends.put(output.queue.stream().serial(), output.sequence);
            }
        }
        return ends;
    }

    private @Nullable Output choose() {
        for (int i = 0; i < inputs.size(); i++) {
            inputs.get(i).fill();
        }
        Output best = null;
        Slot bestStop = null;
        for (int i = 0; i < outputs.size(); i++) {
            Slot stop = outputs.get(i).queue.nextStop();
            if (stop != null && (bestStop == null || precedes(stop, bestStop))) {
                best = outputs.get(i);
                bestStop = stop;
            }
        }
        return best;
    }

    /** At the same time, new pages come first, and copied ones keep their order. */
    private static boolean precedes(Slot one, Slot other) {
        return one.order < other.order || (one.order == other.order && one.page.offset() < other.page.offset());
    }

    private void pass(Output output, OggPage page) {
        if (output.ended) {
            return;
        }
        Integer knownEnd = knownEnds.isEmpty() ? null : knownEnds.get(page.serial());
        OggPage flagged = knownEnd != null && knownEnd == page.sequence() ? page.asLast() : page;
        if (flagged.isLast()
                && flavour == SkeletonFlavour.ANNODEX_2
                && !output.queue.stream().isSparse()) {
            write(output, flagged.withoutEnd());
            write(output, Paginator.lastPage(page.serial(), page.sequence() + 1, page.granule(), new byte[0]));
        } else {
            write(output, flagged);
        }
    }

    private void write(Output output, OggPage page) {
        target.accept(output.queue.stream(), page);
        length += page.size();
        output.sequence = page.sequence();
        output.begun = true;
        output.ended = page.isLast();
    }

    private static final class Output {
        final PageQueue queue;
        int sequence;
        boolean begun;
        boolean ended;

        Output(PageQueue queue) {
            this.queue = queue;
            this.sequence = queue.stream().headerPages().size() - 1;
        }
    }

    private static final class Input {
        private final PageSource.Reading reading;
        private final List<PageQueue> queues;
        private final Backlog backlog;

        Input(PageSource.Reading reading, List<PageQueue> queues, Backlog backlog) {
            this.reading = reading;
            this.queues = queues;
            this.backlog = backlog;
        }

        void fill() {
            for (int i = 0; i < queues.size(); i++) {
                while (queues.get(i).needsPages()) {
                    if (backlog.bytes > MAX_BACKLOG_BYTES || backlog.pages > MAX_BACKLOG_PAGES) {
                        reading.flush(i);
                        requireProgress();
                        break;
                    }
                    if (!reading.advance()) {
                        closeAll();
                    }
                }
            }
        }

        private void closeAll() {
            for (int i = 0; i < queues.size(); i++) {
                reading.flush(i);
                queues.get(i).close();
            }
        }

        private void requireProgress() {
            for (PageQueue queue : queues) {
                if (queue.nextStop() != null) {
                    return;
                }
            }
            throw InputException.overLimit(Location.NONE, "an Ogg packet does not end");
        }
    }
}
