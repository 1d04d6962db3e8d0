package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.ui.AsyncList;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.text.json.Json;

/** One's own API tokens. */
final class TokensDialog {
    private static final String PATH = "tokens";

    private TokensDialog() {}

    static void show() {
        TemplateView view = new TemplateView("tokens");
        CopyField made = new CopyField(view.root(), "New token");
        AsyncList tokens =
                new AsyncList(view.root(), "You have no tokens.", () -> Api.list(PATH, "tokens"), (token, entry) -> {
                    String label = token.get("label").asString("");
                    entry.thing(
                                    "key",
                                    label.isEmpty() ? "Unnamed token" : label,
                                    "Made " + Labels.date(token.get("created")))
                            .button("Revoke", () -> {
                                made.show("", "");
                                return Api.delete(PATH + "/" + token.get("id").asString());
                            });
                });
        tokens.addWith(
                view.get("form"),
                () -> Api.post(
                                PATH,
                                Json.object().put("label", view.get("label").getValue()))
                        .map(token -> {
                            view.get("label").setValue("");
                            made.offer(token.get("token").asString(), "Copy it now: it is shown only this once.");
                            return token;
                        }));
        tokens.refresh();
        new Dialog("API tokens", view.root()).show();
    }
}
