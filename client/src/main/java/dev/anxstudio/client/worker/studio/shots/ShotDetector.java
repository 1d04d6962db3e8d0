package dev.anxstudio.client.worker.studio.shots;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first frame of each shot, in one pass and with a few seconds of frames in memory.
 *
 * <ul>
 *   <li>A cut is a change between two frames that stands out from the changes around it, and that lasts: after a flash
 *       the picture comes back.
 *   <li>A dissolve is a frame that is an even mix of two unrelated frames, one before it and one after.
 *   <li>A fade is a blank stretch between two unrelated pictures. The new shot begins where the blank ends.
 * </ul>
 */
public final class ShotDetector {
    /** The size in pixels to which frames are scaled, whatever their shape. */
    public static final int WIDTH = FrameSignature.COLUMNS * FrameSignature.CELL;

    public static final int HEIGHT = FrameSignature.ROWS * FrameSignature.CELL;

    /** A strength of 1 is just enough at the usual sensitivity. Less than this is not reported. */
    public static final double WEAKEST = 0.7;

    /** A cut changes this many times as much as the frames around it do, with {@link #NOISE} added to theirs. */
    private static final double CUT_RATIO = 1.42;

    private static final double NOISE = 0.085;
    private static final double SURROUNDING_SECONDS = 0.4;
    private static final double SHORTEST_SHOT_SECONDS = 0.1;
    private static final double[] FLASH_SECONDS = {0.04, 0.08, 0.16, 0.26};

    /** The distance from which two frames are taken to be of different shots, however far apart in time. */
    private static final double UNRELATED = 0.33;

    private static final double[] HALF_DISSOLVE_SECONDS = {0.2, 0.45, 1};
    private static final double WORST_MIX = 0.45;
    private static final double USUAL_MIX = 0.25;
    private static final double TRANSITION_SECONDS = 1;

    /** Contrasts: below the first a frame is blank, and from the second on it clearly has a picture. */
    private static final double BLANK = 2.5;

    private static final double CLEAR = 8;

    /** No judgement looks further than this from its frame. */
    private static final double WINDOW_SECONDS = 2.1;

    private final Receiver receiver;
    private final List<Frame> frames = new ArrayList<>();
    private int judged;
    private double lastBoundary = Double.NEGATIVE_INFINITY;
    private @Nullable FrameSignature lastClear;

    /** Is given the possible starts of shots, in order. */
    public interface Receiver {
        void accept(double seconds, double strength);
    }

    public ShotDetector(Receiver receiver) {
        this.receiver = receiver;
    }

    /** Takes the next frame: red, green, blue and alpha for {@link #WIDTH} by {@link #HEIGHT} pixels. */
    public void add(double seconds, byte[] rgba) {
        if (!frames.isEmpty() && seconds <= time(frames.size() - 1)) {
            return;
        }
        frames.add(new Frame(seconds, new FrameSignature(rgba)));
        while (time(judged) < seconds - WINDOW_SECONDS) {
            judge(judged++);
        }
        for (; time(judged) - WINDOW_SECONDS > time(Math.min(1, judged)); judged--) {
            frames.remove(0);
        }
    }

    /** Judges the last frames. */
    public void finish() {
        while (judged < frames.size()) {
            judge(judged++);
        }
    }

    private void judge(int index) {
        double strength = cut(index);
        double gradual = Math.max(fade(index), dissolve(index));
        if (gradual > strength && time(index) - lastBoundary > TRANSITION_SECONDS && !cutFollows(index)) {
            strength = gradual;
        }
        if (strength >= WEAKEST && time(index) - time(0) >= SHORTEST_SHOT_SECONDS) {
            receiver.accept(time(index), strength);
        }
        lastBoundary = strength >= 1 ? time(index) : lastBoundary;
        lastClear = picture(index).contrast() >= CLEAR ? picture(index) : lastClear;
    }

    private boolean cutFollows(int index) {
        for (int later = index + 1; isWithin(later, index, TRANSITION_SECONDS / 2); later++) {
            if (cut(later) >= 1) {
                return true;
            }
        }
        return false;
    }

    private double cut(int index) {
        if (endsFadeOut(index)) {
            return 0;
        }
        double change = change(index);
        for (int side = -1; side <= 1; side += 2) {
            for (int other = index + side; isWithin(other, index, SHORTEST_SHOT_SECONDS); other += side) {
                if (change(other) > change || (change(other) == change && side < 0)) {
                    return 0;
                }
            }
        }
        double before = usualChange(index, -1);
        double after = usualChange(index, 1);
        // The livelier side counts double, or the start of a sudden movement would be a cut.
        return change / ((before + after + Math.max(before, after)) / 3 + NOISE) / CUT_RATIO;
    }

    /** The last steps into a blank are large beside the little contrast that is left. */
    private boolean endsFadeOut(int index) {
        return index > 0
                && picture(index).contrast() < BLANK
                && 2 * picture(index - 1).contrast()
                        < picture(nearest(index - 1, -SURROUNDING_SECONDS)).contrast()
                && picture(index - 1).contrast() < CLEAR
                && picture(index - 1).contrast() > picture(index).contrast();
    }

    /** The second largest on one side. The largest may be another cut, and repeated frames would lower a mean. */
    private double usualChange(int index, int side) {
        double largest = 0;
        double second = 0;
        for (int other = index + side; isWithin(other, index, SURROUNDING_SECONDS); other += side) {
            second = Math.max(second, Math.min(largest, change(other)));
            largest = Math.max(largest, change(other));
        }
        return second;
    }

    /** How much the picture changes for good at a frame: the least distance between frames on either side of its start. */
    private double change(int index) {
        Frame frame = frames.get(index);
        if (Double.isNaN(frame.change)) {
            frame.change = step(index);
            // Steady movement is no flash, and to look further for each of its frames would cost much.
            double steady = Math.min(step(index - 1), step(index + 1)) + NOISE;
            for (int i = 0; i < FLASH_SECONDS.length && frame.change > steady; i++) {
                FrameSignature before = picture(nearest(index - 1, -FLASH_SECONDS[i]));
                FrameSignature after = picture(nearest(index, FLASH_SECONDS[i]));
                double least = Math.min(picture(index - 1).distance(after), before.distance(frame.picture));
                frame.change = Math.min(frame.change, Math.min(least, before.distance(after)));
            }
        }
        return frame.change;
    }

    /** The distance from the frame before. */
    private double step(int index) {
        if (!exists(index - 1) || !exists(index)) {
            return 0;
        }
        Frame frame = frames.get(index);
        if (Double.isNaN(frame.step)) {
            frame.step = picture(index - 1).distance(frame.picture);
        }
        return frame.step;
    }

    private double dissolve(int index) {
        double mix = mix(index);
        for (int side = -1; side <= 1 && mix >= WEAKEST; side += 2) {
            for (int other = index + side; isWithin(other, index, TRANSITION_SECONDS); other += side) {
                if (mix(other) > mix) {
                    return 0;
                }
            }
        }
        // A flash can happen to look like a mix, but it does not come gradually.
        return mix >= WEAKEST && index > 0 && picture(index - 1).shapeDistance(picture(index)) < UNRELATED ? mix : 0;
    }

    /** The strength of the best dissolve that has this frame in its middle. */
    private double mix(int index) {
        Frame frame = frames.get(index);
        if (Double.isNaN(frame.mix)) {
            frame.mix = 0;
            for (double half : HALF_DISSOLVE_SECONDS) {
                FrameSignature before = picture(nearest(index, -half));
                FrameSignature after = picture(nearest(index, half));
                double evenness = (WORST_MIX - frame.picture.errorAsMixOf(before, after)) / (WORST_MIX - USUAL_MIX);
                if (evenness >= WEAKEST && isClear(nearest(index, -half), nearest(index, half))) {
                    double apart = before.shapeDistance(after) / UNRELATED;
                    double weaker = Math.min(evenness, apart);
                    frame.mix = Math.max(frame.mix, weaker < 1 ? weaker : evenness * apart);
                }
            }
        }
        return frame.mix;
    }

    private boolean isClear(int first, int last) {
        return frames.subList(first, last + 1).stream().allMatch(frame -> frame.picture.contrast() >= CLEAR);
    }

    private double fade(int index) {
        if (lastClear == null || index == 0 || picture(index - 1).contrast() >= BLANK) {
            return 0;
        }
        for (int later = index;
                isWithin(later, index, WINDOW_SECONDS) && picture(later).contrast() >= BLANK;
                later++) {
            if (picture(later).contrast() >= CLEAR) {
                FrameSignature settled = picture(nearest(later, FLASH_SECONDS[FLASH_SECONDS.length - 1]));
                return Math.min(lastClear.distance(picture(later)), lastClear.distance(settled)) / UNRELATED;
            }
        }
        return 0;
    }

    /** The frame that is nearest to some seconds after another, or before it if they are negative. */
    private int nearest(int index, double seconds) {
        int side = seconds < 0 ? -1 : 1;
        double wanted = time(index) + seconds;
        int found = index;
        while (exists(found + side) && Math.abs(time(found + side) - wanted) < Math.abs(time(found) - wanted)) {
            found += side;
        }
        return found;
    }

    private boolean isWithin(int other, int index, double seconds) {
        return exists(other) && Math.abs(time(other) - time(index)) < seconds;
    }

    private boolean exists(int index) {
        return index >= 0 && index < frames.size();
    }

    private double time(int index) {
        return frames.get(index).seconds;
    }

    private FrameSignature picture(int index) {
        return frames.get(index).picture;
    }

    /** Its measures are not a number until they are first needed. */
    private static final class Frame {
        final double seconds;
        final FrameSignature picture;
        double step = Double.NaN;
        double change = Double.NaN;
        double mix = Double.NaN;

        Frame(double seconds, FrameSignature picture) {
            this.seconds = seconds;
            this.picture = picture;
        }
    }
}
