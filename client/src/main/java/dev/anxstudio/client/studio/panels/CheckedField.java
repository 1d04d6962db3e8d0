package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.io.InputException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A field whose text must be valid before it is applied: it commits on Enter or on leaving, or says what is wrong. */
final class CheckedField {
    private static int made;

    private final Html input;
    private final Supplier<String> reader;
    private final Consumer<String> writer;
    private final Html error = Html.create("p");
    private boolean typed;

    /** The writer throws an {@link InputException} for text that it cannot take. */
    CheckedField(Html input, Supplier<String> reader, Consumer<String> writer) {
        this.input = input;
        this.reader = reader;
        this.writer = writer;
        String id = "field-error-" + made++;
        error.setAttribute("id", id);
        error.setAttribute("class", "field-error");
        error.setAttribute("role", "alert");
        Objects.requireNonNull(input.closest("label")).after(error);
        input.setAttribute("aria-describedby", id);
        input.setAttribute("autocomplete", "off");
        input.on("input", event -> setTyped(true));
        input.on("blur", event -> commit());
        input.<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter")) {
                commit();
            } else if (event.getKey().equals("Escape")) {
                refresh(true);
            }
        });
    }

    /** Shows the value, unless the user is typing another and {@code reset} is false. */
    void refresh(boolean reset) {
        if (reset || !typed) {
            setTyped(false);
            report("");
            TextFields.show(input, reader.get());
        }
    }

    private void commit() {
        if (typed) {
            try {
                writer.accept(input.getValue().trim());
                refresh(true);
            } catch (InputException e) {
                report(Wording.sentence(e));
            }
        }
    }

    private void setTyped(boolean value) {
        typed = value;
        input.toggleAttribute("data-own-undo", value);
    }

    private void report(String problem) {
        error.setText(problem);
        input.setState("aria-invalid", !problem.isEmpty());
    }
}
