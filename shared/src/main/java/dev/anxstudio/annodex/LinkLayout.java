package dev.anxstudio.annodex;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.mux.LinkWriter;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays segments out as the links of one file, each with its share of the clips. Segments that overlap in time become
 * the streams of one link; one that follows the others begins a new link.
 */
final class LinkLayout {
    /** Lengths of media are seldom round, so this much overlap or pause still counts as following on. */
    private static final Rational SLACK = Rational.of(1, 10);

    private LinkLayout() {}

    /** A planned link: its basetime, what is presented of it, and what it holds. */
    private record Layout(
            Rational basetime, Interval extent, List<OutputSegment> segments, List<Schedule.Entry> clips) {}

    /** Plans the file. Without a document it has no CMML stream. */
    static Plan plan(
            Timeline timeline,
            List<OutputSegment> segments,
            @Nullable Document document,
            AnnodexVersion version,
            Problems problems) {
        List<Layout> layouts = layOut(timeline.basetime(), segments);
        if (document != null) {
            distribute(Schedule.of(ParentLinks.stated(document)), layouts, problems);
        }
        Plan.Builder output = new Plan.Builder();
        SerialNumbers serials = new SerialNumbers();
        for (Layout layout : layouts) {
            List<PageSource> pageSources = new ArrayList<>();
            for (OutputSegment segment : layout.segments) {
                PageSource streams = segment.pageSource(layout.basetime, problems);
                if (layout.segments.size() > 1) {
                    ImportFields.addTitles(segment, streams);
                }
                pageSources.add(streams);
            }
            if (document != null) {
                Rational markersUntil = layouts.size() == 1 ? null : layout.extent.end();
                CmmlStream cmml = new CmmlStream(document, version, layout.basetime, problems);
                // First, so that a clip comes before the media of its own time.
                pageSources.add(0, PageSource.of(cmml.of(layout.clips, markersUntil)));
            }
            Fishead head = Fishead.of(version.flavour(), timeline.startingAt(layout.basetime), layout.extent.start());
            try {
                LinkWriter.plan(head, PageSource.inStep(pageSources), serials, output);
            } catch (InputException e) {
                throw layout.segments.size() == 1
                        ? e.inFile(layout.segments.get(0).name())
                        : e;
            }
        }
        return output.build();
    }

    private static List<Layout> layOut(Rational basetime, List<OutputSegment> segments) {
        if (segments.isEmpty()) {
            throw InputException.notFound("the imports select no audio or video");
        }
        List<OutputSegment> sorted = new ArrayList<>(segments);
        sorted.sort(Comparator.comparing(OutputSegment::start));
        List<Layout> layouts = new ArrayList<>();
        Rational reached = basetime;
        int from = 0;
        while (from < sorted.size()) {
            OutputSegment first = sorted.get(from);
            Rational end = first.end();
            int to = from + 1;
            for (; to < sorted.size() && overlaps(sorted.get(to), first.start(), end); to++) {
                end = end.max(sorted.get(to).end());
            }
            boolean pause = first.placed() && first.start().isAfter(layouts.isEmpty() ? reached : reached.plus(SLACK));
            Rational start = pause ? reached : first.start();
            boolean copyable =
                    !pause && first.selection().isWhole() && !first.origin().isBefore(basetime);
            Rational linkBasetime = layouts.isEmpty() ? basetime : copyable ? first.origin() : start;
            // In the imports' order, because players take the first picture and the first sound.
            List<OutputSegment> together = new ArrayList<>(sorted.subList(from, to));
            together.sort(Comparator.comparing(segments::indexOf));
            layouts.add(new Layout(linkBasetime, new Interval(start, end), together, new ArrayList<>()));
            reached = end;
            from = to;
        }
        return layouts;
    }

    static boolean overlaps(OutputSegment segment, Rational linkStart, Rational linkEnd) {
        return segment.start().equals(linkStart) || segment.start().plus(SLACK).isBefore(linkEnd);
    }

    /** A clip goes into each link during which it is active, or else into the last that starts before it. */
    private static void distribute(Schedule schedule, List<Layout> layouts, Problems problems) {
        int current = 0;
        int late = 0;
        for (Schedule.Entry entry : schedule.entries()) {
            Rational start = entry.extent().start();
            while (current + 1 < layouts.size()
                    && !layouts.get(current + 1).extent.start().isAfter(start)) {
                current++;
            }
            int next = current + 1;
            for (;
                    next < layouts.size()
                            && entry.extent().endsAfter(layouts.get(next).extent.start());
                    next++) {
                layouts.get(next).clips.add(entry);
            }
            boolean afterEnd = !layouts.get(current).extent.endsAfter(start);
            if (!afterEnd || next == current + 1) {
                layouts.get(current).clips.add(entry);
            }
            late += afterEnd && current == layouts.size() - 1 ? 1 : 0;
        }
        if (late > 0) {
            Rational end = Objects.requireNonNull(
                    layouts.get(layouts.size() - 1).extent.end());
            problems.warn(
                    Location.NONE,
                    (late == 1 ? "1 clip starts" : late + " clips start") + " after the media has ended, at "
                            + end.toDecimal(3) + " s");
        }
    }
}
