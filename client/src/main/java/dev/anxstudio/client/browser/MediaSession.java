package dev.anxstudio.client.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** {@code navigator.mediaSession}. Browsers differ in the actions that they know, and throw for the others. */
public final class MediaSession {

    private MediaSession() {}

    @JSBody(script = "return Boolean(navigator.mediaSession && window.MediaMetadata);")
    public static native boolean exists();

    /** Without a title, the file's name stands for it. That is still percent-encoded. */
    @JSBody(
            params = {"title", "file", "subtitle", "image"},
            script = "var name = file; try { name = decodeURIComponent(file); } catch (malformed) {}"
                    + "navigator.mediaSession.metadata = new MediaMetadata("
                    + " {title: title || name, artist: subtitle, artwork: image ? [{src: image}] : []});")
    public static native void describe(String title, String file, String subtitle, String image);

    @JSBody(
            script = "navigator.mediaSession.metadata = null;"
                    + "try { navigator.mediaSession.setPositionState(); } catch (unknown) {}")
    public static native void clear();

    @JSBody(
            params = {"action", "handler"},
            script = "try { navigator.mediaSession.setActionHandler(action, handler); } catch (unknown) {}")
    public static native void handle(String action, JsPromise.@Nullable Callback<PlainObject> handler);

    /** Does nothing while the length is unknown. */
    @JSBody(
            params = {"position", "length", "rate"},
            script = "try { navigator.mediaSession.setPositionState({duration: length, playbackRate: rate,"
                    + " position: Math.max(0, Math.min(position, length))}); } catch (unknown) {}")
    public static native void setPosition(double position, double length, double rate);
}
