package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MessageEvent;

/** The page's side of the protocol: one worker, which replies to requests in the order that they were sent. */
public final class WorkerClient {
    /** A listener for each request that has no reply yet, oldest first. */
    private final List<Consumer<WorkerMessage>> pending = new ArrayList<>();

    private final String script;
    private final String startUrl;
    private final ScriptLoader.Worker worker;
    private boolean broken;

    /** Starts a worker from a script's absolute URL, which may be of another origin. */
    public WorkerClient(String url) {
        script = ScriptLoader.locate(url);
        startUrl = Url.isSameOrigin(script) ? script : ScriptLoader.importing(script);
        worker = ScriptLoader.startWorker(startUrl);
        worker.addEventListener("message", event -> received((WorkerMessage) ((MessageEvent) event).getData()));
        worker.addEventListener("error", event -> {
            event.preventDefault();
            broken = true;
            failAll();
        });
    }

    public <Q extends JSObject, R extends JSObject> Promise<R> send(JobType<Q, Empty, R> type, Q request) {
        return send(type, request, report -> {});
    }

    public <Q extends JSObject, P extends JSObject, R extends JSObject> Promise<R> send(
            JobType<Q, P, R> type, Q request, Consumer<P> progress) {
        Promise<R> reply = new Promise<>();
        pending.add(message -> {
            String state = message.state();
            if (state.equals(WorkerMessage.PROGRESS)) {
                progress.accept(type.progress(message));
            } else if (state.equals(WorkerMessage.DONE)) {
                reply.complete(type.reply(message));
            } else if (state.equals(WorkerMessage.FAILED)) {
                reply.fail(new BrowserException(message.getName(), message.getMessage()));
            } else {
                reply.fail(new BrowserException("Error", WorkerMessage.WRONG_VERSION));
            }
        });
        if (broken) {
            HostPage.soon(this::failAll);
        } else {
            worker.postMessage(WorkerMessage.request(WorkerMessage.VERSION, type.name(), request));
        }
        return reply;
    }

    /** Ends the worker at once. The promises of requests without a reply stay pending. */
    public void close() {
        pending.clear();
        worker.terminate();
        LocalFile.revokeUrl(startUrl);
    }

    private void received(WorkerMessage message) {
        if (!pending.isEmpty()) {
            boolean last = !message.state().equals(WorkerMessage.PROGRESS);
            (last ? pending.remove(0) : pending.get(0)).accept(message);
        }
    }

    private void failAll() {
        while (!pending.isEmpty()) {
            received(WorkerMessage.failure("Error", "The browser could not run " + script + "."));
        }
    }
}
