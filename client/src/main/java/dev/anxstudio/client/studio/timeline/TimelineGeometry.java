package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The timeline's vertical layout, in pixels from the top of its canvas.
 *
 * @param height the canvas's
 * @param scroll how far the lanes are scrolled up under the waveform
 * @param tracks how many there are, with those folded away, so that folding leaves the waveform as it is
 * @param spectrogram whether one lies between the waveform and the lanes
 * @param thumbnails whether a strip of them lies between the ruler and the waveform
 */
public record TimelineGeometry(
        List<Lane> lanes, double height, double scroll, int tracks, boolean spectrogram, boolean thumbnails) {
    static final double RULER = 24;
    static final double ROW = 34;
    static final double THUMBNAILS = 45;

    private static final double HIDDEN_LANE = 27;
    private static final double PADDING = 3;
    private static final int FEW_TRACKS = 5;

    /** Where the sound ends. */
    public double lanesTop() {
        return waveformBottom() + (spectrogram ? Math.rint(Math.min(400, 0.42 * height)) : 0);
    }

    double waveformTop() {
        return RULER + (thumbnails ? THUMBNAILS : 0);
    }

    /** Where the waveform ends. Above many tracks it gives up the room that they lack. */
    double waveformBottom() {
        double usual =
                Math.max(spectrogram ? 36 : 48, Math.min(150, (spectrogram || thumbnails ? 0.18 : 0.28) * height));
        double spare = height - waveformTop() - tracks * (ROW + PADDING);
        return waveformTop() + Math.rint(tracks <= FEW_TRACKS ? usual : Math.min(usual, Math.max(64, spare)));
    }

    static double heightOf(Lane lane) {
        return lane.isHidden() ? HIDDEN_LANE : lane.rows() * (ROW - PADDING) + 2 * PADDING;
    }

    public double top(String track) {
        double top = lanesTop() - scroll;
        for (Lane lane : lanes) {
            if (lane.name().equals(track)) {
                break;
            }
            top += heightOf(lane);
        }
        return top;
    }

    /** The top of a clip in a row of a lane whose top is given. */
    public static double clipTop(double laneTop, int row) {
        return laneTop + PADDING + row * (ROW - PADDING);
    }

    public static double clipHeight() {
        return ROW - PADDING - 1;
    }

    /** The lane at a height, unless it is hidden or there is none. */
    @Nullable
    Lane laneAt(double y) {
        double top = lanesTop() - scroll;
        for (Lane lane : lanes) {
            if (y >= Math.max(top, lanesTop()) && y < top + heightOf(lane)) {
                return lane.isHidden() ? null : lane;
            }
            top += heightOf(lane);
        }
        return null;
    }

    /** The clip at a point, or else one that is within {@code slack} seconds of it. */
    @Nullable
    PlacedClip clipAt(double time, double y, double slack) {
        Lane lane = laneAt(y);
        if (lane == null) {
            return null;
        }
        int row = (int) Math.min(lane.rows() - 1, Math.max(0, (y - top(lane.name()) - PADDING) / (ROW - PADDING)));
        PlacedClip found = null;
        for (PlacedClip clip : lane.within(new TimeRange(time - slack, time + slack))) {
            if (clip.row() == row && (found == null || clip.span().contains(time))) {
                found = clip;
            }
        }
        return found;
    }
}
