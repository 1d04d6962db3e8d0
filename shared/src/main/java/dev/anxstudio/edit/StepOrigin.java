package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.time.Interval;
import org.jspecify.annotations.Nullable;

/** How a step of a draft came about, as far as {@link DependentClips} cares. The defaults are those of a new edit. */
interface StepOrigin {
    StepOrigin EDIT = new StepOrigin() {};

    StepOrigin UNDO = new StepOrigin() {
        @Override
        public boolean restores() {
            return true;
        }

        @Override
        public boolean revivesParents() {
            return true;
        }
    };

    /** Whether its times were fitted once already, and so are kept exactly if they still hold. */
    default boolean restores() {
        return false;
    }

    /** Where the parent of a clip lay for the author who placed that clip; null if it was where it is now. */
    default @Nullable Interval parentExtentSeenBy(String clipKey) {
        return null;
    }

    /** Whether a deleted clip comes back if someone else has left it a child. */
    default boolean revivesParents() {
        return false;
    }

    /** Told of the topmost clip that came back. */
    default void revived(Clip clip) {}
}
