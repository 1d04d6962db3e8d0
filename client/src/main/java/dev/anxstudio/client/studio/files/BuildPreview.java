package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;

/** A built .anx in the embeddable player. */
final class BuildPreview {
    private static final String SCRIPT = "player/anx-player.js";

    private BuildPreview() {}

    static void show(LocalFile anx) {
        String url = anx.createUrl();
        Html player = Html.create("anx-player");
        player.setAttribute("src", url);
        Html body = new TemplateView("preview").root();
        body.append(player);
        Dialog dialog = new Dialog("Preview", body)
                .onClose(() -> LocalFile.revokeUrl(url))
                .show();
        if (Html.root().querySelector("script[src='" + SCRIPT + "']") == null) {
            Html script = Html.create("script");
            script.setAttribute("src", SCRIPT);
            script.on("error", event -> {
                script.remove();
                dialog.showError("The player could not be loaded.");
            });
            Html.root().append(script);
        }
    }
}
