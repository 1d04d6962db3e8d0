package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a child's parent by time: the clip of the parent track that is active in the middle of the child. */
public final class ParentFinder {
    private final Timeline timeline;
    private final List<Clip> candidates = new ArrayList<>();

    /** Takes the parent track's clips from {@code clips}. Those with a clock time but no {@code utc} are left out. */
    public ParentFinder(List<Clip> clips, String parentTrack, Timeline timeline) {
        this.timeline = timeline;
        for (Clip clip : clips) {
            if (clip.track().equals(parentTrack) && canPlace(clip)) {
                candidates.add(clip);
            }
        }
        candidates.sort(Comparator.comparingDouble(clip -> seconds(clip.start())));
    }

    public @Nullable Clip parentOf(Clip child) {
        if (!canPlace(child)) {
            return null;
        }
        Timestamp childEnd = child.end();
        double middle = (seconds(child.start()) + seconds(childEnd == null ? child.start() : childEnd)) / 2;
        int low = 0;
        int high = candidates.size();
        while (low < high) {
            int probe = (low + high) >>> 1;
            if (seconds(candidates.get(probe).start()) <= middle) {
                low = probe + 1;
            } else {
                high = probe;
            }
        }
        Clip found = low == 0 ? null : candidates.get(low - 1);
        Timestamp end = found == null ? null : found.end();
        return end == null || middle <= seconds(end) ? found : null;
    }

    private boolean canPlace(Clip clip) {
        Timestamp end = clip.end();
        return timeline.canPlace(clip.start()) && (end == null || timeline.canPlace(end));
    }

    private double seconds(Timestamp time) {
        return timeline.seconds(time).toDouble();
    }
}
