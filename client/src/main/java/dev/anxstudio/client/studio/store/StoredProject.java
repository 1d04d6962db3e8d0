package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BroadcastChannel;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.ImportPlacement;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.dom.events.MessageEvent;

/**
 * An open project, kept in step with its journal. Each edit is written at once. The journal's order is the truth that
 * tabs share: a tab takes in another's writes if they follow straight on from its own, and otherwise reads it again.
 */
public final class StoredProject {
    /** The setting that ties a project to a server. While it is set, pending operations are never folded away. */
    public static final String SERVER = "server";

    private static final String MEDIA_PREFIX = "media ";

    /** The setting that counts the project's {@link FoldedOperations}. */
    private static final String FOLDS = "folds";

    /** Opening replays the log, so a longer one is folded into the snapshot when nobody is waiting. */
    private static final int LONG_LOG = 1000;

    /** If no such moment came, one that is longer than this is folded on opening. */
    private static final int MAX_LOG = 10_000;

    private final String id;
    private final LocalProjects localProjects;
    private final Journal journal = new EntryJournal(this::enqueue);
    private final Replica replica;
    private final FoldedOperations folds;
    private final BroadcastChannel tabs;
    private final List<JournalEntry> unsaved = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, MediaInfo> mediaByJson = new HashMap<>();

    private Map<String, String> settings;
    private double revision;

    /** How many of the first unsaved entries are a fold. */
    private int foldEntries;

    private boolean busy;
    private boolean stale;
    private boolean closed;
    private @Nullable BrowserException failure;

    StoredProject(String id, LocalProjects localProjects, JournalContents contents) {
        this.id = id;
        this.localProjects = localProjects;
        revision = contents.revision();
        settings = contents.settings();
        replica = new Replica(LocalProjects.randomName(), contents.stored(), journal);
        tabs = BroadcastChannel.open("anx-studio " + id);
        tabs.addEventListener("message", event -> heard((PlainObject) ((MessageEvent) event).getData()));
        folds = new FoldedOperations(localProjects.schema(), id, replica, foldCount());
        foldBeyond(MAX_LOG);
    }

    public String id() {
        return id;
    }

    public Replica replica() {
        return replica;
    }

    /** Whether there are edits to undo beyond those that the replica knows. */
    public boolean hasEarlierEdits() {
        return folds.hasUnread();
    }

    /** Gives the replica more of those, and tells whether the project is still open by then. */
    public Promise<Boolean> recallEarlierEdits() {
        return folds.readNext().map(done -> !closed);
    }

    /** Calls back when the saved state changes, or another tab has changed the project. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public boolean isSaved() {
        return unsaved.isEmpty();
    }

    /** Why the last write failed. Its edits are still here, and go with the next one. */
    public @Nullable BrowserException failure() {
        return failure;
    }

    /** A value kept beside the project in this browser only; empty if it is not set. */
    public String setting(String name) {
        return settings.getOrDefault(name, "");
    }

    public void set(String name, String value) {
        if (!value.equals(setting(name))) {
            settings.put(name, value);
            enqueue(new JournalEntry(JournalEntry.SETTING, name, value));
        }
    }

    /** Takes the settings of a project that this one replaces, such as its media and a draft of its source. */
    public void takeSettings(StoredProject original) {
        Map<String, String> taken = new HashMap<>(original.settings);
        taken.remove(FOLDS);
        taken.forEach(this::set);
    }

    /** The file that an import stands for, if the project has ever had it. */
    public @Nullable MediaInfo media(Import item) {
        String json = setting(MEDIA_PREFIX + ImportPlacement.resource(item.src()));
        return json.isEmpty() ? null : mediaByJson.computeIfAbsent(json, MediaInfo::fromJson);
    }

    public void setMedia(Import item, MediaInfo info) {
        set(MEDIA_PREFIX + ImportPlacement.resource(item.src()), info.toJson());
    }

    /** Writes what is unsaved, if no write is under way. */
    public void save() {
        if (busy) {
            return;
        }
        if (!unsaved.isEmpty()) {
            write(new ArrayList<>(unsaved));
        } else if (closed) {
            tabs.close();
        } else if (stale) {
            reload();
        }
    }

    /** Makes the next opening quick. It writes the whole project, so it is for when the user has turned away. */
    public void tidy() {
        foldBeyond(LONG_LOG);
    }

    /** Stops following other tabs. Writes under way still finish. */
    public void close() {
        closed = true;
        listeners.clear();
        save();
    }

    Journal journal() {
        return journal;
    }

    private int foldCount() {
        return Integer.parseInt(settings.getOrDefault(FOLDS, "0"));
    }

    private void foldBeyond(int length) {
        boolean inStep = !busy && !stale && unsaved.isEmpty();
        if (inStep && replica.pending().size() > length && setting(SERVER).isEmpty()) {
            enqueue(FoldedOperations.entry(foldCount(), replica.pending()));
            set(FOLDS, Integer.toString(foldCount() + 1));
            replica.foldPending();
            foldEntries = unsaved.size();
        }
    }

    /** Waits for the running script to end, so that all that one call to the replica reports is one transaction. */
    private void enqueue(JournalEntry entry) {
        unsaved.add(entry);
        if (unsaved.size() == 1 || failure != null) {
            HostPage.soon(() -> {
                save();
                tell();
            });
        }
    }

    private void write(List<JournalEntry> entries) {
        busy = true;
        PlainObject news = PlainObject.create();
        PlainObject summary = summary().toMessage();
        localProjects
                .schema()
                .write(
                        transaction -> append(transaction, entries, summary, news),
                        StoreSchema.PROJECTS,
                        StoreSchema.JOURNAL)
                .then(
                        done -> {
                            unsaved.subList(0, entries.size()).clear();
                            foldEntries = 0;
                            stale |= news.number("from") != revision;
                            revision = news.number("to");
                            tabs.postMessage(news);
                            finish(null);
                            save();
                        },
                        cause -> finish(BrowserException.of(cause)));
    }

    /** Fills in {@code news} for other tabs: the revisions before and after, and the entries if those suffice. */
    private boolean append(
            IndexedDb.Transaction transaction, List<JournalEntry> batch, PlainObject summary, PlainObject news) {
        IndexedDb.Store projects = transaction.objectStore(StoreSchema.PROJECTS);
        IndexedDb.Store store = transaction.objectStore(StoreSchema.JOURNAL);
        IndexedDb.Request current = projects.get(StoreSchema.key(id));
        current.addEventListener("success", event -> {
            boolean absent = JSObjects.isUndefined(current.getResult());
            if (absent && revision > 0) {
                transaction.abort();
                return;
            }
            double order = absent ? 0 : ((PlainObject) current.getResult()).number("revision");
            // If another tab has written meanwhile, this tab's snapshot may lack what that one has folded away.
            List<JournalEntry> entries = order == revision ? batch : batch.subList(foldEntries, batch.size());
            news.with("from", order).with("to", order + entries.size());
            JSArray<PlainObject> written = new JSArray<>();
            for (JournalEntry entry : entries) {
                put(store, entry, ++order);
                written.push(entry.toMessage());
            }
            if (entries.stream().allMatch(JournalEntry::isIncremental)) {
                news.with("entries", written);
            }
            projects.put(summary.with("revision", order), StoreSchema.key(id));
        });
        return true;
    }

    private void put(IndexedDb.Store store, JournalEntry entry, double order) {
        if (entry.kind().equals(JournalEntry.SNAPSHOT)) {
            store.delete(IndexedDb.keysUnder(id, JournalEntry.COMMIT));
        }
        JSObject key = StoreSchema.journalKey(id, entry.kind(), entry.id());
        if (entry.text().isEmpty()) {
            store.delete(key);
        } else {
            store.put(entry.toMessage().with("order", order), key);
        }
    }

    private void heard(PlainObject news) {
        if (busy || stale || !unsaved.isEmpty() || news.number("from") != revision || !news.has("entries")) {
            stale |= news.number("to") > revision;
            save();
            return;
        }
        for (PlainObject written : StoreSchema.records(news.object("entries"))) {
            JournalEntry entry = JournalEntry.of(written);
            if (entry.kind().equals(JournalEntry.SETTING)) {
                settings.put(entry.id(), entry.text());
            } else {
                replica.adopt(Operation.fromJson(entry.text()));
            }
        }
        revision = news.number("to");
        tell();
    }

    private void reload() {
        busy = true;
        stale = false;
        localProjects
                .read(id)
                .then(
                        contents -> {
                            // An edit made during the read is not in it, so it is written first and the read repeated.
                            stale |= !unsaved.isEmpty();
                            if (unsaved.isEmpty()) {
                                revision = contents.revision();
                                settings = contents.settings();
                                replica.reload(contents.stored());
                            }
                            finish(null);
                            save();
                        },
                        cause -> finish(BrowserException.of(cause)));
    }

    private void finish(@Nullable BrowserException cause) {
        busy = false;
        failure = cause;
        tell();
    }

    private void tell() {
        new ArrayList<>(listeners).forEach(Runnable::run);
    }

    private ProjectSummary summary() {
        Document document = replica.project().document();
        List<String> fingerprints = new ArrayList<>();
        double seconds = 0;
        boolean video = false;
        for (Import item : document.stream().imports()) {
            MediaInfo info = media(item);
            if (info != null) {
                fingerprints.add(info.fingerprint());
                seconds = Math.max(seconds, info.seconds());
                video |= info.video();
            }
        }
        String title = document.head().title().text();
        boolean shared = !setting(SERVER).isEmpty();
        return new ProjectSummary(
                id, title, document.clips().size(), seconds, video, JSDate.now(), fingerprints, shared);
    }
}
