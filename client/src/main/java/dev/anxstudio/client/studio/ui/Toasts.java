package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Html;
import java.util.List;
import org.teavm.jso.browser.Window;

/** Short messages in a corner of the page. A failure stays until it is dismissed. */
public final class Toasts {
    private static final int SHOWN_MS = 8000;
    private static final int MAX_SHOWN = 3;

    private Toasts() {}

    public static void tell(String text) {
        TemplateView toast = show(text);
        Window.setTimeout(() -> toast.root().remove(), SHOWN_MS);
    }

    /** Tells of something that worked, with a button for the warnings if there were any. */
    public static void tell(String text, List<String> warnings) {
        if (warnings.isEmpty()) {
            tell(text);
            return;
        }
        TemplateView toast = show(text);
        Html action = toast.get("action");
        action.setHidden(false);
        action.setText("Show " + Wording.count(warnings.size(), "warning"));
        action.onClick(() -> {
            toast.root().remove();
            Dialog.report("Warnings", text, warnings).show();
        });
    }

    /** {@code what} is like "Could not open the file". A cancellation is no failure, and shows nothing. */
    public static void failed(String what, RuntimeException failure) {
        if (!BrowserException.of(failure).isCancellation()) {
            show(what + ": " + Wording.cause(failure)).root().setAttribute("role", "alert");
        }
    }

    public static void clear() {
        TemplateView.onPage("toasts").replaceChildren();
    }

    private static TemplateView show(String text) {
        Html area = TemplateView.onPage("toasts");
        List<Html> shown = area.all(".toast");
        if (shown.size() >= MAX_SHOWN) {
            shown.get(0).remove();
        }
        TemplateView toast = new TemplateView("toast");
        toast.get("text").setText(text);
        toast.get("close").onClick(() -> toast.root().remove());
        area.append(toast.root());
        return toast;
    }
}
