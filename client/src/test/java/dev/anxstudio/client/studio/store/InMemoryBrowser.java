package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The storage and the tabs of one project. Nothing asynchronous happens until a test lets it: transactions run in the
 * order in which they began, as in IndexedDB, and messages between tabs arrive in the order in which they were sent.
 */
public final class InMemoryBrowser implements JournalDatabase, TabServices {
    private static final String ID = "project";

    private final Deque<Runnable> microtasks = new ArrayDeque<>();
    private final Deque<Runnable> transactions = new ArrayDeque<>();
    private final Deque<Runnable> messages = new ArrayDeque<>();
    private final List<Consumer<JournalUpdate>> receivers = new ArrayList<>();
    private final TreeMap<Double, JournalEntry> journal = new TreeMap<>();
    private final Map<List<String>, Double> orders = new HashMap<>();
    private ProjectSummary summary;
    private double revision;
    private boolean full;
    private int names;
    private int reads;
    private int writes;

    /** Stores a project with clips keyed {@code c0}, {@code c1} and so on, at 1 to 2 s, 3 to 4 s and so on. */
    public StoredProject create(String... texts) {
        List<Clip> clips = IntStream.range(0, texts.length)
                .mapToObj(i -> Clip.of(
                                "a", Timestamp.parse("npt:" + (2 * i + 1)), Timestamp.parse("npt:" + (2 * i + 2)))
                        .withKey("c" + i)
                        .withDescription(texts[i]))
                .toList();
        StoredProject project =
                StoredProject.create(ID, Snapshot.of(Project.of(Document.EMPTY.withClips(clips))), this, this);
        runAll();
        return project;
    }

    /** Opens the project in a new tab, once all that was under way has ended. */
    public StoredProject open() {
        runAll();
        List<StoredProject> opened = new ArrayList<>();
        StoredProject.open(ID, this, this).then(opened::add, failure -> {
            throw failure;
        });
        runAll();
        return opened.get(0);
    }

    /** Sets a clip's text to 1, then to 2 and so on: an operation each, which together are one step of undo. */
    public void type(StoredProject project, String key, int keystrokes) {
        for (int i = 1; i <= keystrokes; i++) {
            setText(project, key, Integer.toString(i));
        }
        runAll();
    }

    public static void setText(StoredProject project, String key, String text) {
        project.replica().edit("Type", edit -> edit.changeClip(edit.clip(key).withDescription(text)));
    }

    public static List<String> texts(StoredProject project) {
        return project.replica().project().document().clips().stream()
                .map(Clip::text)
                .toList();
    }

    public void runAll() {
        runMicrotasks();
        while (!transactions.isEmpty() || !messages.isEmpty()) {
            runTransaction();
            deliverMessage();
        }
    }

    /** Removes the entries of one kind, and tells no tab. */
    public void lose(String kind) {
        journal.values().removeIf(entry -> entry.kind().equals(kind));
    }

    void runMicrotasks() {
        while (!microtasks.isEmpty()) {
            microtasks.remove().run();
        }
    }

    void runTransaction() {
        runNext(transactions);
    }

    void deliverMessage() {
        runNext(messages);
    }

    void dropMessages() {
        messages.clear();
    }

    void setFull(boolean isFull) {
        full = isFull;
    }

    void deleteProject() {
        journal.clear();
        orders.clear();
        summary = null;
        revision = 0;
    }

    long count(String kind) {
        return journal.values().stream()
                .filter(entry -> entry.kind().equals(kind))
                .count();
    }

    ProjectSummary summary() {
        return summary;
    }

    int reads() {
        return reads;
    }

    int writes() {
        return writes;
    }

    int openChannels() {
        return receivers.size();
    }

    @Override
    public Promise<JournalContents> read(String project) {
        reads++;
        return transaction(() -> {
            if (summary == null) {
                throw new BrowserException("Error", "no such project");
            }
            List<JournalEntry> entries = new ArrayList<>(journal.values());
            entries.removeIf(entry -> entry.kind().equals(JournalEntry.FOLD));
            return JournalContents.of(revision, entries);
        });
    }

    @Override
    public Promise<Optional<JournalEntry>> readFold(String project, String id) {
        return transaction(() -> journal.values().stream()
                .filter(entry ->
                        entry.kind().equals(JournalEntry.FOLD) && entry.id().equals(id))
                .findAny());
    }

    @Override
    public Promise<JournalUpdate> write(JournalWrite write) {
        writes++;
        return transaction(() -> {
            if (full) {
                throw new BrowserException("QuotaExceededError", "");
            }
            JournalUpdate update = write.applyTo(new MapTransaction(), revision);
            if (update == null) {
                throw new BrowserException("Error", "deleted");
            }
            return update;
        });
    }

    @Override
    public void defer(Runnable task) {
        microtasks.add(task);
    }

    @Override
    public double now() {
        return 0;
    }

    @Override
    public String randomName() {
        return "tab" + names++;
    }

    @Override
    public Channel openChannel(String project, Consumer<JournalUpdate> receiver) {
        receivers.add(receiver);
        return new Channel() {
            @Override
            public void post(JournalUpdate update) {
                if (!receivers.contains(receiver)) {
                    throw new BrowserException("InvalidStateError", "the channel is closed");
                }
                for (Consumer<JournalUpdate> other : receivers) {
                    messages.add(() -> {
                        if (!other.equals(receiver) && receivers.contains(other)) {
                            other.accept(update);
                        }
                    });
                }
            }

            @Override
            public void close() {
                receivers.remove(receiver);
            }
        };
    }

    private void runNext(Deque<Runnable> queue) {
        runMicrotasks();
        if (!queue.isEmpty()) {
            queue.remove().run();
            runMicrotasks();
        }
    }

    private <T> Promise<T> transaction(Supplier<T> work) {
        Promise<Boolean> turn = new Promise<>();
        transactions.add(() -> turn.complete(true));
        return turn.map(begun -> work.get());
    }

    private final class MapTransaction implements Transaction {
        @Override
        public void put(JournalEntry entry, double order) {
            remove(entry);
            journal.put(order, entry);
            orders.put(List.of(entry.kind(), entry.id()), order);
        }

        @Override
        public void remove(JournalEntry entry) {
            journal.remove(orders.getOrDefault(List.of(entry.kind(), entry.id()), 0.0));
        }

        @Override
        public void removeAll(String kind) {
            lose(kind);
        }

        @Override
        public void putSummary(ProjectSummary newSummary, double newRevision) {
            summary = newSummary;
            revision = newRevision;
        }
    }
}
