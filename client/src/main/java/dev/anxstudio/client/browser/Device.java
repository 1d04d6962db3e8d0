package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventTarget;

/** What the studio asks of the browser as a whole. */
public final class Device {
    private Device() {}

    /** Whether the page came by HTTPS or from localhost. */
    @JSBody(script = "return isSecureContext;")
    public static native boolean isSecure();

    @JSBody(script = "return /Mac|iPad|iPhone/.test(navigator.platform);")
    public static native boolean isApple();

    /** Milliseconds on a clock that never goes back. */
    @JSBody(script = "return performance.now();")
    public static native double now();

    /** Whether the running script answers a key or a click. */
    @JSBody(script = "return window.event instanceof UIEvent;")
    public static native boolean isHandlingInput();

    /** It fires {@code change}. */
    @JSBody(params = "query", script = "return matchMedia(query);")
    public static native EventTarget watchMedia(String query);

    /** Fails where there are no service workers. */
    @JSBody(
            params = "url",
            script = "return Promise.resolve().then(function () { return navigator.serviceWorker.register(url); });")
    public static native JsPromise<JSObject> registerServiceWorker(String url);

    /** Has the numbers {@code quota} and {@code usage}, where the browser tells. */
    @JSBody(script = "var storage = navigator.storage; return storage ? storage.estimate() : Promise.resolve({});")
    public static native JsPromise<PlainObject> estimateStorage();

    /** Asks that this origin's storage is not cleared to make room. The browser may say no. */
    @JSBody(script = "if (navigator.storage) { navigator.storage.persist(); }")
    public static native void askToKeepStorage();

    /** Has the flag {@code lasting}, if the browser has agreed to that. Fails where it cannot be asked. */
    @JSBody(
            script = "return Promise.resolve().then(function () { return navigator.storage.persisted(); })"
                    + ".then(function (granted) { return {lasting: granted}; });")
    public static native JsPromise<PlainObject> isStorageLasting();

    /** Accepts the offer that a {@code beforeinstallprompt} event makes. */
    @JSBody(params = "offer", script = "offer.prompt();")
    public static native void install(Event offer);

    /** Whether a drag event carries files. */
    @JSBody(params = "drag", script = "return drag.dataTransfer.types.includes('Files');")
    public static native boolean carriesFiles(Event drag);

    @JSBody(params = "drop", script = "return drop.dataTransfer.files;")
    public static native JSArrayReader<LocalFile> droppedFiles(Event drop);

    /** A moment, given in milliseconds since 1970, as the user's locale writes it. */
    @JSBody(
            params = "millis",
            script = "return new Date(millis).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'});")
    public static native String formatDate(double millis);

    /** Parses the studio's own markup, into a document of its own. */
    @JSBody(params = "markup", script = "return new DOMParser().parseFromString(markup, 'text/html').documentElement;")
    public static native Html parse(String markup);

    /** An element as markup, with its text and attributes escaped. */
    @JSBody(params = "element", script = "return element.outerHTML;")
    public static native String serialise(Html element);

    /** The pixel size of what a video or canvas shows, as {@code width} and {@code height}. */
    @JSBody(
            params = "picture",
            script =
                    "return {width: picture.videoWidth || picture.width, height: picture.videoHeight || picture.height};")
    public static native PlainObject sizeOf(Html picture);
}
