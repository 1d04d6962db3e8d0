package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Clips with their descendants, as they were when they were copied. */
public final class ClipCopies {
    private final Project project;
    private final List<Clip> roots;
    private final double start;
    private final double end;

    /**
     * What a paste added.
     *
     * @param keys those of the topmost clips
     * @param whole false if descendants were left out for want of a track
     */
    public record Pasted(List<String> keys, boolean whole) {}

    /** {@code clips} are in order of start, and there is at least one. */
    public ClipCopies(Project project, List<PlacedClip> clips) {
        Set<String> keys = new LinkedHashSet<>();
        double latest = clips.get(0).end();
        for (PlacedClip clip : clips) {
            keys.add(clip.key());
            latest = Math.max(latest, clip.end());
        }
        this.project = project;
        this.roots = topmost(project::clip, keys);
        this.start = clips.get(0).start();
        this.end = latest;
    }

    public double end() {
        return end;
    }

    /** Adds copies that begin at a time. Clips of one track go to {@code track}, unless that is empty. */
    public Pasted paste(Edit edit, LaneLayout layout, double time, String track) {
        boolean retarget = !track.isEmpty()
                && roots.stream()
                        .allMatch(clip -> clip.track().equals(roots.get(0).track()));
        List<String> keys = new ArrayList<>();
        boolean whole = true;
        for (Clip root : roots) {
            Clip copy = copyOf(TimingEdits.shifted(layout, root, time - start));
            String key = edit.addClip(copy.withParent("").withTrack(retarget ? track : root.track()));
            keys.add(key);
            whole &= pasteChildren(edit, layout, root, edit.clip(key), time - start);
        }
        return new Pasted(keys, whole);
    }

    /** A clip without what identifies it: the ids of its elements, and the extras whose names end in {@code .id}. */
    static Clip copyOf(Clip clip) {
        Clip copy = ClipIds.without(clip);
        for (String name : clip.extras().keySet()) {
            copy = name.endsWith(".id") ? copy.withExtra(name, "") : copy;
        }
        return copy;
    }

    /** Those of the clips with these keys that have no ancestor among them. */
    static List<Clip> topmost(Function<String, @Nullable Clip> clips, Set<String> keys) {
        List<Clip> tops = new ArrayList<>();
        for (String key : keys) {
            Clip clip = clips.apply(key);
            Clip above = clip;
            Set<String> seen = new LinkedHashSet<>();
            while (above != null && !keys.contains(above.parent()) && seen.add(above.key())) {
                above = clips.apply(above.parent());
            }
            if (clip != null && (above == null || !keys.contains(above.parent()))) {
                tops.add(clip);
            }
        }
        return tops;
    }

    private boolean pasteChildren(Edit edit, LaneLayout layout, Clip original, Clip parent, double shift) {
        boolean whole = true;
        for (Clip child : project.children(original.key())) {
            boolean exists = layout.lane(child.track()) != null;
            String track = exists ? edit.tracks().counterpart(child.track(), parent.track()) : "";
            if (track.isEmpty()) {
                whole = false;
                continue;
            }
            Clip copy = copyOf(TimingEdits.shifted(layout, child, shift));
            String key = edit.addClip(copy.withParent(parent.key()).withTrack(track));
            whole &= pasteChildren(edit, layout, child, edit.clip(key), shift);
        }
        return whole;
    }
}
