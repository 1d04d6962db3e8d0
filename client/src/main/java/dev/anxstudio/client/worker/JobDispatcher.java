package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.WorkerScope;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.MessageEvent;

/** The worker's side of the protocol: runs the page's requests one at a time, in order. */
public final class JobDispatcher {
    private final Map<String, Function<WorkerMessage, Promise<Boolean>>> handlers = new HashMap<>();
    private final JSArray<WorkerMessage> waiting = new JSArray<>();
    private boolean busy;

    /** Adds a job. What its handler throws, or fails with, becomes the failure of the page's promise. */
    public <Q extends JSObject, P extends JSObject, R extends JSObject> JobDispatcher on(
            JobType<Q, P, R> type, BiFunction<Q, JobContext<P>, Promise<R>> handler) {
        handlers.put(type.name(), message -> {
            JobContext<P> context = new JobContext<>();
            return handler.apply(type.request(message), context).map(reply -> {
                context.post(WorkerMessage.DONE, reply);
                return true;
            });
        });
        return this;
    }

    public void listen() {
        WorkerScope.current().addEventListener("message", event -> {
            waiting.push((WorkerMessage) ((MessageEvent) event).getData());
            runNext();
        });
    }

    private void runNext() {
        if (busy || waiting.getLength() == 0) {
            return;
        }
        busy = true;
        Promise.done(waiting.shift()).chain(this::run).then(done -> finish(), cause -> {
            BrowserException failure = BrowserException.of(cause);
            WorkerScope.current()
                    .postMessage(WorkerMessage.failure(failure.name(), String.valueOf(failure.getMessage())));
            finish();
        });
    }

    private Promise<Boolean> run(WorkerMessage request) {
        Function<WorkerMessage, Promise<Boolean>> handler = handlers.get(request.getJob());
        if (handler == null || request.getVersion() != WorkerMessage.VERSION) {
            throw new BrowserException("Error", WorkerMessage.WRONG_VERSION);
        }
        return handler.apply(request);
    }

    private void finish() {
        busy = false;
        runNext();
    }
}
