package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;

/** The browser's Unicode tables, which a script would otherwise have to carry. */
public final class Unicode {
    private Unicode() {}

    /** Normal form KD, and then lower case. */
    @JSBody(params = "text", script = "return text.normalize('NFKD').toLowerCase();")
    public static native String decomposedLowerCase(String text);
}
