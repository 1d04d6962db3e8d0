package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Shift;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Where a relation puts the children that one clip has on one track. */
public final class ChildTimes {
    /** Files hold times to the millisecond at best, so an even share may be off by that much. */
    private static final double TOLERANCE = 0.0011;

    private final Timeline timeline;

    public ChildTimes(Timeline timeline) {
        this.timeline = timeline;
    }

    public Interval extent(Clip clip) {
        Timestamp end = clip.end();
        return new Interval(timeline.seconds(clip.start()), end == null ? null : timeline.seconds(end));
    }

    /** The {@code index}th of the boundaries that part a stretch into {@code count} even shares. */
    public static Rational evenBoundary(Rational start, Rational end, int index, int count) {
        if (index == 0 || index == count) {
            return index == 0 ? start : end;
        }
        double share = (end.toDouble() - start.toDouble()) / count;
        return rounded(start.toDouble() + share * index, share).max(start).min(end);
    }

    /** Whether siblings, in order of start, lie as their relation says. Of a parent without an end, only the start counts. */
    public boolean hold(Relation relation, Clip parent, List<Clip> siblings) {
        boolean open = parent.end() == null;
        double length = end(parent) - start(parent);
        for (int i = 0; i < siblings.size(); i++) {
            Clip clip = siblings.get(i);
            double from = start(clip) - start(parent);
            double to = end(clip) - start(parent);
            boolean last = i + 1 == siblings.size();
            boolean holds = switch (open && relation != Relation.ASSOCIATION ? Relation.INCLUDED : relation) {
                case ASSOCIATION -> near(from, 0) && (open ? clip.end() == null : near(to, length));
                case SUBDIVISION ->
                    near(from, length * i / siblings.size()) && near(to, length * (i + 1) / siblings.size());
                case TIME_SUBDIVISION ->
                    (i > 0 || near(from, 0)) && near(end(clip), last ? end(parent) : start(siblings.get(i + 1)));
                case INCLUDED -> from > -TOLERANCE && (open || to < length + TOLERANCE);
            };
            if (!holds || to < from) {
                return false;
            }
        }
        return true;
    }

    /** In the order that their times suggest, however rough. */
    public List<Clip> inOrder(Relation relation, List<Clip> siblings) {
        List<Clip> clips = new ArrayList<>(siblings);
        clips.sort(Comparator.comparingDouble(
                clip -> relation == Relation.SUBDIVISION ? (start(clip) + end(clip)) / 2 : start(clip)));
        return clips;
    }

    /**
     * The siblings, which are in order, with the times that their relation gives them.
     *
     * @param startWasMoved says of a clip whether its start, rather than its neighbour's end, is the boundary to keep
     */
    public List<Clip> fitted(Relation relation, Clip parent, List<Clip> siblings, Predicate<Clip> startWasMoved) {
        List<Clip> clips = new ArrayList<>(siblings);
        Timestamp parentEnd = parent.end();
        if (relation == Relation.ASSOCIATION) {
            clips.replaceAll(clip -> clip.withTimes(parent.start(), parentEnd));
        } else if (parentEnd != null && relation == Relation.INCLUDED) {
            clips.replaceAll(clip -> clamped(clip, parent, parentEnd));
        } else if (parentEnd != null && !clips.isEmpty()) {
            List<Timestamp> inner = relation == Relation.SUBDIVISION ? List.of() : kept(parent, clips, startWasMoved);
            Timestamp from = parent.start();
            for (int i = 1; i <= clips.size(); i++) {
                Timestamp to = i == clips.size()
                        ? parentEnd
                        : inner.isEmpty() ? even(parent.start(), parentEnd, i, clips.size()) : inner.get(i - 1);
                clips.set(i - 1, clips.get(i - 1).withTimes(from, to));
                from = to;
            }
        }
        return clips;
    }

    /**
     * Siblings after their parent went from one extent to another. They move with it. If it was trimmed, children with
     * times of their own stay where they are, unless that would leave one of them outside: then all are scaled.
     */
    public List<Clip> carried(Relation relation, Interval from, Interval to, List<Clip> siblings) {
        boolean stay = !relation.isSymbolic() && !isMove(from, to);
        for (Clip clip : siblings) {
            Interval extent = extent(clip);
            stay &= to.overlaps(extent) || to.contains(extent.start());
        }
        List<Clip> clips = new ArrayList<>(siblings);
        if (!stay) {
            clips.replaceAll(clip -> Shift.retime(clip, time -> mapped(time, from, to)));
        }
        return clips;
    }

    /** The time that lies in {@code to} as {@code time} lies in {@code from}. */
    public Timestamp mapped(Timestamp time, Interval from, Interval to) {
        Rational seconds = timeline.seconds(time);
        Rational oldEnd = from.end();
        Rational newEnd = to.end();
        Rational moved;
        if (oldEnd == null || newEnd == null || isMove(from, to) || oldEnd.equals(from.start())) {
            moved = seconds.minus(from.start()).plus(to.start());
        } else {
            double length = newEnd.minus(to.start()).toDouble();
            double share = seconds.minus(from.start()).toDouble()
                    / oldEnd.minus(from.start()).toDouble();
            moved = rounded(to.start().toDouble() + share * length, length / 100);
        }
        return moved.equals(seconds) ? time : Timestamp.of(moved.max(timeline.basetime()));
    }

    public static boolean isMove(Interval from, Interval to) {
        Rational oldEnd = from.end();
        Rational newEnd = to.end();
        return (oldEnd == null || newEnd == null)
                ? (oldEnd == null && newEnd == null)
                : near(
                        oldEnd.minus(from.start()).toDouble(),
                        newEnd.minus(to.start()).toDouble());
    }

    /** The inner boundaries as the clips have them; none if they do not rise within the parent. */
    private List<Timestamp> kept(Clip parent, List<Clip> clips, Predicate<Clip> startWasMoved) {
        List<Timestamp> inner = new ArrayList<>();
        double previous = start(parent);
        for (int i = 1; i < clips.size(); i++) {
            Timestamp end = clips.get(i - 1).end();
            Timestamp boundary = end == null || startWasMoved.test(clips.get(i))
                    ? clips.get(i).start()
                    : end;
            if (seconds(boundary) <= previous || seconds(boundary) >= end(parent)) {
                return List.of();
            }
            previous = seconds(boundary);
            inner.add(boundary);
        }
        return inner;
    }

    /** A clip that lies wholly outside its parent keeps its length, at the nearer end. */
    private Clip clamped(Clip clip, Clip parent, Timestamp parentEnd) {
        Clip near = clip;
        if (start(clip) >= end(parent) || end(clip) <= start(parent)) {
            Interval extent = extent(clip);
            Rational shift = start(clip) >= end(parent)
                    ? timeline.seconds(parentEnd).minus(extent.end() == null ? extent.start() : extent.end())
                    : timeline.seconds(parent.start()).minus(extent.start());
            near = Shift.retime(clip, time -> mapped(time, extent, extent.shifted(shift)));
        }
        return near.withTimes(
                start(near) < start(parent) ? parent.start() : near.start(),
                near.end() != null && end(near) > end(parent) ? parentEnd : near.end());
    }

    private Timestamp even(Timestamp start, Timestamp end, int index, int count) {
        return Timestamp.of(evenBoundary(timeline.seconds(start), timeline.seconds(end), index, count));
    }

    /** To the millisecond, or to the microsecond where steps are too small for that. */
    private static Rational rounded(double seconds, double step) {
        int perSecond = step < 0.002 ? 1_000_000 : 1000;
        return Rational.of(Math.round(seconds * perSecond), perSecond);
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) < TOLERANCE;
    }

    private double start(Clip clip) {
        return seconds(clip.start());
    }

    private double end(Clip clip) {
        Timestamp end = clip.end();
        return seconds(end == null ? clip.start() : end);
    }

    private double seconds(Timestamp time) {
        return timeline.seconds(time).toDouble();
    }
}
