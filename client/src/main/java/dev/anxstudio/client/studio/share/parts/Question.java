package dev.anxstudio.client.studio.share.parts;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.View;
import java.util.function.Function;

/** A dialog that asks for one line of text, and stays until the server has taken it. */
public final class Question {
    private Question() {}

    public static void ask(
            String title, String label, String value, String button, Function<String, Later<?>> request) {
        View body = new View("prompt");
        Html input = body.get("input");
        body.get("label").setText(label);
        input.setValue(value);
        new Dialog(title, body.root())
                .withRequest(button, () -> request.apply(input.getValue().trim()))
                .show();
        input.select();
    }
}
