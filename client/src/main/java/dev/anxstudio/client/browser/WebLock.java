package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** A lock among this origin's tabs, which the browser releases if its tab closes or crashes. */
@JSClass(transparent = true)
public abstract class WebLock implements JSObject {
    private WebLock() {}

    /** Waits until no other tab holds it. Where there are no locks, it is granted at once. */
    @JSBody(
            params = "name",
            script = "return new Promise(function (granted, failed) {"
                    + " var hold = function () { return new Promise(function (end) { granted({release: end}); }); };"
                    + " (navigator.locks ? navigator.locks.request(name, hold) : hold()).then(null, failed); });")
    public static native JsPromise<WebLock> acquire(String name);

    /** Keeps the screen on while the tab shows. Fails where the browser will not. */
    @JSBody(script = "return Promise.resolve().then(function () { return navigator.wakeLock.request('screen'); });")
    public static native JsPromise<WebLock> keepAwake();

    public abstract void release();
}
