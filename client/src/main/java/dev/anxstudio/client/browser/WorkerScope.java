package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.typedarrays.ArrayBuffer;

/** The global object inside a dedicated worker. */
@JSClass(transparent = true)
public abstract class WorkerScope implements EventTarget {
    private WorkerScope() {}

    @JSBody(script = "return self;")
    public static native WorkerScope current();

    /** The URL of a path beside the worker's script. */
    @JSBody(params = "path", script = "return new URL(path, self.location.href).href;")
    public static native String resolve(String path);

    public abstract void postMessage(JSObject message);

    /** Moves the listed buffers to the page instead of copying them. */
    public abstract void postMessage(JSObject message, JSArray<ArrayBuffer> transfer);
}
