package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.PlainObjects;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.WorkerScope;
import java.util.function.Function;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.MessageEvent;

/** Takes the page's requests to a worker. Each gets one answer, in order, which has a {@code failure} if it failed. */
final class Inbox {
    private final Function<PlainObject, Promise<PlainObject>> perform;
    private final JSArray<PlainObject> waiting = new JSArray<>();
    private boolean busy;

    private Inbox(Function<PlainObject, Promise<PlainObject>> perform) {
        this.perform = perform;
    }

    static void open(Function<PlainObject, Promise<PlainObject>> perform) {
        Inbox inbox = new Inbox(perform);
        WorkerScope.current().addEventListener("message", event -> {
            inbox.waiting.push((PlainObject) ((MessageEvent) event).getData());
            inbox.next();
        });
    }

    private void next() {
        if (busy || waiting.getLength() == 0) {
            return;
        }
        busy = true;
        Promise.done(waiting.shift())
                .chain(perform)
                .recover(cause -> PlainObject.create()
                        .with(
                                "failure",
                                String.valueOf(BrowserException.of(cause).getMessage())))
                .then(this::answer, cause -> {});
    }

    private void answer(PlainObject answer) {
        ScriptLoader.answer(answer, PlainObjects.in(answer, "buffers"));
        busy = false;
        next();
    }
}
