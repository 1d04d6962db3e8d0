package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSArray;

/** Lists of messages within a message. */
public final class PlainObjects {

    private PlainObjects() {}

    /** Empty if there is no such field. */
    @JSBody(
            params = {"message", "name"},
            script = "var list = message[name]; return list || [];")
    public static native JSArray<PlainObject> in(PlainObject message, String name);
}
