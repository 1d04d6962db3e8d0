package dev.anxstudio.client.presentation;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Scripts;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.Medium;
import dev.anxstudio.client.playback.Presenter;

/** The entry point of {@code anx-smil.js}. */
public final class PresentationMain implements Presenter {
    private final String folder;
    private final StyleSheet styles;

    private PresentationMain(String folder, StyleSheet styles) {
        this.folder = folder;
        this.styles = styles;
    }

    /** The build passes the script's own URL, and the styles of a presentation. */
    public static void main(String[] args) {
        Scripts.provide(new PresentationMain(Url.resolve(".", args[0]), StyleSheet.of(args[1], "")));
    }

    @Override
    public Medium present(String url, Html container, Host host) {
        return new Show(new Loader(url, folder, host), new Stage(container, styles), host);
    }
}
