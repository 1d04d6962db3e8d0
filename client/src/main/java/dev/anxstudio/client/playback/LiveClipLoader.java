package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.ReadStream;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/** Passes on a stream's clips, joined with those from before the listener came where the host lists them. */
final class LiveClipLoader {
    /** So long after the first clips, those of the past have come if they ever will. */
    private static final int PATIENCE_MS = 5000;

    /** All listeners hear of an edit at once, so each waits for up to this long before it asks again. */
    private static final int SPREAD_MS = 3000;

    private final WorkerClient worker;
    private final String url;
    private final Consumer<String> models;
    private final Runnable listed;
    private boolean begun;
    private boolean hostLists;
    private boolean fetching;
    private boolean closed;

    /** {@code url} is that of the list, or empty. {@code listed} runs when a link to a clip need wait no longer. */
    LiveClipLoader(WorkerClient worker, String url, Consumer<String> models, Runnable listed) {
        this.worker = worker;
        this.url = url;
        this.models = models;
        this.listed = listed;
    }

    /** For each connection to a host that has a list. */
    void fetchList() {
        hostLists = !url.isEmpty();
        if (hostLists && !fetching) {
            fetching = true;
            fetch();
        }
    }

    void take(ReadStream.Progress progress) {
        if (!progress.getModel().isEmpty()) {
            models.accept(progress.getModel());
            if (!begun) {
                begun = true;
                Window.setTimeout(listed::run, PATIENCE_MS);
            }
        }
        if (progress.isListOutdated() && hostLists && !fetching) {
            fetching = true;
            Window.setTimeout(this::fetch, SPREAD_MS * Math.random());
        }
    }

    void close() {
        closed = true;
    }

    private void fetch() {
        if (closed) {
            return;
        }
        Promise.of(FetchResponse.start(url, PlainObject.create().with("cache", "no-cache")))
                .chain(response -> Promise.of(response.arrayBuffer()).chain(body -> {
                    if (!response.isOk()) {
                        throw new IllegalStateException(url);
                    }
                    String present = response.header("x-live-present");
                    double until = present.isEmpty() ? Integer.MAX_VALUE : Double.parseDouble(present);
                    return worker.send(ReadStream.LIST, ReadStream.ClipList.of(new Int8Array(body), until));
                }))
                .then(
                        progress -> {
                            fetching = false;
                            take(progress);
                            listed.run();
                        },
                        // The stream's own clips are still worth showing.
                        cause -> Window.setTimeout(() -> fetching = false, SPREAD_MS));
    }
}
