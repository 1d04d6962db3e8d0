package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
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
 *   <li>{@code projects}, by id: a {@link ProjectSummary} and a {@code revision} that counts the journal's writes.
 *   <li>{@code journal}, by project, kind and id: a {@link JournalEntry}. Folds lie under {@link #foldsOf} the project, so
 *       that opening it does not read them.
 *   <li>{@code media}, by fingerprint and aspect: a copy of the file, its waveform, its frames' times; or the
 *       {@link RecordedParts} of a recording that is not finished.
 * </ul>
 */
final class StoreSchema {
    static final String PROJECTS = "projects";
    static final String JOURNAL = "journal";
    static final String MEDIA = "media";

    private static final String NAME = "anx-studio";
    private static final int VERSION = 1;

    private @Nullable Promise<IndexedDb> connection;

    /** Runs one transaction. Its result is what {@code work} returned, once the transaction has completed. */
    <T> Promise<T> read(Function<IndexedDb.Transaction, T> work, String... stores) {
        return run("readonly", work, stores);
    }

    <T> Promise<T> write(Function<IndexedDb.Transaction, T> work, String... stores) {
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
        return key(kind.equals(JournalEntry.FOLD) ? foldsOf(project) : project, kind, id);
    }

    /** An array of objects, such as the result of a {@code getAll}. */
    @SuppressWarnings("unchecked")
    static List<PlainObject> records(JSObject array) {
        JSArray<PlainObject> found = (JSArray<PlainObject>) array;
        List<PlainObject> records = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            records.add(found.get(i));
        }
        return records;
    }

    private <T> Promise<T> run(String mode, Function<IndexedDb.Transaction, T> work, String[] stores) {
        return connect().chain(database -> {
            Promise<T> outcome = new Promise<>();
            IndexedDb.Transaction transaction = database.transaction(stores, mode);
            T result = work.apply(transaction);
            transaction.addEventListener("complete", event -> outcome.complete(result));
            transaction.addEventListener("abort", event -> {
                PlainObject error = transaction.getError();
                outcome.fail(
                        error == null
                                ? new BrowserException("Error", "the project was deleted in another tab")
                                : BrowserException.of(error));
            });
            return outcome;
        });
    }

    private Promise<IndexedDb> connect() {
        if (connection == null) {
            Promise<IndexedDb> opening = Promise.done(NAME).chain(this::open);
            connection = opening;
            opening.then(database -> {}, failure -> connection = null);
            return opening;
        }
        return connection;
    }

    private Promise<IndexedDb> open(String name) {
        Promise<IndexedDb> opened = new Promise<>();
        IndexedDb.Request request = IndexedDb.open(name, VERSION);
        request.addEventListener(
                "upgradeneeded",
                event -> upgrade((IndexedDb) request.getResult(), (int) ((PlainObject) event).number("oldVersion")));
        request.addEventListener("error", event -> {
            boolean newer = request.getError().text("name").equals("VersionError");
            opened.fail(
                    newer
                            ? new BrowserException("Error", "a newer studio has taken over this browser's projects")
                            : BrowserException.of(request.getError()));
        });
        request.addEventListener("success", event -> {
            IndexedDb database = (IndexedDb) request.getResult();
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

    private static void upgrade(IndexedDb database, int from) {
        if (from < 1) {
            database.createObjectStore(PROJECTS);
            database.createObjectStore(JOURNAL);
            database.createObjectStore(MEDIA);
        }
    }
}
