package dev.anxstudio.client.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The class of a custom element, put together member by member and then defined. */
@JSClass(transparent = true)
public abstract class CustomElement implements JSObject {

    private CustomElement() {}

    @JSBody(
            params = "observedAttributes",
            script = "var type = function () { return Reflect.construct(HTMLElement, [], type); };"
                    + "Object.setPrototypeOf(type, HTMLElement);"
                    + "Object.setPrototypeOf(type.prototype, HTMLElement.prototype);"
                    + "type.observedAttributes = observedAttributes;"
                    + "return type;")
    public static native CustomElement observing(String[] observedAttributes);

    public final void method(String name, Member body) {
        addMethod(this, name, body);
    }

    public final void property(String name, Member get, @Nullable Member set) {
        addProperty(this, name, get, set);
    }

    // These two are static because in the body of an instance method, TeaVM rebinds every "this", however nested.
    @JSBody(
            params = {"type", "name", "body"},
            script = "type.prototype[name] = function (argument) { return body(this, argument); };")
    private static native void addMethod(CustomElement type, String name, Member body);

    @JSBody(
            params = {"type", "name", "read", "write"},
            script = "Object.defineProperty(type.prototype, name, {configurable: true, enumerable: true,"
                    + " get: function () { return read(this); },"
                    + " set: write ? function (value) { write(this, value); } : undefined});")
    private static native void addProperty(CustomElement type, String name, Member read, @Nullable Member write);

    /** Does nothing if the name is taken, as when a page includes the script twice. */
    @JSBody(params = "name", script = "if (!customElements.get(name)) customElements.define(name, this);")
    public native void define(String name);

    /** Hands the class's setters the values that a page gave an element before it was defined. */
    @JSBody(
            params = "element",
            script = "var members = this.prototype;"
                    + "Object.keys(element).forEach(function (name) {"
                    + " if (!members.hasOwnProperty(name)) return;"
                    + " var value = element[name]; delete element[name]; Reflect.set(element, name, value); });")
    public native void upgrade(Html element);

    /** Fires an event that does not bubble, as those of a media element do not. */
    @JSBody(
            params = {"element", "type"},
            script = "element.dispatchEvent(new Event(type));")
    public static native void fire(Html element, String type);

    /** Fires an event that bubbles and has a {@code detail}. Returns false if a listener cancelled it. */
    @JSBody(
            params = {"element", "type", "detail", "cancelable"},
            script = "return element.dispatchEvent(new CustomEvent(type,"
                    + " {detail: detail, cancelable: cancelable, bubbles: true, composed: true}));")
    public static native boolean announce(Html element, String type, JSObject detail, boolean cancelable);

    /** A method, getter or setter. */
    @JSFunctor
    public interface Member extends JSObject {
        @Nullable
        JSObject call(Html element, Value argument);
    }

    /** Whatever a script passed, converted as the DOM's own properties convert it. */
    @JSClass(transparent = true)
    public abstract static class Value implements JSObject {

        private Value() {}

        @JSBody(params = "value", script = "return Number(value);")
        public static native double number(Value value);

        @JSBody(params = "value", script = "return !!value;")
        public static native boolean flag(Value value);

        /** Empty for null and undefined. */
        @JSBody(params = "value", script = "if (value == null) return ''; return String(value);")
        public static native String text(Value value);
    }
}
