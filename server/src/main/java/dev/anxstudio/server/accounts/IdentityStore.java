package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.oidc.ProviderIdentity;
import org.jspecify.annotations.Nullable;

/** Which account each identity at a provider belongs to. An account has at most one at each issuer. */
public record IdentityStore(Database database) {

    /** The id of its account; null if it has none. */
    @Nullable
    String holder(ProviderIdentity identity) {
        return person("issuer = ? AND subject = ?", identity.issuer(), identity.subject());
    }

    boolean isLinked(String person, String issuer) {
        return person("person = ? AND issuer = ?", person, issuer) != null;
    }

    boolean hasAny(String person) {
        return person("person = ?", person) != null;
    }

    void link(String person, ProviderIdentity identity) {
        int added = database.execute(
                "INSERT INTO identities (issuer, subject, person, created) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                identity.issuer(),
                identity.subject(),
                person,
                System.currentTimeMillis());
        if (added == 0) {
            throw HttpError.conflict("this account is linked already");
        }
    }

    void unlink(String person, String issuer) {
        database.execute("DELETE FROM identities WHERE person = ? AND issuer = ?", person, issuer);
    }

    private @Nullable String person(String condition, Object... values) {
        return database.read(handle -> handle.select("SELECT person FROM identities WHERE " + condition, values)
                        .mapTo(String.class)
                        .findFirst())
                .orElse(null);
    }
}
