package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.Html;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;

/** Shows how loud a source is, in a {@code <meter>} of decibels below full scale. */
final class LevelMeter {
    private static final int INTERVAL_MS = 80;
    private static final double FLOOR_DB = -60;

    /** It rises at once and falls by this much at each reading, so that a short peak can be seen. */
    private static final double FALL_DB = 3;

    private final int timer;
    private double level = FLOOR_DB;

    /** {@code measured} is given the samples of each reading. */
    LevelMeter(CaptureSource source, Html meter, Consumer<float[]> measured) {
        timer = Window.setInterval(
                () -> {
                    float[] samples = source.newSamples();
                    level = Math.max(level - FALL_DB, decibels(samples));
                    meter.setAttribute("value", Integer.toString((int) level));
                    measured.accept(samples);
                },
                INTERVAL_MS);
    }

    static double decibels(float[] samples) {
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return Math.max(FLOOR_DB, 20 * Math.log10(peak));
    }

    void close() {
        Window.clearInterval(timer);
    }
}
