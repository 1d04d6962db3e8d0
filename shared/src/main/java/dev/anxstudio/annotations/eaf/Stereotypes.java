package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.ClipTrack.Relation;
import org.jspecify.annotations.Nullable;

/** ELAN's names for the relations. */
final class Stereotypes {
    private Stereotypes() {}

    /** Empty for an independent tier. */
    static String name(@Nullable Relation relation) {
        if (relation == null) {
            return "";
        }
        return switch (relation) {
            case ASSOCIATION -> "Symbolic_Association";
            case SUBDIVISION -> "Symbolic_Subdivision";
            case TIME_SUBDIVISION -> "Time_Subdivision";
            case INCLUDED -> "Included_In";
        };
    }

    static @Nullable Relation relation(String name) {
        for (Relation relation : Relation.values()) {
            if (name(relation).equals(name)) {
                return relation;
            }
        }
        return null;
    }
}
