package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Database;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;

/**
 * The database and its stores. A later version adds a step to {@link #upgrade} and never drops what is there.
 *
 * <ul>
 *   <li>{@code projects}, by id: a {@link Summary} and a {@code revision} that counts the journal's writes.
 *   <li>{@code journal}, by project, kind and id: an {@link Entry}. Folds lie under {@link #foldsOf} the project, so
 *       that opening it does not read them.
 *   <li>{@code media}, by fingerprint and aspect: a copy of the file, its waveform, its frames' times.
 * </ul>
 */
final class Schema {
    static final String PROJECTS = "projects";
    static final String JOURNAL = "journal";
    static final String MEDIA = "media";

    private static final String NAME = "anx-studio";
    private static final int VERSION = 1;

    private @Nullable Later<Database> connection;

    /** Runs one transaction. Its result is what {@code work} returned, once the transaction has completed. */
    <T> Later<T> read(Function<Database.Transaction, T> work, String... stores) {
        return run("readonly", work, stores);
    }

    <T> Later<T> write(Function<Database.Transaction, T> work, String... stores) {
        return run("readwrite", work, stores);
    }

    static JSObject key(String... parts) {
        JSArray<JSString> key = new JSArray<>();
        for (String part : parts) {
            key.push(JSString.valueOf(part));
        }
        return parts.length == 1 ? JSString.valueOf(parts[0]) : key;
    }

    static String foldsOf(String project) {
        return project + " folds";
    }

    static JSObject journalKey(String project, String kind, String id) {
        return key(kind.equals(Entry.FOLD) ? foldsOf(project) : project, kind, id);
    }

    /** An array of objects, such as the result of a {@code getAll}. */
    @SuppressWarnings("unchecked")
    static List<Message> records(JSObject array) {
        JSArray<Message> found = (JSArray<Message>) array;
        List<Message> records = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            records.add(found.get(i));
        }
        return records;
    }

    private <T> Later<T> run(String mode, Function<Database.Transaction, T> work, String[] stores) {
        return connect().chain(database -> {
            Later<T> outcome = new Later<>();
            Database.Transaction transaction = database.transaction(stores, mode);
            T result = work.apply(transaction);
            transaction.addEventListener("complete", event -> outcome.complete(result));
            transaction.addEventListener("abort", event -> {
                Message error = transaction.getError();
                outcome.fail(
                        error == null
                                ? new BrowserException("Error", "the project was deleted in another tab")
                                : BrowserException.of(error));
            });
            return outcome;
        });
    }

    private Later<Database> connect() {
        if (connection == null) {
            Later<Database> opening = Later.done(NAME).chain(this::open);
            connection = opening;
            opening.then(database -> {}, failure -> connection = null);
            return opening;
        }
        return connection;
    }

    private Later<Database> open(String name) {
        Later<Database> opened = new Later<>();
        Database.Request request = Database.open(name, VERSION);
        request.addEventListener(
                "upgradeneeded",
                event -> upgrade((Database) request.getResult(), (int) ((Message) event).number("oldVersion")));
        request.addEventListener("error", event -> {
            boolean newer = request.getError().text("name").equals("VersionError");
            opened.fail(
                    newer
                            ? new BrowserException("Error", "a newer studio has taken over this browser's projects")
                            : BrowserException.of(request.getError()));
        });
        request.addEventListener("success", event -> {
            Database database = (Database) request.getResult();
            // A newer release in another tab cannot upgrade while this connection is open.
            database.addEventListener("versionchange", change -> {
                database.close();
                connection = null;
            });
            database.addEventListener("close", closed -> connection = null);
            opened.complete(database);
        });
        return opened;
    }

    private static void upgrade(Database database, int from) {
        if (from < 1) {
            database.createObjectStore(PROJECTS);
            database.createObjectStore(JOURNAL);
            database.createObjectStore(MEDIA);
        }
    }
}
