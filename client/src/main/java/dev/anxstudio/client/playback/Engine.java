package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.browser.Scripts;
import dev.anxstudio.client.browser.Url;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.events.MessageEvent;

/** One of the player's workers. It answers requests one by one, in order. */
public final class Engine {
    private final List<Later<Message>> unanswered = new ArrayList<>();
    private final String script;
    private final String startUrl;
    private final Scripts.Worker worker;
    private boolean broken;

    private Engine(String script) {
        this.script = script;
        startUrl = Url.isSameOrigin(script) ? script : Scripts.importing(script);
        worker = Scripts.startWorker(startUrl);
        worker.addEventListener("message", event -> answered((Message) ((MessageEvent) event).getData()));
        worker.addEventListener("error", event -> {
            event.preventDefault();
            broken = true;
            failAll();
        });
    }

    /** Starts a worker for media; {@code folder} is the absolute URL of the folder with the player's scripts. */
    static Engine forMedia(String folder) {
        return new Engine(folder + "anx-worker.js");
    }

    /** Starts a worker that reads annotations. */
    public static Engine forNotes(String folder) {
        return new Engine(folder + "anx-notes.js");
    }

    /** Sends a request. The jobs, and their fields, are listed in the worker's main class. */
    public Later<Message> ask(String job, Message fields) {
        Later<Message> answer = new Later<>();
        unanswered.add(answer);
        if (broken) {
            Page.soon(this::failAll);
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

    private void answered(Message answer) {
        if (unanswered.isEmpty()) {
            return;
        }
        Later<Message> asked = unanswered.remove(0);
        if (answer.has("failure")) {
            asked.fail(new BrowserException("Error", answer.text("failure")));
        } else {
            asked.complete(answer);
        }
    }
}
