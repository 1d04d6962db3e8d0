package dev.anxstudio.server.accounts;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The stored accounts and guests. */
public final class PersonStore {
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@+-]{0,99}");

    private final Database database;

    public PersonStore(Database database) {
        this.database = database;
    }

    /** The account with this username in any letter case; null if there is none. */
    public @Nullable Person named(String username) {
        return isUsername(username) ? one("username = ?", normalised(username)) : null;
    }

    /** The account with this username, made now, with no password, if there is none. */
    public Person ensure(String username) {
        Person person = named(username);
        return person != null ? person : add(username, username, null, false);
    }

    public Person addGuest(String name) {
        return insert(new Person(Secrets.newId(), null, name, null, false, false));
    }

    /** The account with this id; answers 404 if there is none. */
    public Person account(String id) {
        Person person = get(id);
        if (person.username() == null) {
            throw HttpError.notFound("that is a guest, not an account");
        }
        return person;
    }

    /** Deletes an account with its sessions, tokens, reset links and roles, unless it is the only administrator. */
    public void delete(String id) {
        database.change(handle -> {
            setFlags(id, false, true);
            handle.execute("DELETE FROM people WHERE id = ?", id);
        });
    }

    /** Whether there is an administrator who can sign in. */
    boolean hasAdministrator() {
        return !administrators().isEmpty();
    }

    List<Person> administrators() {
        return select("administrator = 1 AND disabled = 0 ORDER BY created");
    }

    /** Forgets guests whose sessions have all ended. What they wrote keeps their name. */
    void removeExpiredGuests() {
        long hourAgo = System.currentTimeMillis() - Duration.ofHours(1).toMillis();
        database.execute(
                "DELETE FROM people WHERE username IS NULL AND created < ?"
                        + " AND id NOT IN (SELECT person FROM credentials)",
                hourAgo);
    }

    Person add(String username, String name, @Nullable String passwordHash, boolean administrator) {
        if (!isUsername(username)) {
            throw InputException.malformed(
                    Location.NONE, "a username is up to 100 letters and digits, with . _ - + or @ after the first");
        }
        return insert(new Person(Secrets.newId(), normalised(username), name, passwordHash, administrator, false));
    }

    Person get(String id) {
        Person person = one("id = ?", id);
        if (person == null) {
            throw HttpError.notFound("there is no such person");
        }
        return person;
    }

    public List<Person> accounts() {
        return select("username IS NOT NULL ORDER BY username");
    }

    void rename(String id, String name) {
        database.execute("UPDATE people SET name = ? WHERE id = ?", name, id);
    }

    /** Also ends the person's unused reset links, which could otherwise undo the change. */
    void setPassword(String id, String passwordHash) {
        database.change(handle -> {
            handle.execute("UPDATE people SET password_hash = ? WHERE id = ?", passwordHash, id);
            handle.execute("DELETE FROM invitations WHERE person = ?", id);
        });
    }

    /** Refuses a change that would leave the server with no administrator. */
    void setFlags(String id, boolean administrator, boolean disabled) {
        database.change(handle -> {
            List<String> others = handle.select("SELECT id FROM people WHERE administrator = 1 AND disabled = 0"
                            + database.dialect().forUpdate())
                    .mapTo(String.class)
                    .list();
            if (others.equals(List.of(id)) && (disabled || !administrator)) {
                throw HttpError.conflict("this is the only administrator; make another one first");
            }
            handle.execute(
                    "UPDATE people SET administrator = ?, disabled = ? WHERE id = ?",
                    administrator ? 1 : 0,
                    disabled ? 1 : 0,
                    id);
        });
    }

    /** Gives an account the links that its holder opened as a guest, and forgets the guest. */
    void mergeGuest(String guest, String account) {
        database.change(handle -> {
            for (String table : List.of("guests", "collection_guests")) {
                handle.execute(
                        "INSERT INTO " + table + " (link, person, removed) SELECT link, ?, removed FROM " + table
                                + " WHERE person = ? ON CONFLICT DO NOTHING",
                        account,
                        guest);
            }
            handle.execute("DELETE FROM people WHERE id = ? AND username IS NULL", guest);
        });
    }

    static boolean isUsername(String text) {
        return USERNAME.matcher(normalised(text)).matches();
    }

    static String normalised(String username) {
        return Normalizer.normalize(username.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private Person insert(Person person) {
        int added = database.execute(
                "INSERT INTO people (id, username, name, password_hash, administrator, created)"
                        + " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                person.id(),
                person.username(),
                person.name(),
                person.passwordHash(),
                person.administrator() ? 1 : 0,
                System.currentTimeMillis());
        if (added == 0) {
            throw HttpError.conflict("that username is taken");
        }
        return person;
    }

    private @Nullable Person one(String condition, String value) {
        List<Person> found = select(condition, value);
        return found.isEmpty() ? null : found.get(0);
    }

    private List<Person> select(String condition, Object... values) {
        return database.read(handle -> handle.select("SELECT * FROM people WHERE " + condition, values)
                .map((row, context) -> new Person(
                        row.getString("id"),
                        row.getString("username"),
                        row.getString("name"),
                        row.getString("password_hash"),
                        Columns.flag(row, "administrator"),
                        Columns.flag(row, "disabled")))
                .list());
    }
}
