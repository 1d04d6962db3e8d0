package dev.anxstudio.annodex;

import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A selection of media and its place in an output.
 *
 * @param start where it starts on the output's axis
 * @param placed whether an author chose that start, so that a pause before it is silence to be played. Otherwise it
 *     is a gap to be passed over, as before a cut
 * @param source the import that it came from, if any
 * @param name what to call its file in errors
 */
record OutputSegment(
        PartInterval selection,
        Rational start,
        boolean placed,
        @Nullable Import source,
        String name) {

    /** A part at its own times. */
    static OutputSegment whole(Part part) {
        return new OutputSegment(
                new PartInterval(part, part.extent()), part.extent().start(), false, null, "");
    }

    Rational end() {
        Interval interval = selection.interval();
        return start.plus(Objects.requireNonNull(interval.end()).minus(interval.start()));
    }

    /** The part of it that lies in an interval of the output's axis; null if none does. */
    @Nullable
    OutputSegment within(Interval interval) {
        Interval extent = new Interval(start, end());
        if (!extent.overlaps(interval)) {
            return null;
        }
        Interval kept = extent.intersection(interval);
        Interval inSource = kept.shifted(selection.interval().start().minus(start));
        return new OutputSegment(new PartInterval(selection.part(), inSource), kept.start(), false, source, name);
    }

    /** The same media in the same place, reduced to the data that it needs. */
    OutputSegment narrowed() {
        try {
            return selection.part().content().narrow(this);
        } catch (InputException e) {
            throw e.inFile(name);
        }
    }

    /** The same import as all of another part, at that part's own times. */
    OutputSegment withWhole(Part part) {
        return new OutputSegment(
                new PartInterval(part, part.extent()), part.extent().start(), placed, source, name);
    }

    /** The same sound and pictures in the same place, with no pages that could bring text along. */
    OutputSegment withoutOwnText() {
        Part part = selection.part();
        if (!part.hasTextInPages()) {
            return this;
        }
        Part packets = new Part(part.origin(), new DemuxedContent(part.media()));
        return new OutputSegment(new PartInterval(packets, selection.interval()), start, placed, source, name);
    }

    /** Its packets in new pages, for a link with this basetime. */
    PageSource packed(Rational basetime) {
        Rational offset = start.minus(basetime);
        Map<String, String> tags = tags(selection.part().media().tags(), offset);
        return PageSource.packing(selection.media(), offset).withComments(tags, List.of(), new Problems());
    }

    /** Its media's tags, for an output in which it starts so many seconds after time 0. */
    Map<String, String> tags(Map<String, String> own, Rational offset) {
        return DescribedMedia.startingAt(
                own,
                selection.inMediaTime().start().minus(offset),
                selection.part().media().tracks());
    }

    /** Where its media's time 0 falls on the output's axis. */
    Rational origin() {
        return start.minus(selection.inMediaTime().start());
    }

    /** Its streams for a link with this basetime. Ogg pages are copied unless their times have to change. */
    PageSource pageSource(Rational basetime, Problems problems) {
        PageSource pageSource;
        try {
            pageSource = selection.part().content().pageSource(this, basetime);
        } catch (InputException e) {
            throw e.inFile(name);
        }
        for (int i = 0; source != null && i < pageSource.streams().size(); i++) {
            pageSource.describe(
                    i, ImportFields.apply(source, pageSource.streams().get(i), i, problems));
        }
        return pageSource;
    }
}
