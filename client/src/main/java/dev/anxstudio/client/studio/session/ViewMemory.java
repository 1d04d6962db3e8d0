package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Where the user was in a project: the tab, playhead, speed, zoom, track and selection. This browser remembers it. */
public final class ViewMemory {
    private static final String PREFERENCE = "view.";
    private static final int FIXED_FIELDS = 6;

    /** A larger selection is not worth its room in the browser's small store. */
    private static final int MAX_SELECTED = 500;

    private ViewMemory() {}

    public static void save(Workspace workspace, String tab) {
        Viewport viewport = workspace.viewport();
        EditorSelection selection = workspace.selection();
        List<String> fields = new ArrayList<>(List.of(
                tab,
                Double.toString(workspace.transport().position()),
                Double.toString(workspace.transport().rate()),
                Double.toString(viewport.share()),
                Double.toString(viewport.progress()),
                workspace.project().trackKey(selection.lane().name())));
        if (selection.keys().size() <= MAX_SELECTED) {
            fields.addAll(selection.keys());
        }
        Preferences.set(PREFERENCE + workspace.stored().id(), String.join("\n", fields));
    }

    /** Makes a project open at a clip the next time. */
    public static void openAt(String project, String clipKey, double time) {
        Preferences.set(PREFERENCE + project, String.join("\n", "", Double.toString(time), "1", "1", "0", "", clipKey));
    }

    /** Goes back to what was saved, and returns the tab's name, which is empty if nothing was. */
    public static String restore(Workspace workspace) {
        List<String> fields =
                Strings.split(Preferences.get(PREFERENCE + workspace.stored().id(), ""), '\n');
        if (fields.size() < FIXED_FIELDS) {
            return "";
        }
        try {
            workspace.transport().seek(Double.parseDouble(fields.get(1)));
            workspace.transport().setRate(Double.parseDouble(fields.get(2)));
            workspace.viewport().zoom(1 / Double.parseDouble(fields.get(3)), 0);
            workspace.viewport().setProgress(Double.parseDouble(fields.get(4)));
        } catch (NumberFormatException damaged) {
            return "";
        }
        workspace.laneLayout().lanes().stream()
                .filter(lane -> workspace.project().trackKey(lane.name()).equals(fields.get(5)))
                .forEach(lane -> workspace.selection().activate(lane.name()));
        workspace.selection().select(fields.subList(FIXED_FIELDS, fields.size()));
        workspace.selection().prune();
        return fields.get(0);
    }
}
