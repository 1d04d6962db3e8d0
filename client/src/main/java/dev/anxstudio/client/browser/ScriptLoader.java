package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventTarget;

/** Loads further code, from whatever origin. */
public final class ScriptLoader {

    private ScriptLoader() {}

    /** Where a file of the player's folder is. If a bundler has moved it, {@code files.mjs} has said where to. */
    @JSBody(
            params = "url",
            script = "var moved = self[Symbol.for('anx-player.files')];"
                    + " return moved && moved[url.split('/').pop()] || url;")
    public static native String locate(String url);

    @JSBody(params = "url", script = "return new Worker(url);")
    public static native Worker startWorker(String url);

    /** A {@code blob:} URL for a worker that runs a script of another origin, which it could not start from. */
    @JSBody(
            params = "url",
            script = "var line = 'importScripts(' + JSON.stringify(url) + ')';"
                    + "return URL.createObjectURL(new Blob([line], {type: 'text/javascript'}));")
    public static native String importing(String url);

    /** Runs a script in the page. The promise has what that script passes to {@link #provide}. */
    public static <T extends JSObject> JsPromise<T> load(String url) {
        return run(locate(url));
    }

    @JSBody(
            params = "url",
            script = "return new Promise(function (resolve, reject) {"
                    + " var script = document.createElement('script');"
                    + " script.provide = resolve;"
                    + " script.onload = script.onerror = function () { script.remove(); reject(new Error(url)); };"
                    + " script.src = url;"
                    + " document.head.append(script); });")
    private static native <T extends JSObject> JsPromise<T> run(String url);

    @JSBody(params = "value", script = "document.currentScript.provide(value);")
    public static native void provide(JSObject value);

    /** A dedicated worker, seen from the page. */
    public interface Worker extends EventTarget {
        void postMessage(JSObject message);

        void terminate();
    }
}
