package dev.anxstudio.edit;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;

/** The kinds of item that a project holds and that a {@link Change} can be about. */
public enum ItemKind {
    /** All of the document but its clips, tracks and vocabularies: the root's attributes, the stream and the head. Its key is empty. */
    DOCUMENT("document"),
    VOCABULARY("vocabulary"),
    TRACK("track"),
    CLIP("clip"),
    COMMENT("comment"),
    CONFLICT("conflict");

    private final String label;

    ItemKind(String label) {
        this.label = label;
    }

    /** The name in JSON. */
    public String label() {
        return label;
    }

    static ItemKind labelled(String label) {
        for (ItemKind subject : values()) {
            if (subject.label.equals(label)) {
                return subject;
            }
        }
        throw InputException.unsupported(Location.NONE, "\"" + label + "\" is not something that can be edited");
    }
}
