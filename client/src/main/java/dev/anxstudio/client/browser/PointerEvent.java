package dev.anxstudio.client.browser;

import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.MouseEvent;

/** A {@code PointerEvent}: mouse, pen or finger. */
public interface PointerEvent extends MouseEvent {
    @JSProperty
    int getPointerId();

    @JSProperty
    String getPointerType();

    /** In the window, in fractions of CSS pixels. */
    @JSProperty("clientX")
    double x();

    @JSProperty("clientY")
    double y();
}
