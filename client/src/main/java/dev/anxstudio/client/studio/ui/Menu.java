package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A pop-up menu, made anew each time it opens. */
public final class Menu {
    private static final double MARGIN = 6;

    private final Html root = new TemplateView("menu").root();
    private final Html opener = Html.focused();

    /** {@code note} is shown at the right: a key or an extension. */
    public Menu item(String label, String note, boolean enabled, Runnable action) {
        add(label, note, action).setDisabled(!enabled);
        return this;
    }

    public Menu item(Command command) {
        return item(command.label(), command.firstKey(), command.isEnabled(), command::run);
    }

    /** One of several alternatives. */
    public Menu choice(String label, boolean chosen, Runnable action) {
        Html item = add(label, chosen ? "✓" : "", action);
        item.setAttribute("role", "menuitemradio");
        item.setState("aria-checked", chosen);
        return this;
    }

    public Menu separator() {
        root.append(Html.create("hr"));
        return this;
    }

    public void showUnder(Html button) {
        Html.DomRect box = button.getBoundingClientRect();
        showAt(box.getLeft(), box.getTop() + box.getHeight() + 2);
    }

    /** At a point of the window, or as near as it fits. */
    public void showAt(double x, double y) {
        Html landmark = opener.closest("main, header");
        (landmark == null ? TemplateView.onPage("screen") : landmark).append(root);
        root.showPopover();
        Html.DomRect box = root.getBoundingClientRect();
        Window window = Window.current();
        root.setPixels("left", Math.max(MARGIN, Math.min(x, window.getInnerWidth() - box.getWidth() - MARGIN)));
        root.setPixels("top", Math.max(MARGIN, Math.min(y, window.getInnerHeight() - box.getHeight() - MARGIN)));
        root.on("toggle", event -> {
            if (!root.matches(":popover-open")) {
                root.remove();
            }
        });
        root.on("keydown", this::navigate);
        moveFocus(1);
    }

    private Html add(String label, String note, Runnable action) {
        TemplateView item = new TemplateView("menu-item");
        item.get("label").setText(label);
        item.get("note").setText(note);
        item.root().onClick(() -> {
            close();
            action.run();
        });
        root.append(item.root());
        return item.root();
    }

    private void navigate(KeyboardEvent event) {
        event.stopPropagation();
        switch (event.getKey()) {
            case "ArrowDown" -> moveFocus(1);
            case "ArrowUp" -> moveFocus(-1);
            case "Escape", "Tab" -> close();
            default -> {
                return;
            }
        }
        event.preventDefault();
    }

    private void moveFocus(int step) {
        List<Html> items = root.all("button:enabled");
        if (!items.isEmpty()) {
            items.get(Math.floorMod(items.indexOf(Html.focused()) + step, items.size()))
                    .focus();
        }
    }

    private void close() {
        root.hidePopover();
        opener.focus();
    }
}
