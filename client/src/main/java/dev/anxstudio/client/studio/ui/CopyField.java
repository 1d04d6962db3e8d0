package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import org.teavm.jso.browser.Window;

/** A link, a secret or some code, with a button that copies it. It is hidden until it has a value. */
public final class CopyField {
    private static final int THANKS_MS = 2000;

    private final TemplateView view = new TemplateView("copy-field");

    /** Adds it to the end of {@code parent}. */
    public CopyField(Html parent, String label) {
        view.get("label").setText(label);
        view.get("copy").setAttribute("aria-label", "Copy: " + label);
        view.get("copy").onClick(this::copy);
        view.get("value").on("focus", event -> view.get("value").select());
        parent.append(view.root());
    }

    public void show(String value, String hint) {
        view.root().setHidden(value.isEmpty());
        view.get("value").setValue(value);
        view.get("hint").setText(hint);
    }

    /** Shows what was just made, ready to be copied. */
    public void offer(String value, String hint) {
        show(value, hint);
        view.get("value").focus();
    }

    private void copy() {
        Promise.of(HostPage.copy(view.get("value").getValue()))
                .then(
                        done -> {
                            showButton("Copied", "check");
                            Window.setTimeout(() -> showButton("Copy", "copy"), THANKS_MS);
                        },
                        refused -> offer(
                                view.get("value").getValue(),
                                "This browser lets no page copy here. The text is selected: copy it with the keyboard."));
    }

    private void showButton(String text, String icon) {
        view.get("copy").setText(text);
        view.get("copy").setAttribute("data-icon", icon);
    }
}
