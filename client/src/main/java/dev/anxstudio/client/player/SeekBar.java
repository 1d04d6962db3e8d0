package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.Fields;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Pointer;
import dev.anxstudio.client.browser.Shadow;
import dev.anxstudio.client.playback.Medium;
import java.util.List;

/** The slider, the times at its ends, the marks of the clips and the tip that names what is under the pointer. */
final class SeekBar {
    /** Marks closer than this part of the whole would merge into a smear. */
    private static final double LEAST_MARK_DISTANCE = 0.012;

    private final Shadow shadow;
    private final Programme programme;
    private final Html slider;
    private Cues marked = Cues.NONE;

    SeekBar(Shadow shadow, Programme programme) {
        this.shadow = shadow;
        this.programme = programme;
        slider = shadow.getElementById("seek");
        slider.on("input", event -> programme.seek(Fields.numberIn(slider)));
        slider.on("pointermove", this::hover);
    }

    void mark(Cues clips) {
        marked = new Cues(clips.all());
        Html marks = shadow.getElementById("marks");
        marks.replaceChildren();
        double last = -1;
        for (Cue clip : clips.all()) {
            double at = fraction(clip.start());
            if (at > 0 && at < 1 && at - last >= LEAST_MARK_DISTANCE) {
                Html mark = Html.create("i");
                mark.setAttribute("part", "mark");
                mark.getStyle().setProperty("left", percent(at));
                marks.append(mark);
                last = at;
            }
        }
    }

    void show(double time) {
        Medium medium = programme.medium();
        double end = isBounded() ? medium.endTime() : medium.startTime();
        Fields.setRange(slider, medium.startTime(), end, time);
        shadow.getElementById("played").getStyle().setProperty("width", percent(fraction(time)));
        shadow.getElementById("loaded").getStyle().setProperty("width", percent(fraction(medium.bufferedTime())));
        shadow.getElementById("time").setText(TimeText.clock(time));
        shadow.getElementById("duration").setText(TimeText.clock(end));
        String spoken = TimeText.spoken(time) + " of " + TimeText.spoken(end);
        if (!spoken.equals(slider.attribute("aria-valuetext"))) {
            slider.setAttribute("aria-valuetext", spoken);
        }
    }

    private void hover(Pointer pointer) {
        Html.Box rail = shadow.getElementById("rail").getBoundingClientRect();
        double at = Math.max(0, Math.min(1, (pointer.x() - rail.getLeft()) / rail.getWidth()));
        Medium medium = programme.medium();
        double time = medium.startTime() + at * (medium.endTime() - medium.startTime());
        List<Cue> under = marked.activeAt(time);
        String label =
                under.isEmpty() ? "" : " \u00b7 " + under.get(under.size() - 1).label();
        Html tip = shadow.getElementById("tip");
        tip.setText(isBounded() ? TimeText.clock(time) + label : "");
        tip.getStyle().setProperty("--at", percent(at));
    }

    private boolean isBounded() {
        return programme.medium().endTime() < Double.POSITIVE_INFINITY;
    }

    /** How far along a time is, from 0 to 1. */
    private double fraction(double time) {
        Medium medium = programme.medium();
        double at = (time - medium.startTime()) / (medium.endTime() - medium.startTime());
        return at > 0 ? Math.min(1, at) : 0;
    }

    private static String percent(double fraction) {
        return TimeText.decimal(fraction * 100) + "%";
    }
}
