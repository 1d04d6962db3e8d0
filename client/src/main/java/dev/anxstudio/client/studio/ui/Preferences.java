package dev.anxstudio.client.studio.ui;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.browser.Storage;

/** Small choices that this browser remembers. Where it may not, they last as long as the page. */
public final class Preferences {
    private static final String PREFIX = "anx-studio.v1.";
    private static final Map<String, String> UNSTORED = new HashMap<>();

    private Preferences() {}

    public static String get(String name, String fallback) {
        try {
            String stored = Storage.getLocalStorage().getItem(PREFIX + name);
            return UNSTORED.getOrDefault(name, stored == null ? fallback : stored);
        } catch (RuntimeException forbidden) {
            return UNSTORED.getOrDefault(name, fallback);
        }
    }

    public static void set(String name, String value) {
        try {
            Storage.getLocalStorage().setItem(PREFIX + name, value);
        } catch (RuntimeException forbiddenOrFull) {
            UNSTORED.put(name, value);
        }
    }
}
