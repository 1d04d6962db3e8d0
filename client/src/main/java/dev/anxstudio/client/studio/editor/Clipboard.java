package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.studio.model.ClipIds;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.document.Clip;
import java.util.ArrayList;
import java.util.List;

/** Copies of clips, to paste at the playhead. They stay in this project's tab. */
final class Clipboard {
    private final Workspace workspace;
    private List<PlacedClip> copied = List.of();

    Clipboard(Workspace workspace) {
        this.workspace = workspace;
    }

    void addTo(Commands commands) {
        commands.add("copy", "Copy", () -> copied = workspace.selection().clips())
                .keys("Ctrl+C")
                .when(() -> !workspace.selection().isEmpty());
        commands.add("paste", "Paste at the playhead", this::paste)
                .keys("Ctrl+V")
                .when(() -> workspace.isEditable() && !copied.isEmpty());
    }

    /** Clips of one track go to the active track; those of several go to their own. */
    private void paste() {
        String first = copied.get(0).clip().track();
        boolean oneTrack = copied.stream().allMatch(clip -> clip.clip().track().equals(first));
        double shift = workspace.transport().position() - copied.get(0).start();
        List<String> keys = new ArrayList<>();
        workspace.edit("Paste", edit -> {
            for (PlacedClip placed : copied) {
                Clip clip = TimingEdits.shifted(workspace.laneLayout(), ClipIds.without(placed.clip()), shift);
                keys.add(edit.addClip(
                        oneTrack ? clip.withTrack(workspace.selection().lane().name()) : clip));
            }
        });
        workspace.selection().select(keys);
    }
}
