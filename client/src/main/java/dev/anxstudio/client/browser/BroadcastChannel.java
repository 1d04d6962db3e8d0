package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.dom.events.EventTarget;

/** A {@code BroadcastChannel}: what is posted reaches every other channel of the same name and origin. */
@JSClass(transparent = true)
public abstract class BroadcastChannel implements EventTarget {
    private BroadcastChannel() {}

    @JSBody(params = "name", script = "return new BroadcastChannel(name);")
    public static native BroadcastChannel open(String name);

    public abstract void postMessage(PlainObject message);

    public abstract void close();
}
