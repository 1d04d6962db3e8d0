package dev.anxstudio.smil;

import static dev.anxstudio.smil.TimeModel.earlier;
import static dev.anxstudio.smil.TimeModel.sum;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays the elements out on the presentation's timeline: unrolls repeats, and finds each effective end. */
final class SmilScheduler {
    static final int MAX_SHOWINGS = 200_000;

    /** A long text that repeats counts as several showings, since a conversion copies it each time. */
    private static final int CHARACTERS_PER_SHOWING = 500;

    private final TimeModel model;
    private final MediaContents contents;
    private final Problems problems;

    /** Where nothing ends an indefinite repeat, it is unrolled up to here. */
    private final Rational horizon;

    private final List<ScheduledItem> items = new ArrayList<>();
    private final List<Presentation.Section> sections = new ArrayList<>();
    private final Map<String, Rational> begins = new HashMap<>();
    private final Set<TimingNode> placed = new HashSet<>();
    private Rational lastChange = Rational.ZERO;
    private boolean unbounded;
    private int showings;

    private SmilScheduler(TimeModel model, MediaContents contents, Rational horizon, Problems problems) {
        this.model = model;
        this.contents = contents;
        this.horizon = horizon;
        this.problems = problems;
    }

    /**
     * An indefinite repeat takes no time, so a presentation that ends with one, or is nothing else, would be over before
     * it had played. Such a repeat is played once instead, and the presentation loops.
     */
    static Presentation of(TimingNode body, HeadReader head, MediaContents contents, Problems problems) {
        TimingNode last = body.children.isEmpty() ? body : body.children.get(body.children.size() - 1);
        TimeModel model = new TimeModel(body, contents, node -> node.equals(last) && isLoop(node), problems);
        Rational loopStart = isLoop(last) ? model.begin(last) : null;
        if (Rational.ZERO.equals(model.once(body))) {
            model = new TimeModel(body, contents, SmilScheduler::isLoop, problems);
            loopStart = Rational.ZERO.equals(model.once(body)) ? null : Rational.ZERO;
        }
        Rational end = model.once(body);
        SmilScheduler scheduler = new SmilScheduler(model, contents, Rational.ZERO, problems);
        scheduler.place(body, Rational.ZERO, end, end, true);
        if (scheduler.unbounded) {
            scheduler = new SmilScheduler(model, contents, scheduler.lastChange, problems);
            scheduler.place(body, Rational.ZERO, end, end, true);
        }
        scheduler.items.sort(Comparator.comparing(item -> item.extent().start()));
        return new Presentation(
                head.title(),
                List.copyOf(head.metas()),
                head.layout(),
                List.copyOf(scheduler.items),
                end == null ? scheduler.lastChange : end,
                end == null,
                end == null || end.equals(loopStart) ? null : loopStart,
                List.copyOf(scheduler.sections),
                Collections.unmodifiableMap(scheduler.begins));
    }

    private static boolean isLoop(TimingNode node) {
        return node.repeat == TimingNode.INDEFINITE && !node.hasExplicitEnd();
    }

    static InputException runaway(TimingNode node) {
        return InputException.overLimit(
                node.element.location(),
                "the repeats of " + node.name() + " come to more than " + MAX_SHOWINGS + " showings");
    }

    /**
     * Places all repetitions of an element.
     *
     * @param stop when it stops playing
     * @param end its effective end, until which the last repetition may stay
     * @param held whether it is still there when the presentation is over
     */
    private void place(TimingNode node, Rational begin, @Nullable Rational stop, @Nullable Rational end, boolean held) {
        note(node, new Interval(begin, end));
        Rational once = model.once(node);
        long repeat = model.repeat(node);
        Rational until = stop;
        if (until == null && repeat == TimingNode.INDEFINITE && once != null && once.signum() > 0) {
            unbounded = true;
            until = horizon;
            problems.warn(
                    node.element.location(),
                    "nothing ends the repeats of " + node.name() + "; they go on until all else is over");
        }
        Rational from = begin;
        for (long count = 1; ; count++) {
            spend(node, 1 + (placed.add(node) ? 0 : characters(node) / CHARACTERS_PER_SHOWING));
            Rational next = sum(from, once);
            boolean last =
                    next == null || next.equals(from) || count == repeat || (until != null && !next.isBefore(until));
            Interval extent = new Interval(from, last ? end : next);
            if (node.media != null) {
                show(node, node.media, extent, stop, held && last);
            } else {
                children(node, extent, held && last);
            }
            if (last || next == null) {
                return;
            }
            from = next;
        }
    }

    private void children(TimingNode parent, Interval extent, boolean held) {
        for (int i = 0; i < parent.children.size(); i++) {
            TimingNode child = parent.children.get(i);
            Rational begin = sum(extent.start(), model.begin(child));
            Rational desired = sum(extent.start(), model.end(child));
            if (begin == null) {
                problems.warn(
                        child.element.location(), child.name() + " never begins, as it waits for something indefinite");
            }
            if (begin == null || !(extent.endsAfter(begin) || (begin.equals(extent.end()) && begin.equals(desired)))) {
                spend(parent, 1);
                continue;
            }
            boolean loops = model.repeat(child) == TimingNode.INDEFINITE && !child.hasExplicitEnd();
            TimingNode next = parent.isPar() || i + 1 == parent.children.size() ? null : parent.children.get(i + 1);
            Rational stop = loops ? extent.end() : earlier(desired, extent.end());
            Rational end = stop;
            if (child.freezes() && !loops) {
                end = earlier(next == null ? null : sum(extent.start(), model.begin(next)), extent.end());
            }
            boolean stays = held && next == null && child.freezes() && Objects.equals(end, extent.end());
            place(child, begin, stop, end, stays);
        }
    }

    private void show(TimingNode node, MediaObject media, Interval extent, @Nullable Rational stop, boolean held) {
        MediaContents.Content content = contents.of(node, media);
        spend(node, node.anchors.size() + content.texts().size() / 2);
        Rational begin = extent.start();
        Rational playEnd = earlier(stop, extent.end());
        if (!media.kind().isContinuous()) {
            playEnd = begin;
        } else if (content.length() != null || node.clipEnd != null) {
            playEnd = earlier(playEnd, sum(begin, model.once(node)));
        } else if (!node.hasExplicitEnd()) {
            playEnd = null;
        }
        List<ScheduledItem.Text> texts = new ArrayList<>();
        for (ScheduledItem.Text text : content.texts()) {
            Interval shifted = text.extent().shifted(begin.minus(node.clipBegin));
            Interval playing = new Interval(begin, playEnd);
            if (media.kind() == MediaObject.Kind.TEXT) {
                texts.add(new ScheduledItem.Text(extent, text.text()));
            } else if (shifted.overlaps(playing)) {
                texts.add(new ScheduledItem.Text(shifted.intersection(playing), text.text()));
            }
        }
        List<Anchor> anchors = new ArrayList<>();
        for (Anchor anchor : node.anchors) {
            Interval shifted = anchor.extent().shifted(begin);
            if (shifted.endsAfter(shifted.start())
                    && (shifted.start().equals(begin) || extent.contains(shifted.start()))) {
                Interval within = shifted.intersection(extent);
                anchors.add(new Anchor(
                        anchor.id(),
                        anchor.link(),
                        anchor.coords(),
                        contents.areaOf(anchor, media),
                        anchor.zIndex(),
                        within));
                name(anchor.id(), within.start());
            }
        }
        lastChange = lastChange.max(playEnd == null ? begin : playEnd);
        items.add(new ScheduledItem(
                media,
                node.region,
                extent,
                node.clipBegin,
                playEnd,
                held,
                content.missing(),
                List.copyOf(texts),
                node.link,
                List.copyOf(anchors)));
    }

    private void note(TimingNode node, Interval extent) {
        spend(node, node.ids.size() / 2);
        node.ids.forEach(id -> name(id, extent.start()));
        lastChange = lastChange.max(extent.end() == null ? extent.start() : extent.end());
        XmlElement element = node.element;
        String id = SmilGrammar.get(element, "id");
        if (node.media == null && !(id + element.get("title")).isEmpty()) {
            sections.add(
                    new Presentation.Section(id, element.get("title"), element.get("abstract"), node.link, extent));
        }
    }

    private int characters(TimingNode node) {
        int count = 0;
        for (Anchor anchor : node.anchors) {
            count += anchor.id().length();
        }
        for (XmlElement.Attribute attribute : node.element.attributes()) {
            count += attribute.value().length();
        }
        for (ScheduledItem.Text text : node.media == null
                ? List.<ScheduledItem.Text>of()
                : contents.of(node, node.media).texts()) {
            count += text.text().length();
        }
        return count;
    }

    private void name(String id, Rational begin) {
        if (!id.isEmpty()) {
            begins.putIfAbsent(id, begin);
        }
    }

    /** Counts all work that a repeat multiplies, also where it adds no item. */
    private void spend(TimingNode node, int steps) {
        showings += steps;
        if (showings > MAX_SHOWINGS) {
            throw runaway(node);
        }
    }
}
