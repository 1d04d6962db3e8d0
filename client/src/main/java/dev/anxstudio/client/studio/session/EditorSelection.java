package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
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

/** What the next command acts on: some clips, a track, and the range between the in and out marks. */
public final class EditorSelection {
    private final Supplier<LaneLayout> layout;
    private final Signal changed = new Signal();
    private final Set<String> keys = new LinkedHashSet<>();
    private String track = "";
    private double in = Double.NaN;
    private double out = Double.NaN;

    EditorSelection(Supplier<LaneLayout> layout) {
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
    public List<PlacedClip> clips() {
        List<PlacedClip> clips = new ArrayList<>();
        for (String key : keys) {
            PlacedClip clip = layout.get().clip(key);
            if (clip != null) {
                clips.add(clip);
            }
        }
        clips.sort(Comparator.comparingDouble(PlacedClip::start));
        return clips;
    }

    /** The clip that was selected last, if any is. */
    public @Nullable PlacedClip latest() {
        String last = "";
        for (String key : keys) {
            last = key;
        }
        return layout.get().clip(last);
    }

    /** The selected clip, if there is just one. */
    public @Nullable PlacedClip only() {
        return keys.size() == 1 ? latest() : null;
    }

    /** Selects just these clips, which drops the marks. The last one's track becomes the active one. */
    public void select(Collection<String> chosen) {
        List<String> copy = new ArrayList<>(chosen);
        keys.clear();
        keys.addAll(copy);
        PlacedClip latest = latest();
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

    /** The range between the marks, if both are set. */
    public @Nullable TimeRange marked() {
        return out - in >= TimingEdits.MIN_LENGTH ? new TimeRange(in, out) : null;
    }

    /** What to play, loop or save: the marked range, else the selected clips from first to last. */
    public @Nullable TimeRange span() {
        TimeRange span = marked();
        if (span == null) {
            for (PlacedClip clip : clips()) {
                span = span == null ? clip.span() : span.union(clip.span());
            }
        }
        return span;
    }

    /** Forgets clips that are gone or hidden. */
    void prune() {
        boolean pruned = keys.removeIf(key -> {
            PlacedClip clip = layout.get().clip(key);
            Lane lane = clip == null ? null : layout.get().lane(clip.clip().track());
            return lane == null || lane.isHidden();
        });
        if (pruned) {
            changed.fire();
        }
    }
}
