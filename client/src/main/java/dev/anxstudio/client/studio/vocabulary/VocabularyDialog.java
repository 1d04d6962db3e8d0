package dev.anxstudio.client.studio.vocabulary;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.VocabularyEdits;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Shows one vocabulary at a time. Each action is an edit at once, and others' edits show as they come. */
public final class VocabularyDialog {
    private final Workspace workspace;
    private final TemplateView view = new TemplateView("vocabulary");
    private final Dialog dialog = new Dialog("Vocabularies", view.root());
    private final EntryTable table;
    private final KeyedRows<ClipTrack> tracks = new KeyedRows<>(view.get("tracks"), ClipTrack::name, TrackBox::new);
    private String name;

    private VocabularyDialog(Workspace workspace, String name) {
        this.workspace = workspace;
        this.name = name;
        table = new EntryTable(view, this);
    }

    /** Shows the vocabulary with this name, or else the first. */
    public static void open(Workspace workspace, String name) {
        new VocabularyDialog(workspace, name).show();
    }

    /** The vocabulary on show, as it is now. */
    VocabularyEdits current() {
        return new VocabularyEdits(workspace.document(), name);
    }

    /** Makes one step of undo; or shows why not, and returns false. */
    boolean edit(String label, Consumer<Edit> action) {
        return attempt(() -> workspace.apply(workspace.project(), label, action));
    }

    /** The same for a keystroke. */
    void type(Consumer<Edit> action) {
        attempt(() -> workspace.type("Edit a vocabulary", action));
    }

    private boolean attempt(Runnable action) {
        dialog.showError("");
        try {
            action.run();
            return true;
        } catch (InputException e) {
            dialog.showError(Wording.sentence(e));
            return false;
        }
    }

    private void show() {
        view.get("choice").on("change", event -> choose(view.get("choice").getValue()));
        view.get("new").onClick(this::create);
        view.get("first").onClick(this::create);
        view.get("rename").onClick(() -> Dialog.prompt("Rename the vocabulary", "Name", name, "", this::rename));
        view.get("delete").onClick(this::delete);
        view.get("undo").onClick(workspace::undo);
        view.get("table")
                .onClick(() -> TableDialog.show(entries -> workspace.apply(
                        workspace.project(),
                        "Add values from a table",
                        edit -> current().addAll(edit, entries))));
        Html description = view.get("description");
        description.on(
                "input",
                event -> type(edit ->
                        edit.tracks().putVocabulary(current().vocabulary().withDescription(description.getValue()))));
        Runnable refresh = this::refresh;
        workspace.changed().listen(refresh);
        refresh();
        dialog.onClose(() -> workspace.changed().forget(refresh)).show();
    }

    private void create() {
        Dialog.prompt("New vocabulary", "Name", "", "Such as “Parts of speech” or “Behaviours”.", wanted -> {
            if (workspace.document().vocabulary(wanted) != null) {
                throw InputException.malformed(Location.NONE, "there is a vocabulary of this name already");
            }
            workspace.apply(
                    workspace.project(),
                    "Add a vocabulary",
                    edit -> edit.tracks().putVocabulary(Vocabulary.of(wanted, List.of())));
            choose(wanted);
        });
    }

    private void rename(String wanted) {
        workspace.apply(
                workspace.project(),
                "Rename a vocabulary",
                edit -> edit.tracks().renameVocabulary(name, wanted));
        choose(wanted);
    }

    private void delete() {
        String doomed = name;
        Dialog.report("Delete " + doomed + "?", "Clips keep their texts, and you can undo it.", List.of())
                .withAction(
                        "Delete",
                        () -> workspace.apply(
                                workspace.project(),
                                "Delete a vocabulary",
                                edit -> edit.tracks().removeVocabulary(doomed)))
                .show();
    }

    private void choose(String chosen) {
        name = chosen;
        table.clear();
        refresh();
    }

    private void refresh() {
        Map<String, String> names = new LinkedHashMap<>();
        workspace.document().vocabularies().forEach(each -> names.put(each.name(), each.name()));
        view.get("none").setHidden(!names.isEmpty());
        view.get("editor").setHidden(names.isEmpty());
        view.root().all("fieldset, [data-edits]").forEach(part -> part.setDisabled(!workspace.isEditable()));
        view.get("undo").setDisabled(!workspace.isEditable() || !workspace.canUndo());
        if (names.isEmpty()) {
            return;
        }
        if (!names.containsKey(name)) {
            choose(names.keySet().iterator().next());
            return;
        }
        TemplateView.setOptions(view.get("choice"), names);
        view.get("choice").setValue(name);
        TextFields.show(view.get("description"), current().vocabulary().description());
        table.refresh();
        // The timeline shows a first track before the project has one.
        tracks.show(workspace.laneLayout().lanes().stream().map(Lane::track).toList());
    }

    /** Whether a track uses the vocabulary. */
    private final class TrackBox implements KeyedRows.Row<ClipTrack> {
        private final TemplateView row = new TemplateView("track-box");
        private String track = "";

        TrackBox() {
            row.get("box").on("change", event -> {
                String used = row.get("box").isChecked() ? name : "";
                edit("Change a track's vocabulary", edit -> {
                    edit.tracks().add(track);
                    edit.tracks().put(edit.tracks().get(track).withVocabulary(used));
                });
            });
        }

        @Override
        public Html root() {
            return row.root();
        }

        @Override
        public void show(ClipTrack item) {
            track = item.name();
            row.get("name").setText(track);
            row.get("box").setChecked(item.vocabulary().equals(name));
            row.get("note").setText(item.vocabulary().equals(name) ? "" : item.vocabulary());
        }
    }
}
