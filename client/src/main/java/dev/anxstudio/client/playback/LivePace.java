package dev.anxstudio.client.playback;

import java.util.ArrayList;
import java.util.List;

/** Watches how a stream arrives and how much of it is in hand, over the last few seconds. All times are seconds. */
final class LivePace {
    /** Several of the bursts in which media arrives. */
    private static final double WINDOW = 3;

    /** If there is always more than this in hand, the delay is longer than it need be. */
    private static final double AMPLE = 0.8;

    private static final double ENOUGH = 0.5;
    private static final double CATCH_UP_RATE = 1.1;

    private record Sample(double clock, double arrived, double inHand) {}

    private final List<Sample> samples = new ArrayList<>();
    private boolean catchingUp;

    /** {@code arrived} is the end of the media so far, and {@code position} the playhead. */
    void observe(double clock, double arrived, double position) {
        samples.add(new Sample(clock, arrived, arrived - position));
        while (samples.size() > 2 && samples.get(1).clock <= clock - WINDOW) {
            samples.remove(0);
        }
        double least = Double.POSITIVE_INFINITY;
        for (Sample sample : samples) {
            least = Math.min(least, sample.inHand);
        }
        catchingUp = isKnown() && least > (catchingUp ? ENOUGH : AMPLE);
    }

    /** Whether it has watched for long enough to tell. */
    boolean isKnown() {
        return span() >= WINDOW;
    }

    /** The speed that brings the playhead as near to the present as it can be without stalling. */
    double rate() {
        return catchingUp ? CATCH_UP_RATE : 1;
    }

    /** Whether media comes at about the speed that it is played, unlike a backlog or a file of unstated length. */
    boolean isRealTime() {
        if (!isKnown()) {
            return false;
        }
        double speed = (samples.get(samples.size() - 1).arrived - samples.get(0).arrived) / span();
        return speed > 0.4 && speed < 1.6;
    }

    private double span() {
        return samples.isEmpty() ? 0 : samples.get(samples.size() - 1).clock - samples.get(0).clock;
    }
}
