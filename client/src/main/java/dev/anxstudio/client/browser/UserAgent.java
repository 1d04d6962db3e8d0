package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;

/** What the browser tells of the viewer and the screen. */
public final class UserAgent {

    private UserAgent() {}

    /** In order of preference, with commas between. */
    @JSBody(script = "return navigator.languages.join();")
    public static native String languages();

    /** At least 5 Mbit/s by the browser's own estimate; false in a browser that gives none. */
    @JSBody(script = "var connection = navigator.connection; return !!connection && connection.downlink >= 5;")
    public static native boolean hasFastConnection();

    @JSBody(script = "return screen.width;")
    public static native int screenWidth();

    @JSBody(script = "return screen.height;")
    public static native int screenHeight();

    @JSBody(script = "return screen.colorDepth;")
    public static native int screenDepth();

    @JSBody(params = "image", script = "return image.naturalWidth;")
    public static native int naturalWidth(Html image);

    @JSBody(params = "image", script = "return image.naturalHeight;")
    public static native int naturalHeight(Html image);
}
