package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.HostPage;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;

/** The promises that {@code play()} has returned, until playback begins or cannot. */
final class PlayPromises {
    private final List<HostPage.Pending> pending = new ArrayList<>();

    JSObject add() {
        HostPage.Pending promise = HostPage.pending();
        pending.add(promise);
        return promise.getPromise();
    }

    void onEvent(String type, PlayerSession session) {
        if (type.equals("playing")) {
            settle("", "");
        } else if (type.equals("blocked")) {
            settle("NotAllowedError", "The browser plays sound only after the viewer has used the page.");
        } else if (type.equals("error")) {
            settle("NotSupportedError", session.error());
        } else if (type.equals("pause") && session.paused() && session.error().isEmpty()) {
            settle("AbortError", "It was paused before it began to play.");
        }
    }

    /** Resolves them, or rejects them with an error of the given name. */
    void settle(String error, String message) {
        while (!pending.isEmpty()) {
            HostPage.Pending promise = pending.remove(0);
            if (error.isEmpty()) {
                promise.resolve();
            } else {
                promise.reject(HostPage.exception(error, message));
            }
        }
    }
}
