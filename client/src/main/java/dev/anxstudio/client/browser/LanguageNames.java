package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;

/** The browser's names for languages. */
public final class LanguageNames {
    private LanguageNames() {}

    /** The English name of a BCP 47 tag, or the tag itself if it is unknown or malformed. */
    @JSBody(
            params = "tag",
            script = "try { return new Intl.DisplayNames('en', {type: 'language'}).of(tag); }"
                    + " catch (e) { return tag; }")
    public static native String of(String tag);
}
