package dev.anxstudio.server.http;

import dev.anxstudio.edit.sync.Role;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Who may use a route. A role is one in the path's {@code {project}} or, if it has none, in its {@code {collection}}. */
public enum Access {
    ANYONE(null),
    /** Someone with an account, or a guest who has opened a link. */
    SIGNED_IN(null),
    ACCOUNT(null),
    ADMINISTRATOR(null),
    VIEWER(Role.VIEWER),
    COMMENTER(Role.COMMENTER),
    EDITOR(Role.EDITOR),
    OWNER(Role.OWNER);

    private final @Nullable Role role;

    Access(@Nullable Role role) {
        this.role = role;
    }

    @Nullable
    Role role() {
        return role;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
