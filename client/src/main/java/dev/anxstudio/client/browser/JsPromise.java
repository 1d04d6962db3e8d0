package dev.anxstudio.client.browser;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A JavaScript promise of a JavaScript value. {@link Promise#of} brings it into Java. */
public interface JsPromise<T extends JSObject> extends JSObject {
    void then(Callback<T> fulfilled, Callback<PlainObject> rejected);

    /** A JavaScript function of one argument. */
    @JSFunctor
    interface Callback<V extends JSObject> extends JSObject {
        void accept(V value);
    }
}
