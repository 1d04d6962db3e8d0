package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.Arrangement;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.Placed;
import dev.anxstudio.client.studio.model.Retiming;
import dev.anxstudio.client.studio.model.Span;
import dev.anxstudio.client.studio.ui.Signal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the next command acts on: some clips, a track, and the stretch between the in and out marks. */
public final class Selection {
    private final Supplier<Arrangement> layout;
    private final Signal changed = new Signal();
    private final Set<String> keys = new LinkedHashSet<>();
    private String track = "";
    private double in = Double.NaN;
    private double out = Double.NaN;

    Selection(Supplier<Arrangement> layout) {
        this.layout = layout;
    }

    public Signal changed() {
        return changed;
    }

    /** In the order in which they were selected. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(keys);
    }

    public boolean isEmpty() {
        return keys.isEmpty();
    }

    /** In order of start. */
    public List<Placed> clips() {
        List<Placed> clips = new ArrayList<>();
        for (String key : keys) {
            Placed clip = layout.get().clip(key);
            if (clip != null) {
                clips.add(clip);
            }
        }
        clips.sort(Comparator.comparingDouble(Placed::start));
        return clips;
    }

    /** The clip that was selected last, if any is. */
    public @Nullable Placed latest() {
        String last = "";
        for (String key : keys) {
            last = key;
        }
        return layout.get().clip(last);
    }

    /** The selected clip, if there is just one. */
    public @Nullable Placed only() {
        return keys.size() == 1 ? latest() : null;
    }

    /** Selects just these clips, which drops the marks. The last one's track becomes the active one. */
    public void select(Collection<String> chosen) {
        List<String> copy = new ArrayList<>(chosen);
        keys.clear();
        keys.addAll(copy);
        Placed latest = latest();
        if (latest != null) {
            track = latest.clip().track();
            in = Double.NaN;
            out = Double.NaN;
        }
        changed.fire();
    }

    public void toggle(String key) {
        Set<String> next = new LinkedHashSet<>(keys);
        if (!next.remove(key)) {
            next.add(key);
        }
        select(next);
    }

    /** The lane that new clips go to. It is hidden only if all are. */
    public Lane lane() {
        Lane chosen = layout.get().lane(track);
        if (chosen != null && !chosen.isHidden()) {
            return chosen;
        }
        List<Lane> visible = layout.get().visibleLanes();
        return (visible.isEmpty() ? layout.get().lanes() : visible).get(0);
    }

    public void activate(String name) {
        track = name;
        changed.fire();
    }

    /** NaN if it is not set. */
    public double in() {
        return in;
    }

    /** NaN if it is not set. */
    public double out() {
        return out;
    }

    /** Sets both marks; either may be NaN. */
    public void mark(double from, double to) {
        in = from;
        out = to;
        changed.fire();
    }

    /** The stretch between the marks, if both are set. */
    public @Nullable Span marked() {
        return out - in >= Retiming.MIN_LENGTH ? new Span(in, out) : null;
    }

    /** What to play, loop or save: the marked stretch, else the selected clips from first to last. */
    public @Nullable Span span() {
        Span span = marked();
        if (span == null) {
            for (Placed clip : clips()) {
                span = span == null ? clip.span() : span.union(clip.span());
            }
        }
        return span;
    }

    /** Forgets clips that are gone or hidden. */
    void prune() {
        boolean pruned = keys.removeIf(key -> {
            Placed clip = layout.get().clip(key);
            Lane lane = clip == null ? null : layout.get().lane(clip.clip().track());
            return lane == null || lane.isHidden();
        });
        if (pruned) {
            changed.fire();
        }
    }
}
