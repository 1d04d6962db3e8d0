package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import java.util.function.Supplier;

/** A screen that asks one thing, or says one thing, before the studio proper can show. */
public final class CardScreen implements Screen {
    private final TemplateView view = new TemplateView("card");

    public CardScreen(String title, String text) {
        view.get("title").setText(title);
        view.get("text").setText(text);
    }

    public CardScreen withFields(Html fields) {
        view.get("fields").append(fields);
        return this;
    }

    /** Adds the main button. If the request fails, the card shows why. */
    public CardScreen withRequest(String label, Supplier<Promise<?>> request) {
        view.get("confirm").setText(label);
        view.get("confirm").setHidden(false);
        Submission.attach(view.get("form"), view.get("error"), request);
        return this;
    }

    /** Adds a lesser button under the main one. */
    public CardScreen withAlternative(String label, Runnable action) {
        view.get("other").setText(label);
        view.get("other").setHidden(false);
        view.get("other").onClick(action);
        return this;
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void shown() {
        Screen.setPageTitle(view.get("title").getTextContent());
        Html first = view.get("fields").querySelector("input:read-write");
        if (first != null) {
            first.focus();
        }
    }
}
