package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A row of tabs, and the one panel of theirs that shows. */
public final class Tabs {
    private final Html list;
    private final Html panels;
    private final List<Tab> tabs = new ArrayList<>();
    private final Signal changed = new Signal();
    private String current = "";

    private record Tab(String name, Html button, Html panel, Runnable shown) {}

    public Tabs(Html list, Html panels) {
        this.list = list;
        this.panels = panels;
        list.on("keydown", this::navigate);
    }

    /**
     * Adds a tab after the others; the first one added shows.
     *
     * @param shown runs each time the panel comes into view
     * @return the tab's button, whose text may be changed
     */
    public Html add(String name, Html panel, Runnable shown) {
        Html button = new TemplateView("tab").root();
        button.setText(name);
        button.setAttribute("id", "tab-" + name);
        button.setAttribute("aria-controls", "panel-" + name);
        button.onClick(() -> show(name));
        panel.setAttribute("id", "panel-" + name);
        panel.setAttribute("role", "tabpanel");
        panel.setAttribute("aria-labelledby", "tab-" + name);
        list.append(button);
        panels.append(panel);
        tabs.add(new Tab(name, button, panel, shown));
        show(current.isEmpty() ? name : current);
        return button;
    }

    /** Fires when another tab shows, before that one is told. */
    public Signal changed() {
        return changed;
    }

    public boolean has(String name) {
        return tabs.stream().anyMatch(tab -> tab.name().equals(name));
    }

    public String current() {
        return current;
    }

    public boolean isShowing(String name) {
        return current.equals(name);
    }

    public void show(String name) {
        boolean another = !isShowing(name);
        current = name;
        for (Tab tab : tabs) {
            boolean chosen = tab.name().equals(name);
            tab.button().setState("aria-selected", chosen);
            tab.button().setAttribute("tabindex", chosen ? "0" : "-1");
            tab.panel().setHidden(!chosen);
            if (chosen && another) {
                reveal(tab.button());
            }
        }
        if (another) {
            changed.fire();
            tabs.stream()
                    .filter(tab -> tab.name().equals(name))
                    .forEach(tab -> tab.shown().run());
        }
    }

    /** Shows the tab {@code step} places on, and gives it the focus. */
    public void move(int step) {
        int index = 0;
        while (!isShowing(tabs.get(index).name())) {
            index++;
        }
        Tab next = tabs.get(Math.floorMod(index + step, tabs.size()));
        show(next.name());
        next.button().focus();
    }

    /** The row scrolls where its tabs do not fit. */
    private void reveal(Html button) {
        Html.DomRect row = list.getBoundingClientRect();
        Html.DomRect tab = button.getBoundingClientRect();
        double left = tab.getLeft() - row.getLeft();
        double beyond = Math.max(0, left + tab.getWidth() - row.getWidth()) + Math.min(0, left);
        list.setScrollLeft(list.getScrollLeft() + beyond);
    }

    private void navigate(KeyboardEvent event) {
        if (event.getKey().equals("ArrowLeft") || event.getKey().equals("ArrowRight")) {
            event.stopPropagation();
            move(event.getKey().equals("ArrowLeft") ? -1 : 1);
        }
    }
}
