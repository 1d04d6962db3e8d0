package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.changes.ChangeText;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.ClipMarks;
import dev.anxstudio.client.studio.timeline.TimelineFrame;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextDiff;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Conflict;
import dev.anxstudio.edit.Project;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Conflicting edits: counted in the header, marked on the timeline, and set side by side for a choice. */
public final class ConflictsDialog {
    private final Workspace workspace;
    private final Html button = new TemplateView("warning-button").root();
    private final TemplateView view = new TemplateView("conflicts");
    private final KeyedRows<Conflict> rows = new KeyedRows<>(view.get("list"), Conflict::key, Choice::new);
    private List<Conflict> known = List.of();
    private @Nullable Dialog dialog;

    public static void attach(EditorScreen screen) {
        new ConflictsDialog(screen).refresh();
    }

    private ConflictsDialog(EditorScreen screen) {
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
            Toasts.tell("Two edits collided. Both are kept, until someone chooses between them.");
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
        PlacedClip clip = workspace.laneLayout().clip(conflict.item());
        return clip == null ? -1 : clip.start();
    }

    private void paint(TimelineFrame frame) {
        for (Conflict conflict : known) {
            ClipMarks.dot(
                    frame, workspace.laneLayout(), conflict.item(), Html.root().computedStyle("--conflict"), 1);
        }
    }

    /** One conflict's two versions. */
    private final class Choice implements KeyedRows.Row<Conflict> {
        private final TemplateView row = new TemplateView("conflict");
        private @Nullable Conflict conflict;

        Choice() {
            row.get("keep").onClick(() -> choose(false));
            row.get("take").onClick(() -> choose(true));
            row.get("keep-both")
                    .onClick(() ->
                            workspace.edit("Settle conflict", edit -> edit.keepBoth(Objects.requireNonNull(conflict))));
        }

        @Override
        public Html root() {
            return row.root();
        }

        @Override
        public void show(Conflict shown) {
            conflict = shown;
            Project project = workspace.project();
            PlacedClip clip = workspace.laneLayout().clip(shown.item());
            row.get("where").setText(clip == null ? "" : clip.clip().track() + " · " + Labels.moment(clip.start()));
            row.get("keep").setDisabled(!workspace.isEditable());
            row.get("take").setDisabled(!workspace.isEditable());
            String both = shown.bothText(project);
            row.get("keep-both").setDisabled(!workspace.isEditable());
            row.get("both-version").setHidden(both == null);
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
            TextDiff texts = ChangeText.difference(shown, project);
            row.get("about").setText(ChangeText.field(shown.subject(), shown.item(), shown.field(), project));
            row.get("current-title")
                    .setText(shown.by().isEmpty() ? "In the project now" : "In the project now, by " + shown.by());
            showSpan("current", texts, texts.added());
            showSpan("other", texts, texts.removed());
            if (both != null) {
                int end = Math.max(
                        texts.lead().length(), both.length() - texts.tail().length());
                showSpan("both", texts, both.substring(texts.lead().length(), end));
            }
        }

        /** Shows one version of the words in conflict, whole, amid a few of those around them. */
        private void showSpan(String ref, TextDiff texts, String words) {
            TextDiff around = texts.abridged();
            Labels.difference(row.get(ref), new TextDiff(around.lead(), "", words, around.tail()));
        }

        private void choose(boolean takeOther) {
            Conflict chosen = Objects.requireNonNull(conflict);
            workspace.edit("Settle conflict", edit -> edit.resolve(chosen, takeOther));
        }
    }
}
