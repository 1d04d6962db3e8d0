package dev.anxstudio.client.studio.ui;

import java.util.function.Consumer;
import org.teavm.jso.browser.Window;

/** Runs a drawing once before the next frame, however often it is asked for. */
public final class Redraw {
    private final Runnable drawing;
    private final Consumer<Runnable> frames;
    private boolean requested;

    public Redraw(Runnable drawing) {
        this(drawing, Redraw::beforeNextFrame);
    }

    /** {@code frames} runs a task before the next frame. */
    public Redraw(Runnable drawing, Consumer<Runnable> frames) {
        this.drawing = drawing;
        this.frames = frames;
    }

    public static void beforeNextFrame(Runnable task) {
        Window.requestAnimationFrame(time -> task.run());
    }

    public void request() {
        if (!requested) {
            requested = true;
            frames.accept(() -> {
                requested = false;
                drawing.run();
            });
        }
    }
}
