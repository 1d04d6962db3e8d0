package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.merging.ImportUri;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An open project, kept in step with its journal. Each edit is written at once. Tabs agree by the journal's order: a
 * tab applies another's write if that follows the revision it has, and otherwise reads the journal again.
 */
public final class StoredProject {
    /** The setting that ties a project to a server. While it is set, pending operations are never folded away. */
    public static final String SERVER = "server";

    private static final String MEDIA_PREFIX = "media ";

    /** Opening replays the operations, so {@link #compact} folds more than this many into the snapshot. */
    private static final int LONG_LOG = 1000;

    /** More than this many are folded as the project opens. */
    private static final int MAX_LOG = 10_000;

    private final String id;
    private final JournalDatabase database;
    private final TabServices tab;
    private final Journal journal = new EntryJournal(this::enqueueFromReplica);
    private final Replica replica;
    private final FoldedOperations folds;
    private final TabServices.Channel otherTabs;
    private final List<JournalEntry> unsaved = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, MediaInfo> mediaByJson = new HashMap<>();

    private final boolean begunInVersion1;

    private Map<String, String> settings;
    private double revision;

    /** How many of the first unsaved entries are a fold. */
    private int foldEntries;

    /** Whether a read or a write is under way. */
    private boolean busy;

    /** Whether another tab has written something that this one has yet to read. */
    private boolean stale;

    private boolean closed;
    private @Nullable BrowserException failure;

    private StoredProject(String id, JournalContents contents, JournalDatabase database, TabServices tab) {
        this.id = id;
        this.database = database;
        this.tab = tab;
        revision = contents.revision();
        settings = contents.settings();
        begunInVersion1 = contents.begunInVersion1();
        replica = new Replica(tab.randomName(), contents.stored(), journal);
        otherTabs = tab.openChannel(id, this::receive);
        folds = new FoldedOperations(database, id, replica, foldCount());
        foldBeyond(MAX_LOG);
    }

    static StoredProject create(String id, Snapshot snapshot, JournalDatabase database, TabServices tab) {
        JournalContents contents = new JournalContents(0, Replica.Stored.of(snapshot), new HashMap<>(), false);
        StoredProject project = new StoredProject(id, contents, database, tab);
        project.journal.replaced(snapshot);
        project.enqueue(Version1Journal.UNREADABLE);
        return project;
    }

    static Promise<StoredProject> open(String id, JournalDatabase database, TabServices tab) {
        return FoldedOperations.readJournal(database, id)
                .map(contents -> new StoredProject(id, contents, database, tab));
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
    public Promise<Boolean> loadEarlierEdits() {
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
        taken.remove(FoldedOperations.COUNT);
        taken.remove(FoldedOperations.IN_SNAPSHOT);
        taken.forEach(this::set);
    }

    /** The file that an import stands for, if the project has ever had it. */
    public @Nullable MediaInfo media(Import item) {
        String json = setting(MEDIA_PREFIX + ImportUri.resource(item.src()));
        return json.isEmpty() ? null : mediaByJson.computeIfAbsent(json, MediaInfo::fromJson);
    }

    public void setMedia(Import item, MediaInfo info) {
        set(MEDIA_PREFIX + ImportUri.resource(item.src()), info.toJson());
    }

    /** The files that it has ever had, by the name of their setting, but for those of these imports. */
    Map<String, MediaInfo> mediaExcept(List<Import> imports) {
        Map<String, MediaInfo> media = new HashMap<>();
        settings.forEach((name, json) -> {
            if (name.startsWith(MEDIA_PREFIX) && !json.isEmpty()) {
                media.put(name, MediaInfo.fromJson(json));
            }
        });
        imports.forEach(item -> media.remove(MEDIA_PREFIX + ImportUri.resource(item.src())));
        return media;
    }

    /** Writes what is unsaved, if no write is under way. */
    public void save() {
        if (busy) {
            return;
        }
        if (!unsaved.isEmpty()) {
            write(new ArrayList<>(unsaved));
        } else if (closed) {
            otherTabs.close();
        } else if (stale) {
            reload();
        }
    }

    /** Folds a long log, to open faster next time. It writes the whole project, so call it when the user has left. */
    public void compact() {
        // Redo is found in the unfolded end of the log.
        foldBeyond(replica.canRedo() ? MAX_LOG : LONG_LOG);
    }

    /** Stops following other tabs. Writes under way still finish. */
    public void close() {
        closed = true;
        listeners.clear();
        save();
    }

    private int foldCount() {
        return Integer.parseInt(settings.getOrDefault(FoldedOperations.COUNT, "0"));
    }

    private boolean isUpToDate() {
        return !busy && !stale && unsaved.isEmpty();
    }

    private void foldBeyond(int length) {
        if (isUpToDate() && replica.pending().size() > length && setting(SERVER).isEmpty()) {
            enqueue(FoldedOperations.entry(foldCount(), replica.pending()));
            set(FoldedOperations.COUNT, Integer.toString(foldCount() + 1));
            replica.foldPending();
            if (begunInVersion1) {
                enqueue(Version1Journal.snapshot(replica.confirmed()));
            }
            foldEntries = unsaved.size();
        }
    }

    private void enqueueFromReplica(JournalEntry entry) {
        if (entry.kind().equals(Version1Journal.SNAPSHOT) && !begunInVersion1) {
            return;
        }
        enqueue(entry);
        if (entry.kind().equals(JournalEntry.SNAPSHOT) && foldCount() > 0) {
            enqueue(new JournalEntry(
                    JournalEntry.SETTING, FoldedOperations.IN_SNAPSHOT, Integer.toString(foldCount())));
        }
    }

    /** Waits for the running script to end, so that all that one call to the replica reports is one transaction. */
    private void enqueue(JournalEntry entry) {
        unsaved.add(entry);
        if (unsaved.size() == 1 || failure != null) {
            tab.defer(() -> {
                save();
                notifyListeners();
            });
        }
    }

    private void write(List<JournalEntry> entries) {
        busy = true;
        database.write(new JournalWrite(summary(), revision, entries, foldEntries))
                .then(
                        update -> {
                            unsaved.subList(0, entries.size()).clear();
                            foldEntries = 0;
                            stale |= update.from() != revision;
                            revision = update.to();
                            otherTabs.post(update);
                            finish(null);
                            save();
                        },
                        cause -> finish(BrowserException.of(cause)));
    }

    private void receive(JournalUpdate update) {
        List<JournalEntry> entries = update.entries();
        if (!isUpToDate() || update.from() != revision || entries == null) {
            stale |= update.to() > revision;
            save();
            return;
        }
        for (JournalEntry entry : entries) {
            if (entry.kind().equals(JournalEntry.SETTING)) {
                settings.put(entry.id(), entry.text());
            } else {
                replica.adopt(Operation.fromJson(entry.text()));
            }
        }
        revision = update.to();
        notifyListeners();
    }

    private void reload() {
        busy = true;
        stale = false;
        FoldedOperations.readJournal(database, id)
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
        notifyListeners();
    }

    private void notifyListeners() {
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
        return new ProjectSummary(id, title, document.clips().size(), seconds, video, tab.now(), fingerprints, shared);
    }
}
