package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.dom.events.EventTarget;

/** The global object inside a dedicated worker. */
@JSClass(transparent = true)
public abstract class WorkerScope implements EventTarget {
    private WorkerScope() {}

    @JSBody(script = "return self;")
    public static native WorkerScope current();

    public abstract void postMessage(PlainObject message);
}
