package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored browser sessions and API tokens. */
public final class CredentialStore {
    private static final Duration SESSION_LIFE = Duration.ofDays(90);

    private final Database database;

    /** A new credential, with the only copy of its secret. */
    public record Issued(String id, String secret) {}

    record Token(String id, String label, long created) {}

    public CredentialStore(Database database) {
        this.database = database;
    }

    /** The holder of a secret; null if it is unknown or has expired, or the account is disabled. */
    public @Nullable Caller holder(String secret) {
        return database.read(handle -> handle.select(
                                "SELECT p.id, p.name, p.username, p.administrator, c.id AS credential"
                                        + " FROM credentials c JOIN people p ON p.id = c.person"
                                        + " WHERE c.secret_hash = ? AND p.disabled = 0"
                                        + " AND (c.expires IS NULL OR c.expires > ?)",
                                Secrets.hash(secret),
                                System.currentTimeMillis())
                        .map((row, context) -> new Caller(
                                row.getString("id"),
                                row.getString("name"),
                                row.getString("username"),
                                Columns.flag(row, "administrator"),
                                row.getString("credential")))
                        .findOne())
                .orElse(null);
    }

    public Issued issueToken(String person, String label) {
        return issue(person, "token", label, null);
    }

    /** Signs the browser that made a call in as a person. */
    public void startSession(Call call, String person) {
        Issued session = issue(person, "session", "", System.currentTimeMillis() + SESSION_LIFE.toMillis());
        call.setSession(session.secret(), SESSION_LIFE);
    }

    void removeExpired() {
        database.execute("DELETE FROM credentials WHERE expires < ?", System.currentTimeMillis());
    }

    List<Token> tokens(String person) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM credentials WHERE person = ? AND kind = 'token' ORDER BY created", person)
                .map((row, context) -> new Token(row.getString("id"), row.getString("label"), row.getLong("created")))
                .list());
    }

    /** Whether the person had it. */
    boolean revoke(String person, String credential) {
        return database.execute("DELETE FROM credentials WHERE person = ? AND id = ?", person, credential) > 0;
    }

    void endOtherSessions(String person, String kept) {
        database.execute("DELETE FROM credentials WHERE person = ? AND kind = 'session' AND id <> ?", person, kept);
    }

    private Issued issue(String person, String kind, String label, @Nullable Long expires) {
        Issued issued = new Issued(Secrets.newId(), Secrets.newSecret());
        database.execute(
                "INSERT INTO credentials (id, secret_hash, person, kind, label, created, expires)"
                        + " VALUES (?, ?, ?, ?, ?, ?, CAST(? AS BIGINT))",
                issued.id(),
                Secrets.hash(issued.secret()),
                person,
                kind,
                label,
                System.currentTimeMillis(),
                expires);
        return issued;
    }
}
