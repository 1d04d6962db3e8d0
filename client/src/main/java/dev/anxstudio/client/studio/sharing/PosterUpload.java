package dev.anxstudio.client.studio.sharing;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.panels.FrameGrab;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.text.json.Json;

/** Makes the frame on show the poster of a project that has just been published. */
final class PosterUpload {
    private static final double LONGEST_SIDE = 1280;

    private PosterUpload() {}

    /** Gives the publication back. With no picture, the server chooses a poster. */
    static Promise<Json> send(Workspace workspace, Json publication) {
        String frame = FrameGrab.dataUriOrNull(workspace, LONGEST_SIDE);
        if (frame == null) {
            return Promise.done(publication);
        }
        return Api.putText(Api.project(workspace.stored().id()) + "/publication/poster", frame)
                .map(done -> publication)
                .recover(failure -> {
                    Toasts.failed("Published, but without a poster", failure);
                    return publication;
                });
    }
}
