package dev.anxstudio.client.browser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.css.CSSStyleDeclaration;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;

/**
 * An element of the page, with the properties of form controls and dialogs, so that one type serves whatever a
 * template holds. It has no way to set markup: text stays text.
 */
@JSClass(transparent = true)
public abstract class Html implements EventTarget {
    private Html() {}

    @JSBody(script = "return document.documentElement;")
    public static native Html root();

    @JSBody(script = "return document.activeElement || document.body;")
    public static native Html focused();

    @JSBody(params = "tag", script = "return document.createElement(tag);")
    public static native Html create(String tag);

    /** The target of an event that is being dispatched, even if it lies inside a shadow root. */
    @JSBody(params = "event", script = "return event.composedPath()[0];")
    public static native Html innermostTargetOf(Event event);

    public static Html targetOf(Event event) {
        return (Html) event.getTarget();
    }

    public final <E extends Event> void on(String type, EventListener<E> listener) {
        addEventListener(type, listener);
    }

    public final void onClick(Runnable action) {
        on("click", event -> action.run());
    }

    /** Leaves the element alone if it has this text already, which keeps screen readers from repeating it. */
    public final void setText(String text) {
        if (!text.equals(getTextContent())) {
            setTextContent(text);
        }
    }

    public final void setState(String attribute, boolean on) {
        setAttribute(attribute, on ? "true" : "false");
    }

    public final void setPixels(String property, double pixels) {
        getStyle().setProperty(property, pixels + "px");
    }

    public final List<Html> all(String selector) {
        JSArrayReader<Html> found = querySelectorAll(selector);
        List<Html> elements = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            elements.add(found.get(i));
        }
        return elements;
    }

    public abstract @Nullable Html querySelector(String selector);

    public abstract JSArrayReader<Html> querySelectorAll(String selector);

    public abstract @Nullable Html closest(String selector);

    public abstract boolean matches(String selector);

    public abstract boolean contains(Html other);

    @JSProperty
    public abstract @Nullable Html getNextElementSibling();

    public abstract void append(Html child);

    public abstract void append(String text);

    public abstract void insertBefore(Html child, @Nullable Html next);

    /** Removes every child. */
    public abstract void replaceChildren();

    public abstract void after(Html sibling);

    public abstract void remove();

    /** A copy of a template's one element. */
    @JSBody(script = "return document.importNode(this.content.firstElementChild, true);")
    public native Html instantiate();

    @JSProperty
    public abstract String getTextContent();

    @JSProperty
    public abstract void setTextContent(String text);

    /** The empty string if there is no such attribute. */
    @JSBody(params = "name", script = "var value = this.getAttribute(name); return value || '';")
    public native String attribute(String name);

    public abstract void setAttribute(String name, String value);

    public abstract void removeAttribute(String name);

    public abstract void toggleAttribute(String name, boolean present);

    @JSProperty
    public abstract CSSStyleDeclaration getStyle();

    @JSBody(params = "property", script = "return getComputedStyle(this).getPropertyValue(property);")
    public native String computedStyle(String property);

    @JSProperty
    public abstract boolean isHidden();

    @JSProperty
    public abstract void setHidden(boolean hidden);

    @JSProperty
    public abstract void setDisabled(boolean disabled);

    @JSProperty
    public abstract String getValue();

    @JSProperty
    public abstract void setValue(String value);

    @JSProperty
    public abstract boolean isChecked();

    @JSProperty
    public abstract void setChecked(boolean checked);

    @JSProperty
    public abstract JSArrayReader<LocalFile> getFiles();

    @JSProperty
    public abstract int getSelectionStart();

    @JSProperty
    public abstract int getSelectionEnd();

    public abstract void setSelectionRange(int start, int end);

    /** Whether it is on the page, shown and enabled, so that it can have the focus. */
    @JSBody(script = "return this.getClientRects().length > 0 && !this.matches(':disabled');")
    public native boolean isUsable();

    /** Types at a field's caret, as a key would. */
    @JSBody(
            params = "text",
            script = "this.setRangeText(text, this.selectionStart, this.selectionEnd, 'end');"
                    + " this.dispatchEvent(new InputEvent('input', {bubbles: true}));")
    public native void insertText(String text);

    public abstract void setSelectionRange(int start, int end, String direction);

    @JSProperty
    public abstract String getSelectionDirection();

    @JSProperty
    public abstract double getScrollLeft();

    @JSProperty
    public abstract void setScrollLeft(double pixels);

    @JSProperty
    public abstract double getClientLeft();

    /** The topmost element at a point of the window. */
    @JSBody(
            params = {"x", "y"},
            script = "return document.elementFromPoint(x, y);")
    public static native @Nullable Html at(double x, double y);

    public abstract void select();

    public abstract void focus();

    public abstract void scrollIntoView();

    /** Takes the focus without scrolling anything. */
    @JSBody(script = "this.focus({preventScroll: true});")
    public native void focusInPlace();

    public abstract void click();

    public abstract void showModal();

    public abstract void show();

    /** Closes a dialog. */
    public abstract void close();

    public abstract void showPopover();

    public abstract void hidePopover();

    public abstract void setPointerCapture(int pointerId);

    @JSProperty
    public abstract double getScrollTop();

    @JSProperty
    public abstract void setScrollTop(double pixels);

    @JSProperty
    public abstract double getScrollHeight();

    @JSProperty
    public abstract double getClientHeight();

    @JSProperty
    public abstract double getClientWidth();

    public abstract DomRect getBoundingClientRect();

    /** Calls back after each change of size, and once at first. */
    @JSBody(params = "listener", script = "new ResizeObserver(listener).observe(this);")
    public native void onResize(JsPromise.Callback<JSObject> listener);

    /** A {@code DOMRect}, in fractions of CSS pixels. */
    public interface DomRect extends JSObject {
        @JSProperty
        double getLeft();

        @JSProperty
        double getTop();

        @JSProperty
        double getWidth();

        @JSProperty
        double getHeight();
    }
}
