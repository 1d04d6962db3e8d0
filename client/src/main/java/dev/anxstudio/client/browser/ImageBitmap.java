package dev.anxstudio.client.browser;

import org.teavm.jso.JSProperty;
import org.teavm.jso.canvas.CanvasImageSource;

/** A picture that a worker can post, and a canvas can draw. */
public interface ImageBitmap extends CanvasImageSource {
    @JSProperty
    int getWidth();

    @JSProperty
    int getHeight();

    /** Frees its memory at once. */
    void close();
}
