package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;

/** The choice of who may see a published page. Its values are the API's. */
public final class VisibilityChoice {
    public static final String UNLISTED = "unlisted";
    public static final String SIGNED_IN = "signed_in";
    public static final String PUBLIC = "public";

    private final TemplateView view = new TemplateView("visibility-choice");

    /** Adds it to the end of {@code parent}. */
    public VisibilityChoice(Html parent) {
        parent.append(view.root());
    }

    public String value() {
        if (view.get(PUBLIC).isChecked()) {
            return PUBLIC;
        }
        return view.get(SIGNED_IN).isChecked() ? SIGNED_IN : UNLISTED;
    }

    public void choose(String value) {
        view.get(value).setChecked(true);
    }
}
