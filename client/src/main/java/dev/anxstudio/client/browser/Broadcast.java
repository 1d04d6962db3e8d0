package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.dom.events.EventTarget;

/** A {@code BroadcastChannel}: what is posted reaches every other channel of the same name and origin. */
@JSClass(transparent = true)
public abstract class Broadcast implements EventTarget {
    private Broadcast() {}

    @JSBody(params = "name", script = "return new BroadcastChannel(name);")
    public static native Broadcast open(String name);

    public abstract void postMessage(Message message);

    public abstract void close();
}
