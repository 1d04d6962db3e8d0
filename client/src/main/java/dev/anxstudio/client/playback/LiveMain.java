package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.Url;

/** The entry point of {@code anx-live.js}. */
public final class LiveMain implements LiveBridge {
    private final String folder;

    /** {@code folder} is the URL of the player's scripts. */
    public LiveMain(String folder) {
        this.folder = folder;
    }

    /** The build passes the script's own URL. */
    public static void main(String[] args) {
        ScriptLoader.provide(new LiveMain(Url.resolve(".", args[0])));
    }

    @Override
    public Stream open(String url, Html video, Html canvas, Host host) {
        return new LivePlayer(new ElementMedia.Outputs(MediaElement.of(video), canvas, folder), url, host);
    }
}
