package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;

/** The entry point of {@code anx-player.js}. */
public final class WidgetMain {

    private WidgetMain() {}

    /** The build passes the script's own URL, the widget's markup, its styles, and those of a document's content. */
    public static void main(String[] args) {
        String folder = Url.resolve(".", args[0].isEmpty() ? Url.ofPage() : args[0]);
        new ElementClass(new WidgetAssets(folder, args[1], StyleSheet.of(args[2], ""), StyleSheet.of(args[3], "")))
                .define();
    }
}
