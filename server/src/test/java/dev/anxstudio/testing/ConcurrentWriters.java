package dev.anxstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Journal;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** A script and a live editor who add clips without pause, to whichever server is up, and note what was acknowledged. */
public final class ConcurrentWriters implements AutoCloseable {
    private static final int MAX_PENDING = 5;

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Map<String, String> textOfOperation = new ConcurrentHashMap<>();
    private final AtomicInteger posted = new AtomicInteger();
    private final AtomicInteger settled = new AtomicInteger();
    private final ExecutorService threads = Executors.newFixedThreadPool(2);
    private final List<Future<?>> running = new ArrayList<>();
    private final String name;
    private final String project;
    private final LiveEditor editor;
    private volatile ApiClient api;
    private volatile boolean stopped;

    public ConcurrentWriters(String name, ApiClient api, String project) {
        this.name = name;
        this.api = api;
        this.project = project;
        this.editor = new LiveEditor(project, new Journal() {
            @Override
            public void added(Operation operation) {
                Change clip = operation.changes().get(operation.changes().size() - 1);
                textOfOperation.put(operation.id(), Change.display(clip.after().get("description")));
            }

            @Override
            public void settled(List<String> operationIds) {
                operationIds.forEach(id -> acknowledged.add(textOfOperation.get(id)));
                settled.addAndGet(operationIds.size());
            }
        });
        running.add(threads.submit(this::post));
        running.add(threads.submit(this::type));
    }

    public void moveTo(String url) {
        api = api.at(url);
    }

    /** Waits until both have had this many more clips acknowledged. */
    public void awaitProgress(int clips) {
        int postedBefore = posted.get();
        int settledBefore = settled.get();
        Await.until(
                name + " makes progress",
                () -> posted.get() >= postedBefore + clips && settled.get() >= settledBefore + clips);
    }

    public Set<String> acknowledged() {
        return Set.copyOf(acknowledged);
    }

    /** Stops writing, and returns the editor once all that it ever typed is saved. */
    public LiveEditor finish() throws InterruptedException, ExecutionException {
        stopped = true;
        for (Future<?> writer : running) {
            writer.get();
        }
        editor.connect(api).awaitLive().awaitSaved();
        assertThat(acknowledged).containsAll(textOfOperation.values());
        return editor;
    }

    @Override
    public void close() {
        stopped = true;
        threads.shutdownNow();
        editor.close();
    }

    private void post() {
        for (int count = 0; !stopped; count++) {
            String text = name + " posted " + count;
            Await.until("a post is acknowledged", () -> stopped || tryPost(text));
        }
    }

    private boolean tryPost(String text) {
        try {
            int status = api.with("Idempotency-Key", text)
                    .post(project + "/clips", Map.of("start", 1, "text", text))
                    .status();
            if (status == 201) {
                acknowledged.add(text);
                posted.incrementAndGet();
            }
            return status == 201;
        } catch (UncheckedIOException serverIsDown) {
            return false;
        }
    }

    private void type() {
        for (int count = 0; !stopped; count++) {
            Clip clip = SampleProject.clip(count, name + " typed " + count);
            editor.edit(edit -> edit.addClip(clip));
            Await.until(
                    "the editor catches up",
                    () -> stopped
                            || (tryConnect()
                                    && editor.read(
                                            (replica, sync) -> replica.pending().size() < MAX_PENDING)));
        }
    }

    private boolean tryConnect() {
        try {
            return editor.isConnected() || editor.connect(api).isConnected();
        } catch (CompletionException serverIsDown) {
            return false;
        }
    }
}
