package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.BrowserException;

/** Numbers and failures as the studio words them. */
public final class Wording {
    private Wording() {}

    /** {@code 1 clip}, {@code 2 clips}. */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
    }

    /** {@code 830 kB}, {@code 1.2 GB}. */
    public static String size(double bytes) {
        if (bytes < 1e6) {
            return (int) Math.ceil(bytes / 1e3) + " kB";
        }
        int tenths = (int) Math.rint(bytes / (bytes < 1e9 ? 1e5 : 1e8));
        return tenths / 10 + "." + tenths % 10 + (bytes < 1e9 ? " MB" : " GB");
    }

    /** A failure's cause, to follow a colon. */
    public static String cause(RuntimeException failure) {
        BrowserException known = BrowserException.of(failure);
        return known.isStorageFull() ? "this browser's storage is full" : String.valueOf(known.getMessage());
    }

    /** A failure's cause as a sentence of its own. */
    public static String sentence(RuntimeException failure) {
        String cause = cause(failure);
        return Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + (cause.endsWith(".") ? "" : ".");
    }
}
