package dev.anxstudio.client.studio.share.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.model.Placed;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.model.ChangeText;
import dev.anxstudio.client.studio.share.model.Difference;
import dev.anxstudio.client.studio.share.parts.ClipMarks;
import dev.anxstudio.client.studio.share.parts.Labels;
import dev.anxstudio.client.studio.share.parts.LiveRows;
import dev.anxstudio.client.studio.timeline.Scene;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Notices;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Conflict;
import dev.anxstudio.edit.Project;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Edits that collided: counted in the header, marked on the timeline, and set side by side for a choice. */
public final class Conflicts {
    private final Workspace workspace;
    private final Html button = new View("attention").root();
    private final View view = new View("conflicts");
    private final LiveRows<Conflict> rows = new LiveRows<>(view.get("list"), Conflict::key, Choice::new);
    private List<Conflict> known = List.of();
    private @Nullable Dialog dialog;

    public static void attach(EditorScreen screen) {
        new Conflicts(screen).refresh();
    }

    private Conflicts(EditorScreen screen) {
        workspace = screen.workspace();
        screen.headerSlot().append(button);
        button.onClick(this::open);
        screen.timeline().addOverlay(this::paint);
        workspace.changed().listen(this::refresh);
    }

    private void open() {
        rows.show(known);
        dialog = new Dialog("Edits that collided", view.root())
                .onClose(() -> dialog = null)
                .show();
    }

    private void refresh() {
        List<Conflict> now = workspace.project().conflicts();
        now.sort(Comparator.comparingDouble(this::start));
        if (known.isEmpty() && !now.isEmpty() && workspace.isEditable()) {
            Notices.tell("Two edits collided. Both are kept, until someone chooses between them.");
        }
        known = now;
        button.setHidden(now.isEmpty());
        button.setText(Wording.count(now.size(), "conflict"));
        if (dialog != null) {
            rows.show(now);
            if (now.isEmpty()) {
                dialog.close();
            }
        }
    }

    /** A conflict in the recording's details comes before those in clips. */
    private double start(Conflict conflict) {
        Placed clip = workspace.arrangement().clip(conflict.item());
        return clip == null ? -1 : clip.start();
    }

    private void paint(Scene scene) {
        for (Conflict conflict : known) {
            ClipMarks.dot(
                    scene, workspace.arrangement(), conflict.item(), Html.root().computedStyle("--conflict"), 1);
        }
    }

    /** One conflict's two versions. */
    private final class Choice implements LiveRows.Row<Conflict> {
        private final View row = new View("conflict");
        private @Nullable Conflict conflict;

        Choice() {
            row.get("keep").onClick(() -> choose(false));
            row.get("take").onClick(() -> choose(true));
        }

        @Override
        public Html root() {
            return row.root();
        }

        @Override
        public void show(Conflict shown) {
            conflict = shown;
            Project project = workspace.project();
            Placed clip = workspace.arrangement().clip(shown.item());
            row.get("where").setText(clip == null ? "" : clip.clip().track() + " · " + Labels.moment(clip.start()));
            row.get("keep").setDisabled(!workspace.isEditable());
            row.get("take").setDisabled(!workspace.isEditable());
            if (shown.isDeletion()) {
                row.get("about")
                        .setText("One person deleted " + ChangeText.name(project.clip(shown.item()))
                                + " while another edited it");
                row.get("current-title").setText("As edited");
                row.get("current").setText(shown.currentText(project));
                row.get("other-title").setText("Deleted");
                row.get("keep").setText("Keep the clip");
                row.get("take").setText("Delete the clip");
                return;
            }
            Difference texts = Difference.between(shown.otherText(), shown.currentText(project));
            row.get("about").setText(ChangeText.field(shown.subject(), shown.item(), shown.field(), project));
            row.get("current-title")
                    .setText(shown.by().isEmpty() ? "In the project now" : "In the project now, by " + shown.by());
            Labels.difference(row.get("current"), new Difference(texts.lead(), "", texts.added(), texts.tail()));
            Labels.difference(row.get("other"), new Difference(texts.lead(), "", texts.removed(), texts.tail()));
        }

        private void choose(boolean takeOther) {
            Conflict chosen = Objects.requireNonNull(conflict);
            workspace.edit("Settle conflict", edit -> edit.resolve(chosen, takeOther));
        }
    }
}
