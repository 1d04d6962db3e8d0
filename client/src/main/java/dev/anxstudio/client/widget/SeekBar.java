package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.browser.PointerEvent;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.playback.Playable;
import java.util.List;
import java.util.function.UnaryOperator;

/** The slider, the times at its ends, the marks of the clips and the tip that names what is under the pointer. */
final class SeekBar {
    /** Marks closer than this part of the whole could not be told apart. */
    private static final double LEAST_MARK_DISTANCE = 0.012;

    private final ShadowRoot shadow;
    private final PlayerSession session;
    private final Html slider;
    private final UnaryOperator<String> words;
    private CueIndex marked = CueIndex.NONE;

    SeekBar(ShadowRoot shadow, PlayerSession session, UnaryOperator<String> words) {
        this.words = words;
        this.shadow = shadow;
        this.session = session;
        slider = shadow.getElementById("seek");
        slider.on("input", event -> session.seek(NumberFields.numberIn(slider)));
        slider.on("pointermove", this::hover);
    }

    void mark(CueIndex clips) {
        marked = new CueIndex(clips.all());
        Html marks = shadow.getElementById("marks");
        marks.replaceChildren();
        double last = -1;
        for (TimelineCue clip : clips.all()) {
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
        Playable playable = session.playable();
        double end = isBounded() ? playable.endTime() : playable.startTime();
        NumberFields.setRange(slider, playable.startTime(), end, time);
        shadow.getElementById("played").getStyle().setProperty("width", percent(fraction(time)));
        shadow.getElementById("loaded").getStyle().setProperty("width", percent(fraction(playable.bufferedTime())));
        shadow.getElementById("time").setText(TimeText.clock(time));
        shadow.getElementById("duration").setText(TimeText.clock(end));
        String spoken = TimeText.spoken(time, words) + " " + words.apply("of") + " " + TimeText.spoken(end, words);
        if (!spoken.equals(slider.attribute("aria-valuetext"))) {
            slider.setAttribute("aria-valuetext", spoken);
        }
    }

    private void hover(PointerEvent pointer) {
        Html.DomRect rail = shadow.getElementById("rail").getBoundingClientRect();
        double at = Math.max(0, Math.min(1, (pointer.x() - rail.getLeft()) / rail.getWidth()));
        Playable playable = session.playable();
        double time = playable.startTime() + at * (playable.endTime() - playable.startTime());
        List<TimelineCue> under = marked.activeAt(time);
        String label =
                under.isEmpty() ? "" : " \u00b7 " + under.get(under.size() - 1).label();
        Html tip = shadow.getElementById("tip");
        tip.setText(isBounded() ? TimeText.clock(time) + label : "");
        tip.getStyle().setProperty("--at", percent(at));
    }

    private boolean isBounded() {
        return session.playable().endTime() < Double.POSITIVE_INFINITY;
    }

    /** How far along a time is, from 0 to 1. */
    private double fraction(double time) {
        Playable playable = session.playable();
        double at = (time - playable.startTime()) / (playable.endTime() - playable.startTime());
        return at > 0 ? Math.min(1, at) : 0;
    }

    private static String percent(double fraction) {
        return TimeText.decimal(fraction * 100) + "%";
    }
}
