package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;

/** The browser's encoder. It fires {@code dataavailable} with a blob as its {@code data}, {@code error} and {@code stop}. */
@JSClass(transparent = true)
public abstract class MediaRecorder implements EventTarget {
    private MediaRecorder() {}

    @JSBody(params = "type", script = "return MediaRecorder.isTypeSupported(type);")
    public static native boolean supports(String type);

    @JSBody(
            params = {"stream", "options"},
            script = "return new MediaRecorder(stream, options);")
    public static native MediaRecorder create(MediaStream stream, PlainObject options);

    /** Hands over what it has encoded at about this interval. */
    public abstract void start(int millis);

    public abstract void pause();

    public abstract void resume();

    public abstract void requestData();

    public abstract void stop();

    /** {@code recording}, {@code paused} or {@code inactive}. */
    @JSProperty
    public abstract String getState();
}
