package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;

/** A warning across the page that stays as long as its cause does. */
public final class Banner {
    private final TemplateView view = new TemplateView("banner");
    private final Html area;

    public Banner(Html area) {
        this.area = area;
    }

    public Banner withButton(String label, Runnable action) {
        Html button = Html.create("button");
        button.setAttribute("class", "button");
        button.setText(label);
        button.onClick(action);
        view.root().append(button);
        return this;
    }

    public Banner dismissible() {
        return withButton("Dismiss", () -> show(""));
    }

    /** Shows the text, or nothing if it is empty. */
    public void show(String text) {
        view.get("text").setText(text);
        if (text.isEmpty()) {
            view.root().remove();
        } else if (!area.contains(view.root())) {
            area.append(view.root());
        }
    }
}
