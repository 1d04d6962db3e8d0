package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;

/** The browser's names for languages, and the parts of their BCP 47 tags. */
public final class LanguageNames {
    private LanguageNames() {}

    /** The English name of a tag, or the tag itself if it is unknown or malformed. */
    public static String of(String tag) {
        return of(tag, "en");
    }

    /** The name in another language, with a capital as in a menu. */
    @JSBody(
            params = {"tag", "lang"},
            script = "try { var name = new Intl.DisplayNames([lang, 'en'], {type: 'language'}).of(tag);"
                    + " return name === tag ? tag : name[0].toUpperCase() + name.slice(1); }"
                    + " catch (e) { return tag; }")
    public static native String of(String tag, String lang);

    /** The language alone, in its shortest form: {@code de} for {@code de-CH} and for {@code deu}. */
    @JSBody(params = "tag", script = "try { return new Intl.Locale(tag).language || ''; } catch (e) { return ''; }")
    public static native String primary(String tag);
}
