package dev.anxstudio.client.studio.ui;

import org.teavm.jso.browser.Window;

/** Runs a drawing once before the next frame, however often it is asked for. */
public final class Redraw {
    private final Runnable drawing;
    private boolean requested;

    public Redraw(Runnable drawing) {
        this.drawing = drawing;
    }

    public void request() {
        if (!requested) {
            requested = true;
            Window.requestAnimationFrame(time -> {
                requested = false;
                drawing.run();
            });
        }
    }
}
