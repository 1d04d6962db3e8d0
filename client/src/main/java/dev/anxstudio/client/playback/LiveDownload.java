package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.StreamedRequest;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/** One connection to an open-ended stream. It reads only when asked to, so an idle reader takes no memory. */
final class LiveDownload {
    /** A host that sends nothing for this long is taken to be gone. */
    private static final int SILENCE_MS = 20_000;

    private final StreamedRequest request = StreamedRequest.create();
    private final Runnable broken;
    private @Nullable FetchResponse response;
    private boolean closed;

    LiveDownload(Runnable broken) {
        this.broken = broken;
    }

    void open(String url, Consumer<FetchResponse> answered) {
        await(Promise.of(request.send(url)), answer -> {
            response = answer;
            answered.accept(answer);
        });
    }

    /** Gives the next bytes, or none at the end. */
    void read(Consumer<Int8Array> received) {
        if (response != null) {
            await(Promise.of(request.read(response)), received);
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** Nothing is reported after this. */
    void close() {
        closed = true;
        request.abort();
    }

    private <T extends JSObject> void await(Promise<T> step, Consumer<T> then) {
        int timer = Window.setTimeout(() -> request.abort(), SILENCE_MS);
        step.andFinally(() -> Window.clearTimeout(timer))
                .then(
                        result -> {
                            if (!closed) {
                                then.accept(result);
                            }
                        },
                        cause -> {
                            if (!closed) {
                                broken.run();
                            }
                        });
    }
}
