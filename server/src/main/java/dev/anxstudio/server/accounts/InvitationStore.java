package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The stored one-time links, and what accepting one does. */
public final class InvitationStore {
    private static final Duration LIFE = Duration.ofDays(7);

    private final Database database;
    private final PersonStore people;
    private final CredentialStore credentials;

    enum Kind {
        SETUP,
        JOIN,
        RESET,
        /** Links an account to whoever signs in with it at the OpenID provider. */
        LINK;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A link; {@code person} is the account that it resets or links. */
    record Invitation(String id, Kind kind, @Nullable String person, String label, long expires) {}

    /** A new link. The secret is in the fragment, which browsers send to no server and no proxy's log. */
    record Issued(Invitation invitation, String url) {}

    InvitationStore(Database database, PersonStore people, CredentialStore credentials) {
        this.database = database;
        this.people = people;
        this.credentials = credentials;
    }

    /** A link that makes the first administrator; null once there is one. */
    public @Nullable String setupLink(String baseUrl) {
        return people.hasAdministrator()
                ? null
                : issue(baseUrl, Kind.SETUP, null, "").url();
    }

    void removeExpired() {
        database.execute("DELETE FROM invitations WHERE expires < ?", System.currentTimeMillis());
    }

    Issued issue(String baseUrl, Kind kind, @Nullable String person, String label) {
        long now = System.currentTimeMillis();
        Invitation invitation = new Invitation(Secrets.newId(), kind, person, label, now + LIFE.toMillis());
        String secret = Secrets.newSecret();
        database.execute(
                "INSERT INTO invitations (id, secret_hash, kind, person, label, created, expires)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                invitation.id(),
                Secrets.hash(secret),
                kind.label(),
                person,
                label,
                now,
                invitation.expires());
        return new Issued(invitation, baseUrl + "/#invitation=" + secret);
    }

    Invitation find(String secret) {
        return select("secret_hash = ?", Secrets.hash(secret)).stream()
                .findFirst()
                .orElseThrow(InvitationStore::spent);
    }

    List<Invitation> open() {
        return select("kind <> ?", Kind.SETUP.label());
    }

    void withdraw(String id) {
        if (database.execute("DELETE FROM invitations WHERE id = ?", id) == 0) {
            throw spent();
        }
    }

    /** Ends a link, and the others that were made for the same purpose. */
    void use(Invitation invitation) {
        withdraw(invitation.id());
        if (invitation.kind() == Kind.SETUP) {
            database.execute("DELETE FROM invitations WHERE kind = ?", Kind.SETUP.label());
        } else if (invitation.person() != null) {
            database.execute("DELETE FROM invitations WHERE person = ?", invitation.person());
        }
    }

    /** Uses up a link to make an account, and returns its id. If that fails, the link can still be used. */
    String join(Invitation invitation, String username, String name, String passwordHash) {
        boolean setup = invitation.kind() == Kind.SETUP;
        Person existing = people.named(username);
        boolean onlyTokens = existing != null
                && existing.passwordHash() == null
                && !new IdentityStore(database).hasAny(existing.id());
        return database.write(handle -> {
            use(invitation);
            if (setup && existing != null && onlyTokens) {
                // The operator may have run "anx token" first, and should keep that account's projects.
                people.setPassword(existing.id(), passwordHash);
                people.rename(existing.id(), name);
                people.setFlags(existing.id(), true, false);
                return existing.id();
            }
            return people.add(username, name, passwordHash, setup).id();
        });
    }

    /** Uses up a link to set a person's password, and signs them out everywhere. */
    void reset(Invitation invitation, String person, String passwordHash) {
        database.change(handle -> {
            withdraw(invitation.id());
            people.setPassword(person, passwordHash);
            credentials.endOtherSessions(person, "");
        });
    }

    private static HttpError spent() {
        return HttpError.notFound("this link has been used, has expired or was withdrawn; ask for a new one");
    }

    private List<Invitation> select(String condition, String value) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM invitations WHERE " + condition + " AND expires > ? ORDER BY created",
                        value,
                        System.currentTimeMillis())
                .map((row, context) -> new Invitation(
                        row.getString("id"),
                        Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                        row.getString("person"),
                        row.getString("label"),
                        row.getLong("expires")))
                .list());
    }
}
