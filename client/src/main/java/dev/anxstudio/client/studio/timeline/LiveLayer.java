package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.GrowingWaveform;

/** Draws the sound of a recording that is still being made, and dims the time that has not come yet. */
public final class LiveLayer {
    private LiveLayer() {}

    public static void paint(TimelineFrame frame, GrowingWaveform waveform, double present) {
        double edge = Math.max(0, frame.x(present));
        double half = (frame.geometry().waveformBottom() - TimelineGeometry.RULER) / 2;
        double middle = Math.floor(TimelineGeometry.RULER + half);
        double perPixel = 1 / frame.view().pixelsPerSecond();
        double loudest = waveform.loudest();
        frame.ink(frame.palette().waveform, 1);
        for (double x = 0; loudest > 0 && x < edge; x++) {
            double from = frame.view().time(x);
            double height = TimelineFrame.whole((half - 4) * waveform.peak(from, from + perPixel) / loudest);
            frame.canvas().fillRect(x, middle - height, 1, 2 * height + 1);
        }
        frame.ink(frame.palette().sunken, 0.65);
        frame.canvas()
                .fillRect(
                        edge,
                        TimelineGeometry.RULER,
                        frame.view().width() - edge,
                        frame.geometry().height());
    }
}
