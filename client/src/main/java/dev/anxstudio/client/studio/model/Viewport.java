package dev.anxstudio.client.studio.model;

/** The part of the recording that the timeline shows, and the mapping between its seconds and its pixels. */
public final class Viewport {
    /** The closest zoom: samples at 48 kHz are then 10 pixels apart. */
    static final double MAX_PIXELS_PER_SECOND = 480_000;

    /** The closest that {@link #frame} goes, as for a point: a frame of 60 Hz video is then 67 pixels wide. */
    private static final double FRAMING_PIXELS_PER_SECOND = 4000;

    /** The share of the width left free around something brought into view. */
    private static final double MARGIN = 0.1;

    private TimeRange whole = new TimeRange(0, 1);
    private double width = 1;
    private double start;
    private double length = 1;

    /** Sets the extent. A view that showed everything still does; any other keeps its place. */
    public void setWhole(TimeRange extent) {
        boolean all = showsAll();
        whole = extent;
        show(start, all ? extent.length() : length);
    }

    public void setWidth(double pixels) {
        width = Math.max(1, pixels);
        show(start, length);
    }

    public double width() {
        return width;
    }

    public TimeRange visible() {
        return new TimeRange(start, start + length);
    }

    public double pixelsPerSecond() {
        return width / length;
    }

    public double x(double time) {
        return (time - start) * pixelsPerSecond();
    }

    public double time(double x) {
        return start + x / pixelsPerSecond();
    }

    public boolean showsAll() {
        return length >= whole.length();
    }

    /** Magnifies by {@code factor}, leaving {@code anchor} at the same pixel. */
    public void zoom(double factor, double anchor) {
        double next = allowed(length / factor);
        show(anchor - (anchor - start) * next / length, next);
    }

    public void scroll(double pixels) {
        show(start + pixels / pixelsPerSecond(), length);
    }

    /** The share of the recording that is in view. */
    public double share() {
        return length / whole.length();
    }

    /** How far it is scrolled, from 0 to 1. */
    public double progress() {
        return showsAll() ? 0 : (start - whole.start()) / (whole.length() - length);
    }

    public void setProgress(double progress) {
        show(whole.start() + progress * (whole.length() - length), length);
    }

    /** Fills the view with a range and a margin around it. */
    public void frame(TimeRange span) {
        double next = allowed(Math.max(span.length() / (1 - 2 * MARGIN), width / FRAMING_PIXELS_PER_SECOND));
        show(span.start() - (next - span.length()) / 2, next);
    }

    /** Scrolls by a page if {@code time} is out of view. */
    public void reveal(double time) {
        if (time < start || time > start + length) {
            show(time - length * MARGIN, length);
        }
    }

    private double allowed(double seconds) {
        return Math.min(whole.length(), Math.max(seconds, width / MAX_PIXELS_PER_SECOND));
    }

    private void show(double from, double seconds) {
        length = allowed(seconds);
        start = Math.max(whole.start(), Math.min(from, whole.end() - length));
    }
}
