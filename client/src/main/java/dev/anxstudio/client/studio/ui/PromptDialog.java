package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import java.util.function.Function;

/** A dialog that asks for one line of text, and stays until the server has taken it. */
public final class PromptDialog {
    private PromptDialog() {}

    public static void ask(
            String title, String label, String value, String button, Function<String, Promise<?>> request) {
        TemplateView body = new TemplateView("prompt");
        Html input = body.get("input");
        body.get("label").setText(label);
        input.setValue(value);
        new Dialog(title, body.root())
                .withRequest(button, () -> request.apply(input.getValue().trim()))
                .show();
        input.select();
    }
}
