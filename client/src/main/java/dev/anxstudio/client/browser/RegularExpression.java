package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** The browser's own {@code RegExp}. */
@JSClass(transparent = true)
public abstract class RegularExpression implements JSObject {
    private RegularExpression() {}

    /** Why the browser refuses a pattern, in its own words; empty if it does not. */
    @JSBody(params = "pattern", script = "try { new RegExp(pattern, 'u'); return ''; } catch (e) { return e.message; }")
    public static native String fault(String pattern);

    @JSBody(
            params = {"pattern", "flags"},
            script = "return new RegExp(pattern, flags);")
    public static native RegularExpression of(String pattern, String flags);

    /** The start and the end of each match, in turn. It needs the flag {@code g}. */
    @JSBody(
            params = "text",
            script = "var edges = []; Array.from(text.matchAll(this)).forEach(function(match) {"
                    + " edges.push(match.index, match.index + match[0].length); }); return edges;")
    public native int[] edges(String text);

    /** The text with the match that starts at an index replaced. It needs the flag {@code y}. */
    @JSBody(
            params = {"text", "index", "replacement"},
            script = "this.lastIndex = index; return text.replace(this, replacement);")
    public native String replaceAt(String text, int index, String replacement);
}
