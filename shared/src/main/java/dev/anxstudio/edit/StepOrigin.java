package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.time.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a step of a draft came about, as far as {@link DependentClips} cares. The defaults are those of a new edit. */
interface StepOrigin {
    /**
     * Whether the step was completed once already, as one that is merged or undone was. Then its clips keep their
     * parents, even deleted ones, which come back, and keep their times wherever the relation still holds.
     */
    default boolean wasFitted() {
        return false;
    }

    /** Whether a clip is meant to lie as the step left it even if that breaks its relation, as an import's may. */
    default boolean keepsAsIs(String clipKey) {
        return false;
    }

    /** Where the parent of a clip lay for the author who placed that clip; null if it was where it is now. */
    default @Nullable Interval parentExtentSeenBy(String clipKey) {
        return null;
    }

    /** Gives those of the step's changes that are keystrokes their context. */
    default void markKeystrokes(List<Change> changes) {}

    /** Told of the topmost clip that came back. */
    default void revived(Clip clip) {}
}
