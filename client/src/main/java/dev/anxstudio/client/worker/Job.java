package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Scripts;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.dom.events.MessageEvent;

/** Work in progress in a worker, as the page sees it. */
public final class Job<T> {
    private final Scripts.Worker worker = Scripts.startWorker("worker-boot.js");
    private final Later<Message> answer = new Later<>();
    private final Later<T> result;

    Job(Message request, Consumer<Message> progress, Function<Message, T> reading) {
        result = answer.map(reading);
        worker.addEventListener("message", event -> {
            Message message = (Message) ((MessageEvent) event).getData();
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

    public Later<T> result() {
        return result;
    }

    /** Stops the worker wherever it is. The result then fails as a cancellation. */
    public void cancel() {
        answer.fail(new BrowserException("AbortError", "cancelled"));
    }
}
