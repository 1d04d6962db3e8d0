package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.SmilBridge;

/** The entry point of {@code anx-smil.js}. */
public final class SmilMain implements SmilBridge {
    private final String folder;
    private final StyleSheet styles;

    private SmilMain(String folder, StyleSheet styles) {
        this.folder = folder;
        this.styles = styles;
    }

    /** The build passes the script's own URL, and the styles of a presentation. */
    public static void main(String[] args) {
        ScriptLoader.provide(new SmilMain(Url.resolve(".", args[0]), StyleSheet.of(args[1], "")));
    }

    @Override
    public Playable present(String url, Html container, Host host) {
        return new SmilPlayer(new SmilLoader(url, folder, host), new SmilViewport(container, styles), host);
    }
}
