package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.typedarrays.ArrayBuffer;

/** What a widget asks of the page around it. */
public final class HostPage {

    private HostPage() {}

    /** Runs an action as soon as the script that is running has returned. */
    @JSBody(params = "action", script = "queueMicrotask(action);")
    public static native void soon(Action action);

    @JSBody(params = "element", script = "return element.isConnected;")
    public static native boolean holds(Html element);

    @JSBody(script = "return document.hidden;")
    public static native boolean isHidden();

    @JSBody(script = "return !!document.fullscreenEnabled;")
    public static native boolean allowsFullScreen();

    @JSBody(params = "element", script = "return element.requestFullscreen();")
    public static native JsPromise<JSObject> enterFullScreen(Html element);

    @JSBody(script = "return document.exitFullscreen();")
    public static native JsPromise<JSObject> leaveFullScreen();

    /** The nearest {@code lang}, also outside any shadow trees that the element is in; or the empty string. */
    @JSBody(
            params = "element",
            script = "for (var at = element; at; at = at.parentNode || at.host) {"
                    + " if (at.nodeType === 1 && at.hasAttribute('lang')) return at.getAttribute('lang'); }"
                    + "return '';")
    public static native String languageOf(Html element);

    /** Calls back when an element's children or their attributes change, or any {@code lang} around it. */
    @JSBody(
            params = {"element", "action"},
            script = "var observer = new MutationObserver(action);"
                    + "observer.observe(element, {childList: true, subtree: true,"
                    + " attributeFilter: ['src', 'kind', 'srclang', 'label', 'default']});"
                    + "for (var at = element; at; at = at.getRootNode().host) {"
                    + " observer.observe(at.getRootNode(), {subtree: true, attributeFilter: ['lang']}); }"
                    + "return observer;")
    public static native Observer observe(Html element, Action action);

    /** True for an empty query. */
    @JSBody(params = "query", script = "return matchMedia(query).matches;")
    public static native boolean matchesMedia(String query);

    /** An object like {@code TimeRanges}, which a script cannot make, from each range's start and end in turn. */
    @JSBody(
            params = "times",
            script = "function edge(side) { return function (index) {"
                    + " if (!(index * 2 in times)) throw new DOMException('No such range.', 'IndexSizeError');"
                    + " return times[index * 2 + side]; }; }"
                    + "return {length: times.length / 2, start: edge(0), end: edge(1)};")
    public static native JSObject timeRanges(JSArray<JSNumber> times);

    /** Fails where there is no clipboard, as on plain HTTP. */
    @JSBody(
            params = "text",
            script = "return Promise.resolve().then(function () { return navigator.clipboard.writeText(text); });")
    public static native JsPromise<JSObject> copy(String text);

    /** Makes a pending promise, as the fields {@code promise}, {@code resolve} and {@code reject} of an object. */
    @JSBody(
            script = "var parts = {};"
                    + "parts.promise = new Promise(function (yes, no) { parts.resolve = yes; parts.reject = no; });"
                    + "return parts;")
    public static native Pending pending();

    @JSBody(
            params = {"name", "message"},
            script = "return new DOMException(message, name);")
    public static native JSObject exception(String name, String message);

    /** Fills a canvas with rows of red, green, blue and alpha bytes, and gives it their size. */
    @JSBody(
            params = {"canvas", "pixels", "width"},
            script = "var image = new ImageData(new Uint8ClampedArray(pixels), width);"
                    + "if (canvas.width !== width) canvas.width = width;"
                    + "if (canvas.height !== image.height) canvas.height = image.height;"
                    + "canvas.getContext('2d').putImageData(image, 0, 0);")
    public static native void paint(Html canvas, ArrayBuffer pixels, int width);

    /** A JavaScript function of no arguments. */
    @JSFunctor
    public interface Action extends JSObject {
        void run();
    }

    /** A {@code MutationObserver}. */
    public interface Observer extends JSObject {
        void disconnect();
    }

    /** A promise with the means to settle it. */
    public interface Pending extends JSObject {
        @JSProperty
        JSObject getPromise();

        void resolve();

        void reject(JSObject reason);
    }
}
