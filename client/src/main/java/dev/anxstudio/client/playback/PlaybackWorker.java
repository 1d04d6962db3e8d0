package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.Url;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.events.MessageEvent;

/** One of the player's workers. It answers requests one by one, in order. */
public final class PlaybackWorker {
    private final List<Promise<PlainObject>> unanswered = new ArrayList<>();
    private final String script;
    private final String startUrl;
    private final ScriptLoader.Worker worker;
    private boolean broken;

    private PlaybackWorker(String script) {
        this.script = script;
        startUrl = Url.isSameOrigin(script) ? script : ScriptLoader.importing(script);
        worker = ScriptLoader.startWorker(startUrl);
        worker.addEventListener("message", event -> answered((PlainObject) ((MessageEvent) event).getData()));
        worker.addEventListener("error", event -> {
            event.preventDefault();
            broken = true;
            failAll();
        });
    }

    /** Starts a worker for media; {@code folder} is the absolute URL of the folder with the player's scripts. */
    static PlaybackWorker forMedia(String folder) {
        return new PlaybackWorker(folder + "anx-worker.js");
    }

    /** Starts a worker that reads annotations. */
    public static PlaybackWorker forNotes(String folder) {
        return new PlaybackWorker(folder + "anx-notes.js");
    }

    /** Sends a request. The jobs, and their fields, are listed in the worker's main class. */
    public Promise<PlainObject> ask(String job, PlainObject fields) {
        Promise<PlainObject> answer = new Promise<>();
        unanswered.add(answer);
        if (broken) {
            HostPage.soon(this::failAll);
        } else {
            worker.postMessage(fields.with("job", job));
        }
        return answer;
    }

    /** Ends the worker at once. What it has not answered yet stays unanswered. */
    public void close() {
        unanswered.clear();
        worker.terminate();
        LocalFile.revokeUrl(startUrl);
    }

    private void failAll() {
        while (!unanswered.isEmpty()) {
            unanswered.remove(0).fail(new BrowserException("Error", "The player could not run " + script + "."));
        }
    }

    private void answered(PlainObject answer) {
        if (unanswered.isEmpty()) {
            return;
        }
        Promise<PlainObject> asked = unanswered.remove(0);
        if (answer.has("failure")) {
            asked.fail(new BrowserException("Error", answer.text("failure")));
        } else {
            asked.complete(answer);
        }
    }
}
