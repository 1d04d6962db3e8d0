package dev.anxstudio.client.engine;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Messages;
import dev.anxstudio.client.browser.Scripts;
import dev.anxstudio.client.browser.WorkerScope;
import java.util.function.Function;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.MessageEvent;

/** Takes the page's requests to a worker. Each gets one answer, in order, which has a {@code failure} if it failed. */
final class Inbox {
    private final Function<Message, Later<Message>> perform;
    private final JSArray<Message> waiting = new JSArray<>();
    private boolean busy;

    private Inbox(Function<Message, Later<Message>> perform) {
        this.perform = perform;
    }

    static void open(Function<Message, Later<Message>> perform) {
        Inbox inbox = new Inbox(perform);
        WorkerScope.current().addEventListener("message", event -> {
            inbox.waiting.push((Message) ((MessageEvent) event).getData());
            inbox.next();
        });
    }

    private void next() {
        if (busy || waiting.getLength() == 0) {
            return;
        }
        busy = true;
        Later.done(waiting.shift())
                .chain(perform)
                .recover(cause -> Message.create()
                        .with(
                                "failure",
                                String.valueOf(BrowserException.of(cause).getMessage())))
                .then(this::answer, cause -> {});
    }

    private void answer(Message answer) {
        Scripts.answer(answer, Messages.in(answer, "buffers"));
        busy = false;
        next();
    }
}
