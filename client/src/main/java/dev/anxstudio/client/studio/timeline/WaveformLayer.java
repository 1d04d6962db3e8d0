package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.ChannelWaveforms;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Waveform;
import dev.anxstudio.client.studio.session.LatestAnswer;
import dev.anxstudio.client.studio.session.SoundDetail;
import dev.anxstudio.client.worker.studio.PeakMeter;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** Draws a row for each channel: from its peaks, or from its samples where a pixel is shorter than a peak. */
final class WaveformLayer {
    /** Samples this far apart are drawn as dots. */
    private static final double DOT_PIXELS = 5;

    /** At least this much is decoded on either side of the view, so that a scroll finds it there. */
    private static final double MARGIN_SECONDS = 0.5;

    private final TimelineFrame frame;
    private final SoundInView sound;
    private final double left;
    private final double right;
    private final double perPixel;

    /** How far a row reaches from its middle, and the pixels for a sample at full scale. */
    private final double reach;

    private final double scale;
    private final double rowHeight;
    private final double bandTop;

    /** Its rows share a band of the canvas. */
    WaveformLayer(TimelineFrame frame, SoundInView sound, int gain, double bandTop, double bandHeight) {
        this.bandTop = bandTop;
        this.frame = frame;
        this.sound = sound;
        left = frame.x(sound.origin() + sound.span().start());
        right = frame.x(sound.origin() + sound.span().end());
        perPixel = 1 / frame.view().pixelsPerSecond();
        rowHeight = bandHeight / sound.rows();
        reach = Math.max(1, Math.floor(rowHeight / 2 - (sound.rows() == 1 ? 4 : 2)));
        scale = reach * gain / sound.analysis().waveforms().loudest();
    }

    /** {@code repaint} runs when samples that were lacking have come. */
    void paint(Runnable repaint) {
        sound.analysis().measuringOrder().setInView(sound.span());
        ChannelWaveforms waveforms = sound.analysis().waveforms();
        boolean close = perPixel * PeakMeter.PER_SECOND < 1;
        SoundDetail.Decoded decoded = close ? decoded(repaint) : null;
        for (int row = 0; row < sound.rows(); row++) {
            double top = bandTop + row * rowHeight;
            double middle = Math.floor(top + rowHeight / 2);
            int measured = sound.isSolo() ? waveforms.rowOf(sound.solo()) : row;
            frame.ink(frame.palette().waveform, 1);
            if (decoded == null || decoded.rows().isEmpty()) {
                peaks(waveforms.rows().get(measured), middle);
            } else if (decoded.rate() * perPixel >= 2) {
                columns(decoded, decoded.rows().get(row), middle);
            } else {
                line(decoded, decoded.rows().get(row), middle);
            }
            if (rowHeight >= 11) {
                frame.tag(waveforms.label(measured), left, middle);
            }
        }
        String problem = sound.analysis().detail().samples().problem();
        if (close && !problem.isEmpty()) {
            frame.tag("Shown coarsely: " + problem, left + 24, frame.geometry().waveformBottom() - 9);
        }
    }

    private SoundDetail.@Nullable Decoded decoded(Runnable repaint) {
        LatestAnswer<SoundDetail.Stretch, SoundDetail.Decoded> samples =
                sound.analysis().detail().samples();
        SoundDetail.Decoded held = samples.answer();
        if (held != null && held.stretch().covers(sound.stretch(sound.span()))) {
            return held;
        }
        double margin = Math.max(MARGIN_SECONDS, sound.span().length());
        samples.ask(
                sound.stretch(new TimeRange(
                        sound.span().start() - margin, sound.span().end() + margin)),
                repaint);
        return null;
    }

    private void peaks(Waveform waveform, double middle) {
        double unit = waveform.loudest();
        for (double x = left; x < right; x++) {
            double from = columnStart(x);
            bar(x, middle, unit * waveform.low(from, from + perPixel), unit * waveform.high(from, from + perPixel));
        }
    }

    /** Each column takes in the first sample of the next, so that they join. */
    private void columns(SoundDetail.Decoded decoded, float[] samples, double middle) {
        for (double x = left; x < right; x++) {
            double from = (columnStart(x) - decoded.start()) * decoded.rate();
            int last = Math.min(samples.length - 1, (int) (from + perPixel * decoded.rate()));
            int first = Math.max(0, Math.min(last, (int) from));
            float low = samples[first];
            float high = low;
            for (int i = first + 1; i <= last; i++) {
                float sample = samples[i];
                low = sample < low ? sample : low;
                high = sample > high ? sample : high;
            }
            bar(x, middle, low, high);
        }
    }

    private void line(SoundDetail.Decoded decoded, float[] samples, double middle) {
        CanvasRenderingContext2D canvas = frame.canvas();
        int first = Math.max(0, (int) ((sound.span().start() - decoded.start()) * decoded.rate()));
        int last = Math.min(samples.length - 1, (int) ((sound.span().end() - decoded.start()) * decoded.rate()) + 1);
        boolean dotted = 1 / (decoded.rate() * perPixel) >= DOT_PIXELS;
        frame.ink(frame.palette().line, 1);
        canvas.fillRect(left, middle, right - left, 1);
        frame.ink(frame.palette().waveform, 1);
        canvas.beginPath();
        for (int i = first; i <= last; i++) {
            double x = frame.view().x(sound.origin() + decoded.start() + i / decoded.rate());
            double y = middle + 0.5 - height(samples[i]);
            canvas.lineTo(x, y);
            if (dotted) {
                canvas.fillRect(x - 1.5, y - 1.5, 3, 3);
            }
        }
        frame.stroke(frame.palette().waveform, 1, 1.25);
    }

    /** Columns keep to a grid of time, so that the shape does not shimmer as it scrolls. */
    private double columnStart(double x) {
        return TimelineFrame.whole((frame.view().time(x) - sound.origin()) / perPixel) * perPixel;
    }

    private void bar(double x, double middle, double low, double high) {
        double up = TimelineFrame.whole(height(high));
        frame.canvas().fillRect(x, middle - up, 1, up - TimelineFrame.whole(height(low)) + 1);
    }

    private double height(double sample) {
        double height = sample * scale;
        return height > reach ? reach : height < -reach ? -reach : height;
    }
}
