package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.browser.ShadowRoot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The settings, each as the browser's own list, which every keyboard, screen reader and phone already knows. */
final class SettingsMenu {
    private static final int MARGIN_PIXELS = 10;

    private final Html menu;
    private final Html button;
    private final Html player;
    private final Html controls;
    private final WidgetWords words;
    private final Supplier<List<Setting>> settings;
    private final List<Html> rows = new ArrayList<>();
    private final EventListener<Event> onPointerDown = this::closeIfOutside;

    SettingsMenu(ShadowRoot shadow, WidgetWords words, Supplier<List<Setting>> settings) {
        this.words = words;
        this.settings = settings;
        menu = shadow.getElementById("menu");
        button = shadow.getElementById("settings");
        player = shadow.getElementById("player");
        controls = shadow.getElementById("controls");
        player.on("keydown", this::pressed);
        player.on("focusin", this::closeIfOutside);
    }

    void toggle() {
        if (!menu.isHidden()) {
            close();
            return;
        }
        double above = controls.getBoundingClientRect().getTop()
                - player.getBoundingClientRect().getTop();
        menu.getStyle().setProperty("--room", (int) (above - MARGIN_PIXELS) + "px");
        menu.setHidden(false);
        button.setState("aria-expanded", true);
        refresh();
        Window.current().getDocument().addEventListener("pointerdown", onPointerDown);
        menu.all("div:not([hidden]) > select").get(0).focus();
    }

    void refresh() {
        if (menu.isHidden()) {
            return;
        }
        List<Setting> current = settings.get();
        for (int i = 0; i < current.size(); i++) {
            if (i == rows.size()) {
                addRow(i);
            }
            show(current.get(i), rows.get(i));
        }
    }

    private void addRow(int index) {
        Html row = Html.create("div");
        Html label = Html.create("label");
        Html select = Html.create("select");
        label.setAttribute("for", "setting-" + index);
        select.setAttribute("id", "setting-" + index);
        select.setAttribute("part", "select");
        select.on("change", event -> {
            settings.get().get(index).choose((int) NumberFields.numberIn(select));
            refresh();
        });
        row.append(label);
        row.append(select);
        menu.append(row);
        rows.add(row);
    }

    /** A list that has not changed is left alone, since it may be open. */
    private void show(Setting setting, Html row) {
        row.setHidden(setting.labels().size() < 2);
        row.all("label").get(0).setText(words.of(setting.name()));
        Html select = row.all("select").get(0);
        if (!select.getTextContent().equals(String.join("", setting.labels()))) {
            select.replaceChildren();
            for (int i = 0; i < setting.labels().size(); i++) {
                Html option = Html.create("option");
                option.setValue("" + i);
                option.setText(setting.labels().get(i));
                select.append(option);
            }
        }
        if (!select.getValue().equals("" + setting.chosen())) {
            select.setValue("" + setting.chosen());
        }
    }

    private void pressed(KeyboardEvent event) {
        if (event.getKey().equals("Escape") && !menu.isHidden()) {
            event.preventDefault();
            event.stopPropagation();
            close();
            button.focus();
        }
    }

    private void closeIfOutside(Event event) {
        Html target = Html.innermostTargetOf(event);
        if (!menu.contains(target) && !button.contains(target)) {
            close();
        }
    }

    private void close() {
        menu.setHidden(true);
        button.setState("aria-expanded", false);
        Window.current().getDocument().removeEventListener("pointerdown", onPointerDown);
    }
}
