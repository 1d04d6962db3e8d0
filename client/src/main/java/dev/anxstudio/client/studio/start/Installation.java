package dev.anxstudio.client.studio.start;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;

/** Makes the studio work offline, and holds the browser's offer to install it. */
public final class Installation {
    private @Nullable Event offer;
    private @Nullable Html button;

    /** The offer comes early and only once, so this must run as the page starts. */
    public void begin() {
        Window.current().addEventListener("beforeinstallprompt", event -> {
            event.preventDefault();
            offer = event;
            refresh();
        });
        if (Device.isSecure()) {
            // Without a service worker everything still works while the network does.
            Device.registerServiceWorker("sw.js").then(registration -> {}, refusal -> {});
        }
    }

    void offerOn(Html installButton) {
        button = installButton;
        installButton.onClick(() -> {
            if (offer != null) {
                Device.install(offer);
                offer = null;
                refresh();
            }
        });
        refresh();
    }

    private void refresh() {
        if (button != null) {
            button.setHidden(offer == null);
        }
    }
}
