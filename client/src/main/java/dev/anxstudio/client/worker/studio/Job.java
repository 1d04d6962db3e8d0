package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.dom.events.MessageEvent;

/** Work in progress in a worker, as the page sees it. */
public final class Job<T> {
    private final ScriptLoader.Worker worker = ScriptLoader.startWorker("worker-boot.js");
    private final Promise<PlainObject> answer = new Promise<>();
    private final Promise<T> result;

    Job(PlainObject request, Consumer<PlainObject> progress, Function<PlainObject, T> reading) {
        result = answer.map(reading);
        worker.addEventListener("message", event -> {
            PlainObject message = (PlainObject) ((MessageEvent) event).getData();
            switch (message.text("state")) {
                case Protocol.PROGRESS -> progress.accept(message);
                case Protocol.DONE -> answer.complete(message);
                default -> answer.fail(BrowserException.of(message));
            }
        });
        worker.addEventListener(
                "error", event -> answer.fail(new BrowserException("Error", "the media worker could not run")));
        answer.then(done -> worker.terminate(), failure -> worker.terminate());
        worker.postMessage(request);
    }

    public Promise<T> result() {
        return result;
    }

    /** Stops the worker wherever it is. The result then fails as a cancellation. */
    public void cancel() {
        answer.fail(new BrowserException("AbortError", "cancelled"));
    }
}
