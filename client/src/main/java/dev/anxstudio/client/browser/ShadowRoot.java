package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An open shadow root: a tree whose styles and ids are its own. */
@JSClass(transparent = true)
public abstract class ShadowRoot implements JSObject {

    private ShadowRoot() {}

    @JSBody(params = "host", script = "return host.attachShadow({mode: 'open'});")
    public static native ShadowRoot attachTo(Html host);

    @JSBody(params = "sheet", script = "this.adoptedStyleSheets = this.adoptedStyleSheets.concat([sheet]);")
    public native void adopt(StyleSheet sheet);

    /** Only for markup that ships with the program. */
    @JSProperty("innerHTML")
    public abstract void setMarkup(String markup);

    public abstract void append(Html child);

    /** The element with an id that the markup is known to have. */
    public abstract Html getElementById(String id);
}
