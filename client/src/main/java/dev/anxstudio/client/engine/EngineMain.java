package dev.anxstudio.client.engine;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Messages;
import dev.anxstudio.client.browser.Scripts;
import dev.anxstudio.client.browser.WorkerScope;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.MessageEvent;

/**
 * The entry point of {@code anx-worker.js}. A request names its {@code job}; each gets one answer, in order, which has
 * a {@code failure} if it failed.
 *
 * <ul>
 *   <li>{@code open}: finds what a {@code url} or {@code file} holds
 *   <li>{@code read}, {@code more}: the first and each further chunk of the opened recording, {@code from} a time
 *   <li>{@code notes}: the annotations in a {@code url} or {@code file}, as a sheet
 *   <li>{@code theora}, {@code picture}: sets up the decoder, and decodes a packet
 * </ul>
 */
public final class EngineMain {
    private final RecordingJobs recording = new RecordingJobs();
    private final TheoraJobs theora = new TheoraJobs();
    private final JSArray<Message> waiting = new JSArray<>();
    private boolean busy;

    private EngineMain() {}

    public static void main(String[] args) {
        EngineMain engine = new EngineMain();
        WorkerScope.current().addEventListener("message", event -> {
            engine.waiting.push((Message) ((MessageEvent) event).getData());
            engine.next();
        });
    }

    private void next() {
        if (busy || waiting.getLength() == 0) {
            return;
        }
        busy = true;
        Later.done(waiting.shift())
                .chain(this::perform)
                .recover(cause -> Message.create()
                        .with(
                                "failure",
                                String.valueOf(BrowserException.of(cause).getMessage())))
                .then(this::answer, cause -> {});
    }

    private Later<Message> perform(Message request) {
        return switch (request.text("job")) {
            case "open" -> recording.open(request);
            case "read" -> Later.done(recording.read(request));
            case "more" -> Later.done(recording.more());
            case "notes" -> NotesJob.read(request);
            case "theora" -> theora.begin(request);
            case "picture" -> Later.done(theora.picture(request));
            default -> throw new IllegalArgumentException("The player's scripts are of different versions.");
        };
    }

    private void answer(Message answer) {
        Scripts.answer(answer, Messages.in(answer, "buffers"));
        busy = false;
        next();
    }
}
