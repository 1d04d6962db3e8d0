package dev.anxstudio.client.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;

/** What the browser knows of encodings and of the user's way of writing numbers. */
public final class BrowserText {
    private BrowserText() {}

    /** Null if the browser has no encoding of that name. */
    @JSBody(
            params = {"bytes", "name"},
            script = "try { return new TextDecoder(name).decode(bytes); } catch (unknown) { return null; }")
    public static native @Nullable String decode(@JSByRef byte[] bytes, String name);

    @JSBody(script = "return (0.5).toLocaleString(navigator.language).indexOf(',') >= 0;")
    public static native boolean usesDecimalComma();
}
