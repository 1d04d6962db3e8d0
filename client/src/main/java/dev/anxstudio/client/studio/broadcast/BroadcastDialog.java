package dev.anxstudio.client.studio.broadcast;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.text.json.Json;

/** Offers the two ways to go on air: from this browser, or from an encoder. */
final class BroadcastDialog {
    private BroadcastDialog() {}

    static void show(String projectId, Runnable fromBrowser) {
        TemplateView view = new TemplateView("broadcast-dialog");
        Dialog dialog = new Dialog("Broadcast", view.root());
        String url = Api.url(Api.project(projectId) + "/broadcast");
        new CopyField(view.get("codes"), "Address, for HTTP PUT").show(url, "");
        CopyField line = new CopyField(view.get("codes"), "With ffmpeg");
        line.show(command(url, "$TOKEN"), "An encoder signs in with an API token of yours.");
        view.get("token")
                .onClick(() -> Api.post("tokens", Json.object().put("label", "Encoder"))
                        .then(
                                made -> {
                                    view.get("token").setHidden(true);
                                    line.offer(
                                            command(url, made.get("token").asString()),
                                            "The token in it can do all that you can, and is shown only this once."
                                                    + " Revoke it under API tokens in your account's menu.");
                                },
                                failure -> dialog.showError(Wording.sentence(failure))));
        view.get("browser").onClick(() -> {
            dialog.close();
            fromBrowser.run();
        });
        dialog.show();
    }

    private static String command(String url, String token) {
        return "ffmpeg -re -i talk.mp4 -c copy -f matroska -cluster_time_limit 200 -method PUT"
                + " -headers \"Authorization: Bearer " + token + "\" \"" + url + "\"";
    }
}
