package dev.anxstudio.client.playback.clock;

import java.util.List;
import java.util.function.Supplier;

/**
 * The common time of several media, in seconds. The first medium that is playing leads, and the others follow. Where
 * none is, and backwards, real time moves it. Its owner calls {@link #advance} and then {@link #drive} on each tick.
 *
 * <p>A speed is seconds of the clock for each real second: negative for backwards, 0 for standing still.
 */
public final class MediaClock {
    private final TimeSource realTime;
    private final Supplier<List<? extends ClockedMedium>> media;
    private double time;
    private double advancedAtMillis;

    /** {@code media} gives the media of the moment, in the order in which they may lead. */
    public MediaClock(TimeSource realTime, Supplier<List<? extends ClockedMedium>> media) {
        this.realTime = realTime;
        this.media = media;
    }

    public double time() {
        return time;
    }

    /** Sets the time. The next {@link #drive} takes the media there, however near they are. */
    public void jumpTo(double newTime) {
        time = newTime;
        advancedAtMillis = realTime.millis();
        for (ClockedMedium medium : media.get()) {
            medium.clockJumped();
        }
    }

    /** Keeps the time within bounds. To the media this is drift, not a jump. */
    public void clamp(double start, double end) {
        time = Math.max(start, Math.min(end, time));
    }

    /** Moves on by what has passed since the last advance or jump. A leader that lags never turns the clock back. */
    public void advance(double speed) {
        double now = realTime.millis();
        double led = speed > 0 ? leaderTime() : Double.NaN;
        time = Double.isNaN(led) ? time + speed * (now - advancedAtMillis) / 1000 : Math.max(time, led);
        advancedAtMillis = now;
    }

    /** How far the leading medium has played; NaN if none leads. */
    public double leaderTime() {
        for (ClockedMedium medium : media.get()) {
            double played = medium.playedTime(time);
            if (!Double.isNaN(played)) {
                return played;
            }
        }
        return Double.NaN;
    }

    /** Whether a medium is still loading what belongs to the present time. */
    public boolean isStalled() {
        for (ClockedMedium medium : media.get()) {
            if (medium.isStalled(time)) {
                return true;
            }
        }
        return false;
    }

    /** Has every medium follow the present time. Media cannot play backwards, so then they show still frames. */
    public void drive(double speed) {
        boolean stalled = isStalled();
        boolean led = false;
        for (ClockedMedium medium : media.get()) {
            // A stalled medium stays playing, or it would never ask for more data.
            boolean plays = speed > 0 && (!stalled || medium.isStalled(time));
            if (plays && led) {
                medium.keepUp(time, speed);
            } else {
                medium.follow(time, plays ? speed : 0);
                led = led || (plays && !Double.isNaN(medium.playedTime(time)));
            }
        }
    }
}
