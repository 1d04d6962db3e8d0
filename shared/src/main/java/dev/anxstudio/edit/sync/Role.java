package dev.anxstudio.edit.sync;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;

/** What someone may do in a shared project. Each role includes those before it. */
public enum Role {
    VIEWER("viewer"),
    COMMENTER("commenter"),
    EDITOR("editor"),
    OWNER("owner");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /** The name in JSON. */
    public String label() {
        return label;
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /**
     * The role with this label.
     *
     * @throws InputException if there is none
     */
    public static Role labelled(String label) {
        for (Role role : values()) {
            if (role.label.equals(label)) {
                return role;
            }
        }
        throw InputException.malformed(
                Location.NONE, "\"" + label + "\" is not a role: use viewer, commenter, editor or owner");
    }
}
