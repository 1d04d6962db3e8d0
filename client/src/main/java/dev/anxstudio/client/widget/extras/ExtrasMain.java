package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;

/** The entry point of {@code anx-extras.js}. */
public final class ExtrasMain implements ExtrasBridge {
    private final String folder;
    private final StyleSheet styles;

    private ExtrasMain(String folder, StyleSheet styles) {
        this.folder = folder;
        this.styles = styles;
    }

    /** The build passes the script's own URL, and the styles of the menu and of full screen. */
    public static void main(String[] args) {
        ScriptLoader.provide(new ExtrasMain(Url.resolve(".", args[0]), StyleSheet.of(args[1], "")));
    }

    @Override
    public Extras attach(Html element, ShadowRoot shadow, Host host) {
        shadow.adopt(styles);
        return new WidgetExtras((PlayerElement) element, shadow, host, folder);
    }
}
