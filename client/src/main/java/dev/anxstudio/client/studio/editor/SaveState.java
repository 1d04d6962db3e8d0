package dev.anxstudio.client.studio.editor;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.Objects;

/** Shows whether the edits are stored, and offers to retry or export when they cannot be. */
final class SaveState {
    private final StoredProject stored;
    private final Html label;
    private final Banner banner;

    SaveState(Workspace workspace, Html label, Html banners) {
        this.stored = workspace.stored();
        this.label = label;
        banner = new Banner(banners)
                .withButton(
                        "Export CMML",
                        () -> ExportActions.save(workspace, Objects.requireNonNull(AnnotationFormats.byName("cmml"))))
                .withButton("Try again", stored::save);
        stored.listen(this::refresh);
    }

    void refresh() {
        BrowserException failure = stored.isSaved() ? null : stored.failure();
        if (failure != null) {
            show("Not saved", "alert");
            banner.show("Your latest edits are not saved: " + Wording.cause(failure)
                    + ". They are still in this tab, so export them before you close it.");
        } else {
            show(stored.isSaved() ? "Saved" : "Saving…", stored.isSaved() ? "check" : "more");
            banner.show("");
        }
    }

    private void show(String text, String icon) {
        label.setText(text);
        label.setAttribute("data-icon", icon);
    }
}
