package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** A constructed style sheet. A content security policy allows these, and they ignore {@code @import}. */
@JSClass(transparent = true)
public abstract class StyleSheet implements JSObject {

    private StyleSheet() {}

    /** Parses CSS that applies where a media query holds, or everywhere if the query is empty. */
    @JSBody(
            params = {"css", "media"},
            script = "var sheet = new CSSStyleSheet({media: media}); sheet.replaceSync(css); return sheet;")
    public static native StyleSheet of(String css, String media);
}
