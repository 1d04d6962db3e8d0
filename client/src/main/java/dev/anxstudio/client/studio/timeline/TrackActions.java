package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What can be done to one track. Each edit first adds it, since an empty project's one lane is not in the project yet. */
public record TrackActions(Workspace workspace, Lane lane) {
    private static final String HINT =
            "A track holds clips that do not overlap, such as chapters or one speaker's turns.";

    /** Asks for a name, and adds a track after the others. */
    public static void add(Workspace workspace) {
        Dialog.prompt("Add a track", "Track name", "", HINT, typed -> {
            String name = freeName(workspace, typed);
            workspace.edit("Add track", edit -> {
                edit.tracks().add(workspace.selection().lane().name());
                edit.tracks().add(name);
            });
            workspace.selection().select(List.of());
            workspace.selection().activate(name);
        });
    }

    void rename() {
        Dialog.prompt("Rename the track", "Track name", lane.name(), HINT, typed -> {
            if (!typed.equals(lane.name())) {
                String name = freeName(workspace, typed);
                change("Rename track", edit -> edit.tracks().rename(lane.name(), name));
                workspace.selection().activate(name);
            }
        });
    }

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

    void moveTo(int index) {
        change("Move track", edit -> edit.tracks().move(lane.name(), index));
    }

    void delete() {
        change("Delete track", edit -> edit.tracks().remove(lane.name()));
        if (!lane.clips().isEmpty()) {
            Toasts.tell("Deleted " + lane.name() + " and "
                    + Wording.count(lane.clips().size(), "clip") + ". Undo brings them back.");
        }
    }

    private void change(String label, Consumer<Edit> action) {
        workspace.edit(label, edit -> {
            edit.tracks().add(lane.name());
            action.accept(edit);
        });
    }

    private static String freeName(Workspace workspace, String typed) {
        if (typed.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a track needs a name");
        }
        if (workspace.laneLayout().lane(typed) != null) {
            throw InputException.malformed(Location.NONE, "there is already a track of this name");
        }
        return typed;
    }
}
