package dev.anxstudio.client.studio.collaboration;

import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Workspace;

/** Puts the playhead where a link asked for it. */
final class DeepLinkSeek {
    private final Workspace workspace;
    private final double seconds;
    private double reached;

    private DeepLinkSeek(Workspace workspace, double seconds) {
        this.workspace = workspace;
        this.seconds = seconds;
    }

    static void goTo(EditorScreen screen, double seconds) {
        DeepLinkSeek deepLink = new DeepLinkSeek(screen.workspace(), seconds);
        deepLink.seek();
        screen.workspace().changed().listen(deepLink::catchUp);
    }

    /** The moment may lie beyond the timeline until the media, or the others' latest clips, have come. */
    private void catchUp() {
        if (reached != seconds && workspace.transport().position() == reached) {
            seek();
        }
    }

    private void seek() {
        workspace.transport().seek(seconds);
        reached = workspace.transport().position();
    }
}
