package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A limit on the time that a request may take. */
public final class RequestTimeout {
    private RequestTimeout() {}

    /** The {@code signal} among the options of {@code fetch}. */
    @JSBody(params = "milliseconds", script = "return AbortSignal.timeout(milliseconds);")
    public static native JSObject after(int milliseconds);
}
