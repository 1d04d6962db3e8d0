package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LanguageNames;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.widget.extras.ExtrasBridge;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads {@code anx-extras.js} when a widget is first used or is to speak another language, and stands in until then. */
final class ExtrasLoader {
    private static @Nullable Promise<ExtrasBridge> script;

    private final Html host;
    private final ShadowRoot shadow;
    private final String url;
    private final ExtrasBridge.Host widget;
    private ExtrasBridge.@Nullable Extras extras;
    private @Nullable PlainObject ownWords;
    private String lang = "";

    ExtrasLoader(Html host, ShadowRoot shadow, String folder, ExtrasBridge.Host widget) {
        this.host = host;
        this.shadow = shadow;
        this.widget = widget;
        url = folder + "anx-extras.js";
        // Full screen must follow its click closely, so the script is fetched as soon as a viewer comes near.
        shadow.getElementById("player").on("pointerenter", event -> load());
        shadow.getElementById("player").on("focusin", event -> load());
    }

    /** The viewer's words for something English. */
    String words(String english) {
        return extras == null ? english : extras.translate(english);
    }

    String languageName(String tag) {
        return LanguageNames.of(tag, extras == null || lang.isEmpty() ? "en" : lang);
    }

    void press(String button, Consumer<String> failed) {
        use(loaded -> loaded.press(button), failed);
    }

    void onEvent(String type) {
        if (extras != null) {
            extras.notice(type);
        } else if (type.equals("playing")) {
            load();
        }
    }

    @Nullable
    PlainObject ownWords() {
        return ownWords;
    }

    void setOwnWords(@Nullable PlainObject words) {
        ownWords = words;
        sendLanguage();
    }

    /** Looks for a change of the nearest {@code lang}. */
    void followLanguage() {
        String now = HostPage.languageOf(host);
        if (!now.equals(lang)) {
            lang = now;
            if (extras != null
                    || !(lang.isEmpty() || LanguageNames.primary(lang).equals("en"))) {
                sendLanguage();
            }
        }
    }

    private void sendLanguage() {
        use(loaded -> loaded.useLanguage(lang, ownWords == null ? PlainObject.create() : ownWords), reason -> {});
    }

    private void load() {
        use(loaded -> {}, reason -> {});
    }

    private void use(Consumer<ExtrasBridge.Extras> action, Consumer<String> failed) {
        if (script == null) {
            script = Promise.of(ScriptLoader.<ExtrasBridge>load(url));
        }
        script.then(
                loaded -> {
                    if (extras == null) {
                        extras = loaded.attach(host, shadow, widget);
                    }
                    action.accept(extras);
                },
                cause -> {
                    script = null;
                    failed.accept("The player could not load " + url + ".");
                });
    }
}
