package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSArray;

/** A list of our own in the browser's history, kept under a key beside whatever the page keeps there. */
public final class PageHistory {

    private PageHistory() {}

    /** That of the present entry; empty if it has none. */
    @JSBody(params = "key", script = "var state = history.state; return state && state[key] || [];")
    public static native JSArray<PlainObject> get(String key);

    /** Puts it into a new entry, or into the present one. A page whose state is not a plain object keeps its history. */
    @JSBody(
            params = {"key", "list", "newEntry"},
            script = "try { var state = history.state === null ? {} : history.state;"
                    + " if (state.constructor !== Object) return;"
                    + " state = Object.assign({}, state); state[key] = list;"
                    + " history[newEntry ? 'pushState' : 'replaceState'](state, ''); } catch (refused) {}")
    public static native void put(String key, JSArray<PlainObject> list, boolean newEntry);

    @JSBody(script = "history.back();")
    public static native void back();
}
