package dev.anxstudio.testing;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.Server;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.accounts.CredentialStore;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.Origins;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A server inside the tests' own process, on either database. */
public final class LocalServer implements AutoCloseable {
    /** Roomy enough for any test that is not about limits. */
    public static final Limits LIMITS = new Limits(1L << 32, 0, 32 << 20, 200_000, 20_000, 500, 100_000, 10_000, 30);

    private static final Map<Dialect, LocalServer> SHARED = new EnumMap<>(Dialect.class);

    private final ServerSettings settings;
    private final Server server;
    private final Database database;

    public LocalServer(ServerSettings settings) {
        this.settings = settings;
        this.server = Server.start(settings);
        this.database = Database.connect(settings.databaseUrl());
    }

    /** One server for all tests that only make their own accounts and projects. Do not close it. */
    public static synchronized LocalServer shared(Dialect dialect) {
        return SHARED.computeIfAbsent(dialect, absent -> {
            Path folder = Path.of("target", "servers", Secrets.newId());
            return new LocalServer(settings(folder, dialect, LIMITS, null));
        });
    }

    /** Settings for a free port, and with PostgreSQL a new database; {@code media} may be null. */
    public static ServerSettings settings(Path data, Dialect dialect, Limits limits, Path media) {
        try {
            DataFolder folder = DataFolder.create(data);
            String url = dialect == Dialect.SQLITE
                    ? folder.sqliteUrl()
                    : Postgres.shared().newDatabase();
            return new ServerSettings("127.0.0.1", 0, folder, url, media, new Origins(null, List.of()), limits, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ServerSettings settings() {
        return settings;
    }

    /** A connection of the test's own to the server's database. */
    public Database database() {
        return database;
    }

    public String setupLink() {
        return server.setupLink();
    }

    public List<String> signOnNotice() {
        return server.signOnNotice();
    }

    public ApiClient anonymous() {
        return new ApiClient(server.url());
    }

    /** An account, made if it is new, with a token as from {@code anx token}. */
    public ApiClient user(String username) {
        String person = new PersonStore(database).ensure(username).id();
        return anonymous()
                .withToken(
                        new CredentialStore(database).issueToken(person, "test").secret());
    }

    /** An account that no other test has. */
    public ApiClient newUser() {
        return user(Secrets.newId());
    }

    /** A new account that {@code owner} has given a role in a project. */
    public ApiClient newMember(ApiClient owner, String project, Role role) {
        String username = Secrets.newId();
        ApiClient member = user(username);
        owner.put(project + "/members/" + username, Map.of("role", role.label()))
                .ok();
        return member;
    }

    public ApiClient newAdministrator() {
        String username = Secrets.newId();
        ApiClient api = user(username);
        database.execute("UPDATE people SET administrator = 1 WHERE username = ?", username);
        return api;
    }

    /** Someone with no account who has opened a guest link. */
    public ApiClient guest(String link) {
        ApiClient guest = anonymous();
        guest.post("/api/guest/accept", Map.of("secret", ApiClient.secretOf(link), "name", "Visitor"))
                .ok();
        return guest;
    }

    @Override
    public void close() {
        database.close();
        server.close();
    }
}
