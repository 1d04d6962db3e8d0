package dev.anxstudio.client.studio.editor;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.files.ProjectFileDialog;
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
                .withButton("Save as a file", () -> ProjectFileDialog.show(workspace, false))
                .withButton("Try again", stored::save);
        stored.listen(this::refresh);
    }

    /** Shows the button if the project is only in this browser, which has not promised to keep it. */
    static void offerCopy(Workspace workspace, Html button) {
        button.onClick(() -> ProjectFileDialog.show(workspace, true));
        if (workspace.stored().setting(StoredProject.SERVER).isEmpty()) {
            Promise.of(Device.isStorageLasting())
                    .then(answer -> button.setHidden(answer.flag("lasting")), failure -> button.setHidden(false));
        }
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
