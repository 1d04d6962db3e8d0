package dev.anxstudio.client.worker;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** A request, progress report or reply with no content. */
@JSClass(transparent = true)
public abstract class Empty implements JSObject {
    private Empty() {}

    @JSBody(script = "return {};")
    public static native Empty create();
}
