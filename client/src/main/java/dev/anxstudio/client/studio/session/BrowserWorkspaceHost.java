package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.Edit;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;

/** The page's clock, focus, preferences and toasts. */
final class BrowserWorkspaceHost implements WorkspaceHost {
    private @Nullable Html lastFocused;
    private int fieldNumber = NO_FIELD;

    @Override
    public double now() {
        return Performance.now();
    }

    @Override
    public int focusedField() {
        Html focused = Html.focused();
        if (focused != lastFocused) {
            lastFocused = focused;
            fieldNumber++;
        }
        return focused.matches("textarea, input:not([data-own-undo])") ? fieldNumber : NO_FIELD;
    }

    @Override
    public void describeKeystroke(Edit edit) {
        Html input = Html.focused();
        if (input.matches("[data-text]")) {
            edit.typed(input.getValue(), input.getSelectionEnd());
        }
    }

    @Override
    public String preference(String name, String fallback) {
        return Preferences.get(name, fallback);
    }

    @Override
    public void setPreference(String name, String value) {
        Preferences.set(name, value);
    }

    @Override
    public void reportFailure(String what, RuntimeException cause) {
        Toasts.failed(what, cause);
    }
}
