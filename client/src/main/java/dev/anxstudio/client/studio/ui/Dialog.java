package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.io.InputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A modal dialog. The browser traps the focus in it, closes it on Escape, and then gives the focus back. */
public final class Dialog {
    private static int made;

    private final TemplateView view = new TemplateView("dialog");

    public Dialog(String title, Html body) {
        String id = "dialog-" + made++;
        view.get("title").setText(title);
        view.get("title").setAttribute("id", id);
        view.root().setAttribute("aria-labelledby", id);
        view.get("body").append(body);
        view.get("cancel").onClick(this::close);
        view.get("form").on("submit", event -> event.preventDefault());
        onClose(() -> view.root().remove());
    }

    /** A text, and below it a list of details if there are any. */
    public static Dialog report(String title, String text, List<String> lines) {
        TemplateView body = new TemplateView("report");
        body.get("text").setText(text);
        fill(body.get("lines"), lines);
        return new Dialog(title, body.root());
    }

    /** Makes these lines a list's items. */
    public static void fill(Html list, List<String> lines) {
        list.replaceChildren();
        for (String line : lines) {
            Html item = Html.create("li");
            item.setText(line);
            list.append(item);
        }
    }

    /** Asks for one line of text. */
    public static void prompt(String title, String label, String value, String hint, Consumer<String> action) {
        TemplateView body = new TemplateView("prompt");
        body.get("label").setText(label);
        body.get("hint").setText(hint);
        Html input = body.get("input");
        input.setValue(value);
        new Dialog(title, body.root())
                .withAction("OK", () -> action.accept(input.getValue().trim()))
                .show();
        input.select();
    }

    public static boolean isAnyOpen() {
        return Html.root().querySelector("dialog:modal, :popover-open:not([role=listbox])") != null;
    }

    /** Adds the main button. If the action throws an {@link InputException}, the dialog stays open and shows why. */
    public Dialog withAction(String label, Runnable action) {
        view.get("confirm").setText(label);
        view.get("confirm").setHidden(false);
        view.get("form").on("submit", event -> {
            try {
                action.run();
                close();
            } catch (InputException e) {
                showError(Wording.sentence(e));
            }
        });
        return cancellable();
    }

    /** Adds the main button, for work that ends later. The dialog closes when that has succeeded, or shows why not. */
    public Dialog withRequest(String label, Supplier<Promise<?>> request) {
        view.get("confirm").setText(label);
        view.get("confirm").setHidden(false);
        Submission.attach(
                view.get("form"),
                view.get("error"),
                () -> request.get().map(done -> {
                    close();
                    return done;
                }));
        return cancellable();
    }

    /** Calls the closing button "Cancel". */
    public Dialog cancellable() {
        view.get("cancel").setText("Cancel");
        return this;
    }

    /** Runs however the dialog is closed. */
    public Dialog onClose(Runnable action) {
        view.root().on("close", event -> action.run());
        return this;
    }

    /** Does what the main button does. */
    public void confirm() {
        view.get("confirm").click();
    }

    public void allowAction(boolean allowed) {
        view.get("confirm").setDisabled(!allowed);
    }

    public void showError(String text) {
        view.get("error").setText(text);
    }

    public Dialog show() {
        TemplateView.onPage("screen").append(view.root());
        view.root().showModal();
        return this;
    }

    /** Shows it clear of the timeline, and leaves the page usable. Keys pressed in it are its own. */
    public void showBeside() {
        view.root().toggleAttribute("data-beside", true);
        view.root().<KeyboardEvent>on("keydown", event -> {
            event.stopPropagation();
            if (event.getKey().equals("Escape")) {
                close();
            }
        });
        TemplateView.onPage("screen").append(view.root());
        view.root().show();
    }

    public void close() {
        view.root().close();
    }
}
