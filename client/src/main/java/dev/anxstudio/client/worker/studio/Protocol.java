package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.WorkerScope;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * What the page and a worker say to each other. The page sends one request, which has a {@code version} and a
 * {@code job}. The worker answers with any number of progress messages, and then one that is done or failed.
 */
final class Protocol {
    /** A page that stays open across a release may start a newer worker, which must notice. */
    static final int VERSION = 1;

    static final String DESCRIBE = "describe";
    static final String DESCRIBE_REMOTE = "describe remote";
    static final String FRAMES = "frames";
    static final String WAVEFORM = "waveform";
    static final String BUILD = "build";

    static final String PROGRESS = "progress";
    static final String DONE = "done";
    static final String FAILED = "failed";

    private Protocol() {}

    static PlainObject request(String job) {
        return PlainObject.create().with("version", VERSION).with("job", job);
    }

    static void answer(String state, PlainObject message) {
        WorkerScope.current().postMessage(message.with("state", state));
    }

    static PlainObject withProblems(PlainObject message, Problems problems) {
        List<String> lines = new ArrayList<>();
        problems.list().forEach(problem -> lines.add(problem.toString()));
        return message.with("problems", String.join("\n", lines));
    }

    static List<String> problems(PlainObject message) {
        return message.text("problems").isEmpty() ? List.of() : Strings.split(message.text("problems"), '\n');
    }
}
