package dev.anxstudio.client.studio.session;

import dev.anxstudio.document.Clip;
import java.util.List;

/** The clip that Enter adds for the next words of a transcript. If none come, it goes again. */
public final class UntypedClip {
    /** Its key is stored, so that a clip left by a reload goes at the next opening. */
    private static final String SETTING = "untyped clip";

    private final Workspace workspace;
    private String key;

    UntypedClip(Workspace workspace) {
        this.workspace = workspace;
        key = workspace.stored().setting(SETTING);
    }

    /** Takes the selected clip, which was just added, for such a clip. */
    public void expectText() {
        List<String> selected = List.copyOf(workspace.selection().keys());
        remember(selected.isEmpty() ? "" : selected.get(0));
    }

    /** Removes the clip, if it is still as it was added. Undo passes over both steps. */
    public void drop() {
        String dropped = key;
        remember("");
        Clip clip = dropped.isEmpty() ? null : workspace.project().clip(dropped);
        if (clip != null && workspace.isEditable() && clip.text().isEmpty()) {
            boolean lastStep = "Add clip".equals(workspace.stored().replica().undoLabel());
            workspace.edit("Remove the empty clip", edit -> edit.removeClip(dropped));
            if (lastStep) {
                workspace.stored().replica().joinLastEdits();
            }
        }
    }

    /** Leaves the clip where it is, even if it stays empty. */
    public void keep() {
        remember("");
    }

    /** Any edit while it is selected shows that the clip is wanted. */
    void edited() {
        if (workspace.selection().keys().contains(key)) {
            remember("");
        }
    }

    void selectionChanged() {
        if (!key.isEmpty() && !workspace.selection().keys().contains(key)) {
            drop();
        }
    }

    private void remember(String clip) {
        if (!clip.equals(key)) {
            key = clip;
            workspace.stored().set(SETTING, clip);
        }
    }
}
