package dev.anxstudio.client.studio;

import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.capture.CaptureExtension;
import dev.anxstudio.client.studio.collaboration.CollaborationExtension;

/** The entry point of {@code studio.js}. */
public final class StudioMain {
    private StudioMain() {}

    public static void main(String[] args) {
        Studio studio = new Studio();
        studio.add(new CollaborationExtension(studio));
        studio.add(new CaptureExtension(studio));
        studio.start();
    }
}
