package dev.anxstudio.smil;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The desired begin and end of each element, counted from the begin of its parent. Here and in {@link SmilScheduler}, a
 * time that is null is indefinite: it never comes.
 */
final class TimeModel {
    /** How many elements may wait for one another through references to later siblings. */
    private static final int MAX_WAITING = 300;

    private final MediaContents contents;
    private final Problems problems;
    private final Predicate<TimingNode> playedOnce;
    private final Map<TimingNode, NodeTimes> timesByNode = new HashMap<>();
    private final Set<Pending> waiting = new LinkedHashSet<>();

    /** The times of one element, as far as they are resolved. */
    private static final class NodeTimes {
        final TimingNode parent;
        final @Nullable TimingNode previous;

        @Nullable
        Rational once;

        @Nullable
        Rational begin;

        @Nullable
        Rational end;

        boolean hasBegin;
        boolean hasEnd;

        NodeTimes(TimingNode parent, @Nullable TimingNode previous) {
            this.parent = parent;
            this.previous = previous;
        }
    }

    private record Pending(TimingNode node, boolean end) {}

    /** An element that is {@code playedOnce} is timed as if it did not repeat. */
    TimeModel(TimingNode body, MediaContents contents, Predicate<TimingNode> playedOnce, Problems problems) {
        this.contents = contents;
        this.problems = problems;
        this.playedOnce = playedOnce;
        measure(body, body, null);
    }

    long repeat(TimingNode node) {
        return playedOnce.test(node) ? 1 : node.repeat;
    }

    /** How long one repetition lasts. */
    @Nullable
    Rational once(TimingNode node) {
        return timesOf(node).once;
    }

    @Nullable
    Rational begin(TimingNode node) {
        NodeTimes times = timesOf(node);
        if (!times.hasBegin) {
            Pending pending = await(node, false);
            Rational implicit = implicitBegin(times);
            Rational explicit = node.begin == null ? implicit : resolve(node.begin, times);
            if (node.begin != null && explicit != null && implicit != null && explicit.isBefore(implicit)) {
                problems.violation(
                        node.begin.location(),
                        node.name() + " cannot begin before the element above it ends; it waits");
            }
            times.begin = later(explicit, implicit);
            times.hasBegin = true;
            waiting.remove(pending);
        }
        return times.begin;
    }

    @Nullable
    Rational end(TimingNode node) {
        NodeTimes times = timesOf(node);
        if (!times.hasEnd) {
            Pending pending = await(node, true);
            Rational begin = begin(node);
            Rational end = node.hasExplicitEnd() ? sum(begin, node.dur) : sum(begin, implicitDuration(node));
            if (node.end != null) {
                end = earlier(end, resolve(node.end, times));
                if (begin != null && end != null && end.isBefore(begin)) {
                    problems.warn(node.end.location(), node.name() + " ends before it begins, so it is not shown");
                }
            }
            times.end = later(begin, end);
            times.hasEnd = true;
            waiting.remove(pending);
        }
        return times.end;
    }

    /** Works from the leaves up, since no time within an element depends on anything outside it. */
    private void measure(TimingNode node, TimingNode parent, @Nullable TimingNode previous) {
        NodeTimes times = new NodeTimes(parent, previous);
        timesByNode.put(node, times);
        TimingNode before = null;
        for (TimingNode child : node.children) {
            measure(child, node, node.isPar() ? null : before);
            before = child;
        }
        Rational once = node.endsWithFirst && before != null ? null : Rational.ZERO;
        for (TimingNode child : node.children) {
            once = node.endsWithFirst ? earlier(once, end(child)) : later(once, end(child));
        }
        TimingNode decisive = node.named.get(node.endsWith);
        times.once = node.media != null ? mediaDuration(node, node.media) : decisive != null ? end(decisive) : once;
    }

    private Rational mediaDuration(TimingNode node, MediaObject media) {
        Rational stop = earlier(contents.of(node, media).length(), node.clipEnd);
        return stop == null || !media.kind().isContinuous()
                ? Rational.ZERO
                : stop.minus(node.clipBegin).max(Rational.ZERO);
    }

    private @Nullable Rational implicitDuration(TimingNode node) {
        Rational once = once(node);
        if (repeat(node) == TimingNode.INDEFINITE) {
            return Rational.ZERO;
        } else if (once != null && once.signum() > 0 && repeat(node) > SmilScheduler.MAX_SHOWINGS) {
            throw SmilScheduler.runaway(node);
        }
        return once == null ? null : once.times(repeat(node));
    }

    private @Nullable Rational implicitBegin(NodeTimes times) {
        return times.previous == null ? Rational.ZERO : end(times.previous);
    }

    private @Nullable Rational resolve(SyncValue value, NodeTimes times) {
        TimingNode sibling = times.parent.named.get(value.sibling());
        if (sibling == null) {
            return sum(implicitBegin(times), value.offset());
        }
        return value.fromEnd() ? end(sibling) : sum(begin(sibling), value.offset());
    }

    private Pending await(TimingNode node, boolean end) {
        Pending pending = new Pending(node, end);
        if (!waiting.add(pending)) {
            List<Pending> chain = new ArrayList<>(waiting);
            Set<String> names = new LinkedHashSet<>();
            chain.subList(chain.indexOf(pending), chain.size()).forEach(link -> names.add(link.node.name()));
            throw InputException.malformed(
                    node.element.location(),
                    "the times form a cycle, each waiting for the next: " + String.join(", ", names));
        }
        if (waiting.size() > 2 * MAX_WAITING) {
            throw InputException.overLimit(
                    node.element.location(),
                    "at most " + MAX_WAITING + " elements in a row can be timed by later ones");
        }
        return pending;
    }

    private NodeTimes timesOf(TimingNode node) {
        return Objects.requireNonNull(timesByNode.get(node));
    }

    static @Nullable Rational sum(@Nullable Rational first, @Nullable Rational second) {
        return first == null || second == null ? null : first.plus(second);
    }

    static @Nullable Rational earlier(@Nullable Rational first, @Nullable Rational second) {
        return first == null ? second : second == null ? first : first.min(second);
    }

    static @Nullable Rational later(@Nullable Rational first, @Nullable Rational second) {
        return first == null || second == null ? null : first.max(second);
    }
}
