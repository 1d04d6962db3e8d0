package dev.anxstudio.server.accounts;

import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Someone with an account, or a guest.
 *
 * @param username null for a guest
 * @param passwordHash null for a guest, and for an account that has only tokens
 */
public record Person(
        String id,
        @Nullable String username,
        String name,
        @Nullable String passwordHash,
        boolean administrator,
        boolean disabled) {

    /** What others may see. */
    Json toTree() {
        return Json.object()
                .put("id", id)
                .put("username", username)
                .put("name", name)
                .put("guest", username == null)
                .put("administrator", administrator)
                .put("disabled", disabled);
    }

    @Override
    public String toString() {
        return toTree().toString();
    }
}
