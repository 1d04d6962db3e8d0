package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import java.util.function.Supplier;

/** Submits a form whose action is asynchronous. */
public final class Submission {
    private static final String BUSY = "aria-busy";

    private Submission() {}

    /** Runs the work on each submit, unless it is still running, and words its failure in {@code error}. */
    public static void attach(Html form, Html error, Supplier<Promise<?>> work) {
        form.on("submit", event -> {
            event.preventDefault();
            if (!form.attribute(BUSY).isEmpty()) {
                return;
            }
            form.setState(BUSY, true);
            error.setText("");
            Promise.done(true).chain(begun -> work.get()).then(done -> form.removeAttribute(BUSY), failure -> {
                form.removeAttribute(BUSY);
                error.setText(Wording.sentence(failure));
            });
        });
    }
}
