package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;

/** The browser's own reading of URLs, which is the one that counts when it follows them. */
public final class Url {

    private Url() {}

    /** The absolute and normalised form of a reference, or the empty string if it has none. */
    @JSBody(
            params = {"reference", "base"},
            script = "try { return new URL(reference, base).href; } catch (invalid) { return ''; }")
    public static native String resolve(String reference, String base);

    /** The same, against the page's base. */
    public static String resolve(String reference) {
        return resolve(reference, pageBase());
    }

    @JSBody(params = "url", script = "var origin = new URL(url).origin; return origin === self.origin;")
    public static native boolean isSameOrigin(String url);

    @JSBody(script = "return location.href;")
    public static native String ofPage();

    @JSBody(script = "return document.baseURI;")
    private static native String pageBase();
}
