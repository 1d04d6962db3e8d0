package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.time.Rational;
import java.util.function.Consumer;

/** Asks for the limits of captions. The template's fields keep each number in its range. */
final class LimitsDialog {
    private final TemplateView view = new TemplateView("caption-limits");

    void show(CaptionLimits limits, Consumer<CaptionLimits> chosen) {
        fill(limits);
        view.get("usual").onClick(() -> fill(CaptionLimits.USUAL));
        new Dialog("Limits for captions", view.root())
                .withAction(
                        "Save",
                        () -> chosen.accept(new CaptionLimits(
                                read("shortest", 1000),
                                read("longest", 1000),
                                read("gap", 1000),
                                read("speed", 1),
                                read("length", 1),
                                read("lines", 1))))
                .show();
    }

    private void fill(CaptionLimits limits) {
        write("shortest", limits.shortestMillis(), 1000);
        write("longest", limits.longestMillis(), 1000);
        write("gap", limits.gapMillis(), 1000);
        write("speed", limits.perSecond(), 1);
        write("length", limits.lineLength(), 1);
        write("lines", limits.lines(), 1);
    }

    private void write(String field, int value, int perUnit) {
        view.get(field).setValue(Rational.of(value, perUnit).toDecimal(3));
    }

    private int read(String field, int perUnit) {
        return (int) Math.rint(Double.parseDouble(view.get(field).getValue()) * perUnit);
    }
}
