package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BlobSource;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.WorkerScope;
import org.teavm.jso.dom.events.MessageEvent;

/** The entry point of {@code worker.js}. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] args) {
        TypedArrayChecksum.install();
        WorkerScope.current().addEventListener("message", event -> {
            PlainObject request = (PlainObject) ((MessageEvent) event).getData();
            Promise.done(request)
                    .chain(WorkerMain::run)
                    .then(
                            result -> Protocol.answer(Protocol.DONE, result),
                            failure -> Protocol.answer(
                                    Protocol.FAILED,
                                    BrowserException.of(failure).toMessage()));
        });
    }

    private static Promise<PlainObject> run(PlainObject request) {
        if (request.number("version") != Protocol.VERSION) {
            throw new BrowserException("Error", "the studio has been updated: reload this page, and try again");
        }
        LocalFile file = (LocalFile) request.object("file");
        return switch (request.text("job")) {
            case Protocol.DESCRIBE -> Promise.done(InspectJobs.describe(new BlobSource(file), file.getName()));
            case Protocol.DESCRIBE_REMOTE ->
                Promise.done(InspectJobs.describe(
                        new RemoteSource(request.text("url"), (long) request.number("size")), request.text("name")));
            case Protocol.FRAMES -> Promise.done(InspectJobs.frames(file));
            case Protocol.WAVEFORM -> WaveformJob.measure(file);
            case Protocol.BUILD -> BuildJob.run(request);
            default -> throw new IllegalArgumentException("there is no job named " + request.text("job"));
        };
    }
}
