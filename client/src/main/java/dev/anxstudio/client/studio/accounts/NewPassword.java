package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;

/** A password that is typed twice. */
final class NewPassword {
    private final TemplateView view = new TemplateView("new-password");

    /** Adds its fields to the end of {@code parent}. */
    NewPassword(Html parent) {
        parent.append(view.root());
    }

    /** Throws an {@link InputException} if the two differ. */
    String value() {
        String password = view.get("password").getValue();
        if (!password.equals(view.get("again").getValue())) {
            throw InputException.malformed(Location.NONE, "the two passwords differ");
        }
        return password;
    }
}
