package dev.anxstudio.server.accounts;

import org.jspecify.annotations.Nullable;

/**
 * Someone with an account, or a guest.
 *
 * @param username null for a guest
 * @param passwordHash null for a guest, and for an account that has only tokens or single sign-on
 */
public record Person(
        String id,
        @Nullable String username,
        String name,
        @Nullable String passwordHash,
        boolean administrator,
        boolean disabled) {

    /** Leaves out the hash, which must not reach a log. */
    @Override
    public String toString() {
        return "Person[" + id + ", " + name + "]";
    }
}
