package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.TrackColour;
import java.util.ArrayList;
import java.util.List;

/** The theme's colours, read from the style sheet in a form that a canvas takes. */
final class Palette {
    final String panel;
    final String sunken;
    final String line;
    final String outline;
    final String text;
    final String muted;
    final String accent;
    final String warning;
    final String waveform;
    final String font;

    private final Html probe;
    private final List<String> tracks = new ArrayList<>();

    /** The probe is any element of the page whose text colour does not matter. */
    Palette(Html probe) {
        this.probe = probe;
        panel = resolve("panel");
        sunken = resolve("sunken");
        line = resolve("line");
        outline = resolve("outline");
        text = resolve("text");
        muted = resolve("muted");
        accent = resolve("accent");
        warning = resolve("warning");
        waveform = resolve("waveform");
        font = probe.computedStyle("font-family");
        for (int i = 0; i < LaneLayout.COLOURS; i++) {
            tracks.add(resolve("track-" + i));
        }
    }

    String of(TrackColour colour) {
        return colour.chosen().isEmpty() ? tracks.get(colour.index()) : colour.chosen();
    }

    /** A variable's own value is still {@code light-dark(...)}; only a property that uses it has a colour. */
    private String resolve(String name) {
        probe.getStyle().setProperty("color", "var(--" + name + ")");
        return probe.computedStyle("color");
    }
}
