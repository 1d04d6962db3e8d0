package dev.anxstudio.server.http;

import dev.anxstudio.edit.item.Author;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request.
 *
 * @param id the person's
 * @param username null for a guest
 * @param credential the id of the session or token that they came with
 */
public record Caller(String id, String name, @Nullable String username, boolean administrator, String credential) {

    public boolean isGuest() {
        return username == null;
    }

    /** Guests choose their own names, so theirs are marked. */
    public Author author() {
        return new Author(id, isGuest() ? name + " (guest)" : name);
    }
}
