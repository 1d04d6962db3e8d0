package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tier that is to be written. A track has further ones for the clips that its own cannot hold. */
final class EafTier {
    final String name;
    final ClipTrack track;
    final @Nullable EafTier parent;
    final @Nullable Relation relation;

    /** The elements that its track keeps from an ELAN file. */
    final List<EafElement> kept;

    /** Siblings follow one another. */
    final List<EafAnnotation> annotations = new ArrayList<>();

    EafTier(String name, ClipTrack track, @Nullable EafTier parent, List<EafElement> kept) {
        this.name = name;
        this.track = track;
        this.parent = parent;
        this.relation = parent == null ? null : track.relation();
        this.kept = kept;
    }

    boolean isSymbolic() {
        return relation != null && relation.isSymbolic();
    }

    /** The linguistic type that it was read with; an empty one if there is none. */
    EafElement formerType() {
        return EafElement.first(kept, "LINGUISTIC_TYPE");
    }

    boolean hasFormerRelation() {
        return formerType().get("CONSTRAINTS").equals(Stereotypes.name(relation));
    }
}
