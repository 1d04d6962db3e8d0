package dev.anxstudio.client.studio.comments;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.text.Strings;
import java.util.function.Predicate;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A field for a comment. Enter sends it, and Shift+Enter begins a new line. */
final class CommentField {
    private final Html text;
    private final Html button;
    private final Predicate<String> sending;

    /** {@code sending} tells whether it took the text; if not, the text stays. */
    CommentField(Html text, Html button, Predicate<String> sending) {
        this.text = text;
        this.button = button;
        this.sending = sending;
        button.onClick(this::send);
        text.on("input", event -> button.setDisabled(!hasDraft()));
        text.<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter") && !event.isShiftKey()) {
                event.preventDefault();
                event.stopPropagation();
                send();
            }
        });
    }

    boolean hasDraft() {
        return !Strings.isBlank(text.getValue());
    }

    private void send() {
        if (hasDraft() && sending.test(Strings.trim(text.getValue()))) {
            text.setValue("");
            text.focus();
            button.setDisabled(true);
        }
    }
}
