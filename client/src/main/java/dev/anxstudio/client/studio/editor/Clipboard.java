package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.studio.model.ClipCopies;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Toasts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies of clips, to paste at the playhead. They stay in this project's tab. */
final class Clipboard {
    private final Workspace workspace;
    private @Nullable ClipCopies copied;

    Clipboard(Workspace workspace) {
        this.workspace = workspace;
    }

    void addTo(Commands commands) {
        commands.add("copy", "Copy", () -> copied = selected())
                .keys("Ctrl+C")
                .when(() -> !workspace.selection().isEmpty());
        commands.add("paste", "Paste at the playhead", this::paste)
                .keys("Ctrl+V")
                .when(() -> workspace.isEditable() && copied != null);
        commands.add("duplicate", "Duplicate", this::duplicate)
                .keys("Ctrl+D")
                .when(() -> workspace.isEditable() && !workspace.selection().isEmpty());
    }

    private ClipCopies selected() {
        return new ClipCopies(workspace.project(), workspace.selection().clips());
    }

    private void paste() {
        if (copied != null) {
            add(
                    "Paste",
                    copied,
                    workspace.transport().position(),
                    workspace.selection().lane().name());
        }
    }

    private void duplicate() {
        ClipCopies copies = selected();
        add("Duplicate", copies, copies.end(), "");
    }

    private void add(String label, ClipCopies copies, double time, String track) {
        List<String> keys = new ArrayList<>();
        workspace.edit(label, edit -> {
            ClipCopies.Pasted pasted = copies.paste(edit, workspace.laneLayout(), time, track);
            keys.addAll(pasted.keys());
            if (!pasted.whole()) {
                Toasts.tell("Some dependent clips were not pasted, as this track has no track below it for them.");
            }
        });
        workspace.selection().select(keys);
    }
}
