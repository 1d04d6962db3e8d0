package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import java.util.List;

/** Light, dark, or as the system is. */
public final class Theme {
    private static final String SYSTEM = "system";

    private Theme() {}

    public static void apply() {
        Html.root().setAttribute("data-theme", Preferences.get("theme", SYSTEM));
    }

    /** Makes a button offer the themes. */
    public static void offer(Html button, Runnable changed) {
        button.onClick(() -> {
            Menu menu = new Menu();
            for (String label : List.of("System", "Light", "Dark")) {
                String name = Character.toLowerCase(label.charAt(0)) + label.substring(1);
                menu.choice(label, Preferences.get("theme", SYSTEM).equals(name), () -> {
                    Preferences.set("theme", name);
                    apply();
                    changed.run();
                });
            }
            menu.showUnder(button);
        });
    }
}
