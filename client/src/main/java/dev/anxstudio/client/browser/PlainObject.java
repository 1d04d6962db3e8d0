package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/**
 * A plain JavaScript object: what tabs exchange, IndexedDB stores and browser APIs take as options. The getters have
 * two statements because TeaVM inlines a script of one without parentheses, which changes the meaning of {@code ||}.
 */
@JSClass(transparent = true)
public abstract class PlainObject implements JSObject {
    private PlainObject() {}

    @JSBody(script = "return {};")
    public static native PlainObject create();

    @JSBody(params = "name", script = "return this[name] !== undefined && this[name] !== null;")
    public native boolean has(String name);

    /** The empty string if there is no such field. */
    @JSBody(params = "name", script = "var value = this[name]; return value || '';")
    public native String text(String name);

    /** 0 if there is no such field. */
    @JSBody(params = "name", script = "var value = this[name]; return value || 0;")
    public native double number(String name);

    @JSBody(params = "name", script = "return !!this[name];")
    public native boolean flag(String name);

    @JSBody(params = "name", script = "return this[name];")
    public native JSObject object(String name);

    @JSBody(
            params = {"name", "value"},
            script = "this[name] = value; return this;")
    public native PlainObject with(String name, String value);

    @JSBody(
            params = {"name", "value"},
            script = "this[name] = value; return this;")
    public native PlainObject with(String name, double value);

    @JSBody(
            params = {"name", "value"},
            script = "this[name] = value; return this;")
    public native PlainObject with(String name, boolean value);

    @JSBody(
            params = {"name", "value"},
            script = "this[name] = value; return this;")
    public native PlainObject with(String name, JSObject value);
}
