package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ShadowRoot;
import java.util.function.UnaryOperator;
import org.teavm.jso.browser.Window;

/** The line under the controls: a lasting warning, or for a moment the outcome of copying a link. */
final class StatusLine {
    private static final int MOMENT_MS = 2500;

    private final Html line;
    private final Html field;
    private final UnaryOperator<String> words;
    private String warning = "";
    private String passing = "";
    private int timer;

    StatusLine(ShadowRoot shadow, UnaryOperator<String> words) {
        this.words = words;
        line = shadow.getElementById("notice");
        field = shadow.getElementById("link");
        field.on("blur", event -> {
            field.setHidden(true);
            say("");
        });
    }

    void warn(String message) {
        warning = message;
        say(passing);
    }

    /** Where the page may not write to the clipboard, the viewer gets the link to copy by hand. */
    void copy(String link) {
        Window.clearTimeout(timer);
        HostPage.copy(link)
                .then(
                        done -> {
                            say("Link copied");
                            timer = Window.setTimeout(() -> say(""), MOMENT_MS);
                        },
                        refusal -> {
                            say("Copy this link:");
                            field.setHidden(false);
                            field.setValue(link);
                            field.focus();
                            field.select();
                        });
    }

    private void say(String message) {
        passing = message;
        line.setText(words.apply(passing.isEmpty() ? warning : passing));
    }
}
