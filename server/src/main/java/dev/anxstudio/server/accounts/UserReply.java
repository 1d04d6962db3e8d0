package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.Description;
import org.jspecify.annotations.Nullable;

/** What others may see of a person. */
record UserReply(
        String id,
        @Description("Null for a guest") @Nullable String username,
        String name,
        boolean guest,
        boolean administrator,
        boolean disabled) {
    static UserReply of(Person person) {
        return new UserReply(
                person.id(),
                person.username(),
                person.name(),
                person.username() == null,
                person.administrator(),
                person.disabled());
    }
}
