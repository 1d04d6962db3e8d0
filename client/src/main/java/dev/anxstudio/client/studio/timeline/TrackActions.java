package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.ChildEdits;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What can be done to one track. Each edit first adds it, since an empty project's one lane is not in the project yet. */
record TrackActions(Workspace workspace, Lane lane) {
    void selectClips() {
        List<String> keys = new ArrayList<>();
        lane.clips().forEach(clip -> keys.add(clip.key()));
        workspace.selection().select(keys);
    }

    void toggleHidden() {
        change(
                lane.isHidden() ? "Show track" : "Hide track",
                edit -> edit.tracks().hide(lane.name(), !lane.isHidden()));
    }

    /** Moves the track's branch past its sibling above (-1) or below (1). */
    void move(int direction) {
        List<String> order = workspace.laneLayout().tree().moved(lane.name(), direction);
        change("Move track", edit -> {
            for (int i = 0; i < order.size(); i++) {
                edit.tracks().move(order.get(i), i);
            }
        });
    }

    /** {@code type} puts the caret in the selected clip's text. */
    void addTranslation(Runnable type) {
        List<PlacedClip> clips = chosenClips();
        List<String> added = new ArrayList<>();
        change(
                "Add translation track",
                edit -> added.add(ChildEdits.addTranslation(
                        edit, workspace.laneLayout(), lane, clips.isEmpty() ? null : clips.get(0))));
        workspace.setFolded(lane.name(), false);
        Lane made = added.isEmpty() ? null : workspace.laneLayout().lane(added.get(0));
        if (made != null) {
            workspace.selection().activate(made.name());
            if (!made.clips().isEmpty()) {
                workspace.goTo(made.clips().get(0));
                type.run();
            }
        }
    }

    void splitIntoWords() {
        List<PlacedClip> clips = chosenClips();
        change("Split into words", edit -> {
            int split = ChildEdits.splitIntoWords(edit, workspace.laneLayout(), lane, clips);
            Toasts.tell(
                    split == 0
                            ? "Nothing to split: these clips have their words already, or no text."
                            : "Split " + Wording.count(split, "clip") + " into words.");
        });
        workspace.setFolded(lane.name(), false);
    }

    void delete() {
        List<String> branch = workspace.laneLayout().tree().branch(lane.name());
        Runnable remove = () -> change("Delete track", edit -> edit.tracks().remove(lane.name()));
        if (branch.size() > 1) {
            List<String> lines = new ArrayList<>();
            for (Lane other : workspace.laneLayout().lanes()) {
                if (branch.contains(other.name())) {
                    lines.add(other.name() + ": " + Wording.count(other.clips().size(), "clip"));
                }
            }
            Dialog.report(
                            "Delete " + lane.name() + "?",
                            "The tracks that depend on it go with it. Undo brings them back.",
                            lines)
                    .withAction("Delete " + Wording.count(branch.size(), "track"), remove)
                    .show();
            return;
        }
        remove.run();
        if (!lane.clips().isEmpty()) {
            Toasts.tell("Deleted " + lane.name() + " and "
                    + Wording.count(lane.clips().size(), "clip") + ". Undo brings them back.");
        }
    }

    /** The track's selected clips, else all of them. */
    private List<PlacedClip> chosenClips() {
        List<PlacedClip> selected = workspace.selection().clips();
        selected.removeIf(clip -> !clip.clip().track().equals(lane.name()));
        return selected.isEmpty() ? lane.clips() : selected;
    }

    private void change(String label, Consumer<Edit> action) {
        workspace.edit(label, edit -> {
            edit.tracks().add(lane.name());
            action.accept(edit);
        });
    }
}
