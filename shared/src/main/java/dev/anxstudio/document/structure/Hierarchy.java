package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tree of a document's clips, for looking up. A link to a clip that is gone, or on the wrong track, is no link. */
public final class Hierarchy {
    private final Map<String, ClipTrack> tracks = new HashMap<>();
    private final Map<String, Clip> parents = new HashMap<>();
    private final Map<String, List<Clip>> children = new HashMap<>();

    public Hierarchy(Document document) {
        boolean dependent = false;
        for (ClipTrack track : document.declaredTracks()) {
            tracks.put(track.name(), track);
            dependent |= !track.parent().isEmpty();
        }
        if (dependent) {
            link(document.clips());
        }
    }

    /** Whether a clip on {@code candidate} can be the parent of one on {@code child}. */
    public static boolean isParentTrack(ClipTrack candidate, ClipTrack child) {
        return !child.parent().isEmpty()
                && (child.parent().equals(candidate.name()) || child.parent().equals(candidate.overflowOf()));
    }

    public @Nullable Clip parentOf(Clip clip) {
        return parents.get(clip.key());
    }

    /** On all tracks, in order of start. */
    public List<Clip> childrenOf(Clip clip) {
        return children.getOrDefault(clip.key(), List.of());
    }

    /** On one track, in order of start. */
    public List<Clip> childrenOf(Clip clip, String track) {
        List<Clip> found = new ArrayList<>(childrenOf(clip));
        found.removeIf(child -> !child.track().equals(track));
        return found;
    }

    private void link(List<Clip> clips) {
        Map<String, Clip> byKey = new HashMap<>();
        for (Clip clip : clips) {
            byKey.put(clip.key(), clip);
        }
        for (Clip clip : clips) {
            Clip parent = clip.parent().isEmpty() ? null : byKey.get(clip.parent());
            if (parent != null && isParentTrack(track(parent), track(clip))) {
                parents.put(clip.key(), parent);
                children.computeIfAbsent(parent.key(), key -> new ArrayList<>()).add(clip);
            }
        }
        for (List<Clip> siblings : children.values()) {
            siblings.sort(
                    Comparator.comparingDouble(clip -> clip.start().value().toDouble()));
        }
    }

    private ClipTrack track(Clip clip) {
        ClipTrack track = tracks.get(clip.track());
        return track == null ? ClipTrack.named(clip.track()) : track;
    }
}
