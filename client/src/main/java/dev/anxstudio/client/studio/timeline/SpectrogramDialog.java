package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.spectrum.SpectrogramSettings;
import java.util.List;
import java.util.function.Consumer;

/** Asks for the spectrogram's settings, which this browser remembers. The form holds each to its limits. */
final class SpectrogramDialog {
    private static final String PREFERENCE = "spectrogram-";

    private SpectrogramDialog() {}

    static SpectrogramSettings remembered() {
        SpectrogramSettings standard = SpectrogramSettings.STANDARD;
        return new SpectrogramSettings(
                remembered("window", 1000 * standard.windowSeconds()) / 1000,
                remembered("low", standard.lowHertz()),
                remembered("high", standard.highHertz()),
                remembered("range", standard.rangeDecibels()));
    }

    static void show(SpectrogramSettings settings, Consumer<SpectrogramSettings> chosen) {
        TemplateView view = new TemplateView("spectrogram-dialog");
        fill(view, settings);
        view.get("standard").onClick(() -> fill(view, SpectrogramSettings.STANDARD));
        new Dialog("Spectrogram", view.root())
                .withAction("Show", () -> {
                    if (NumberFields.numberIn(view.get("low")) >= NumberFields.numberIn(view.get("high"))) {
                        throw InputException.malformed(Location.NONE, "the highest frequency must be above the lowest");
                    }
                    for (String name : List.of("window", "low", "high", "range")) {
                        Preferences.set(PREFERENCE + name, Double.toString(NumberFields.numberIn(view.get(name))));
                    }
                    chosen.accept(remembered());
                })
                .show();
    }

    private static double remembered(String name, double standard) {
        return Double.parseDouble(Preferences.get(PREFERENCE + name, Double.toString(standard)));
    }

    private static void fill(TemplateView view, SpectrogramSettings settings) {
        view.get("window")
                .setValue(Seconds.exact(1000 * settings.windowSeconds()).toDecimal(1));
        view.get("low").setValue(Integer.toString((int) settings.lowHertz()));
        view.get("high").setValue(Integer.toString((int) settings.highHertz()));
        view.get("range").setValue(Integer.toString((int) settings.rangeDecibels()));
    }
}
