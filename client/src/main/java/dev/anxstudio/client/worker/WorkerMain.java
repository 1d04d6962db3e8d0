package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.BlobSource;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.WorkerScope;
import org.teavm.jso.dom.events.MessageEvent;

/** The entry point of {@code worker.js}. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] args) {
        TypedArrayChecksum.install();
        WorkerScope.current().addEventListener("message", event -> {
            Message request = (Message) ((MessageEvent) event).getData();
            Later.done(request)
                    .chain(WorkerMain::run)
                    .then(
                            result -> Protocol.answer(Protocol.DONE, result),
                            failure -> Protocol.answer(
                                    Protocol.FAILED,
                                    BrowserException.of(failure).toMessage()));
        });
    }

    private static Later<Message> run(Message request) {
        if (request.number("version") != Protocol.VERSION) {
            throw new BrowserException("Error", "the studio has been updated: reload this page, and try again");
        }
        LocalFile file = (LocalFile) request.object("file");
        return switch (request.text("job")) {
            case Protocol.DESCRIBE -> Later.done(Inspection.describe(new BlobSource(file), file.getName()));
            case Protocol.DESCRIBE_REMOTE ->
                Later.done(Inspection.describe(
                        new RemoteSource(request.text("url"), (long) request.number("size")), request.text("name")));
            case Protocol.FRAMES -> Later.done(Inspection.frames(file));
            case Protocol.WAVEFORM -> Listening.measure(file);
            case Protocol.BUILD -> Building.run(request);
            default -> throw new IllegalArgumentException("there is no job named " + request.text("job"));
        };
    }
}
