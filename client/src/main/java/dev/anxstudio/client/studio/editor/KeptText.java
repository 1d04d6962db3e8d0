package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.TypingGuard;
import org.jspecify.annotations.Nullable;

/** Where typing goes on when its field has vanished, as when a colleague deletes or merges the clip. */
final class KeptText {
    private final Workspace workspace;
    private final Html banners;
    private final Runnable editText;

    /** The clip that was selected last, as it last was. */
    private @Nullable PlacedClip clip;

    /** Make it after the panels, so that they have shown a change by the time that this looks at the page. */
    KeptText(Workspace workspace, Html banners, Runnable editText) {
        this.workspace = workspace;
        this.banners = banners;
        this.editText = editText;
        TypingGuard.rescueWith(this::keep);
        workspace.selection().changed().listen(this::follow);
        workspace.changed().listen(this::follow);
        workspace.changed().listen(TypingGuard::check);
    }

    /** Whether there is text here that is nowhere else. */
    boolean isWaiting() {
        return banners.all(".kept-text textarea").stream()
                .anyMatch(text -> !text.getValue().isEmpty());
    }

    private void follow() {
        PlacedClip selected = workspace.selection().only();
        clip = selected == null ? clip : selected;
    }

    private void keep(String typed) {
        PlacedClip gone = clip != null && workspace.project().clip(clip.key()) == null ? clip : null;
        boolean stored = gone == null
                && clip != null
                && typed.equals(workspace.laneLayout().text(clip.clip()));
        if (stored && !workspace.isEditable()) {
            // Access has ended: the text is in the project, and no key can change that any more.
            return;
        }
        TemplateView view = new TemplateView("kept-text");
        Html text = view.get("text");
        view.get(gone == null ? "clip-gone" : "field-gone").remove();
        view.get("restore").setHidden(gone == null || !workspace.isEditable());
        view.get("restore").onClick(() -> {
            if (gone != null && restore(gone, text.getValue())) {
                view.root().remove();
                editText.run();
            }
        });
        view.get("discard").onClick(() -> view.root().remove());
        text.setValue(typed);
        banners.append(view.root());
        TextFields.focusEnd(text);
    }

    private boolean restore(PlacedClip gone, String text) {
        Lane lane = workspace.laneLayout().lane(gone.clip().track());
        Lane target = lane == null ? workspace.selection().lane() : lane;
        if (!workspace.addClip(target.name(), new TimeRange(gone.start(), gone.end()))) {
            return false;
        }
        PlacedClip added = workspace.selection().latest();
        if (added == null || !workspace.laneLayout().text(added.clip()).isEmpty()) {
            Toasts.tell("Another clip has its place. Copy your text into that one.");
            return false;
        }
        workspace.edit("Type", edit -> edit.changeClip(workspace.laneLayout().withText(added.clip(), text)));
        return true;
    }
}
