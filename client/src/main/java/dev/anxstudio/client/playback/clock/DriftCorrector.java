package dev.anxstudio.client.playback.clock;

import dev.anxstudio.client.playback.Playable;

/** Keeps one medium at the time that a clock asks of it. Times are seconds on the medium's own axis. */
public final class DriftCorrector {
    /** The slowest rate that browsers play at. */
    public static final double MIN_RATE = 0.0625;

    private static final double MAX_RATE = 16;

    /** A seek for a still frame aims this far into it, since browsers round times down to microseconds. */
    private static final double INTO_FRAME_SECONDS = 0.0002;

    /** A follower changes its rate from this drift on, and until it is within a third of it. */
    private static final double FOLLOWER_DRIFT_SECONDS = 0.009;

    /** A new rate takes effect only after the sound that is already buffered, so a quicker correction would overshoot. */
    private static final double CATCH_UP_SECONDS = 0.3;

    private static final double FOLLOWER_SEEK_SECONDS = 0.5;
    private static final double MAX_SEEK_AHEAD_SECONDS = 3;

    /** What matters more: the exact frame, or playback without audible seeks. */
    public enum Mode {
        /** For editing: every start, stop and jump is exact. */
        FRAME_ACCURATE(0, 0.2, 0),

        /** For viewing: small drift is made up by playing a little faster or slower. */
        SMOOTH(0.04, 0.4, 0.05);

        private final double ignoredDriftSeconds;
        private final double maxDriftSeconds;
        private final double rateCorrection;

        Mode(double ignoredDriftSeconds, double maxDriftSeconds, double rateCorrection) {
            this.ignoredDriftSeconds = ignoredDriftSeconds;
            this.maxDriftSeconds = maxDriftSeconds;
            this.rateCorrection = rateCorrection;
        }
    }

    private final Playable medium;
    private final Mode mode;

    /** The time last sought, until playing moves on from it. A seek that lands elsewhere is not repeated. */
    private double sought = Double.NaN;

    private boolean jumped = true;

    /** How far ahead a follower aims a seek, because the clock moves on meanwhile. */
    private double seekAhead;

    public DriftCorrector(Playable medium, Mode mode) {
        this.medium = medium;
        this.mode = mode;
    }

    /** Plays on from a time, and seeks only if the medium is too far from it. */
    public void play(double time, double speed) {
        sought = time == sought ? sought : Double.NaN;
        boolean exact = mode == Mode.FRAME_ACCURATE;
        jumped |= exact && medium.paused();
        double drift = seekIfFar(time, mode.maxDriftSeconds * (exact ? Math.max(1, speed) : 1));
        double correction = Math.abs(drift) > mode.ignoredDriftSeconds ? Math.signum(drift) * mode.rateCorrection : 0;
        playAt(speed * (1 - correction));
    }

    private void playAt(double wanted) {
        double rate = Math.max(MIN_RATE, Math.min(MAX_RATE, wanted));
        if (medium.rate() != rate) {
            medium.setRate(rate);
        }
        if (!medium.ended()) {
            medium.play();
        }
    }

    /** Plays within a frame of a time that another medium sets, by a rate that is the further off the greater the drift. */
    public void keepUp(double time, double speed) {
        double drift = medium.currentTime() - time;
        if (medium.seeking()) {
            return;
        }
        sought = Double.NaN;
        if (Math.abs(drift) > (jumped ? Mode.SMOOTH.ignoredDriftSeconds : FOLLOWER_SEEK_SECONDS) * Math.max(1, speed)) {
            seekAhead = jumped ? 0 : Math.max(0, Math.min(MAX_SEEK_AHEAD_SECONDS, seekAhead - drift));
            medium.seek(time + seekAhead);
            drift = 0;
        } else if (Math.abs(drift) < FOLLOWER_DRIFT_SECONDS) {
            seekAhead = 0;
        }
        jumped = false;
        boolean drifts = Math.abs(drift) > FOLLOWER_DRIFT_SECONDS / (medium.rate() == speed ? 1 : 3);
        // In whole hundredths, so that the rate does not change with every frame.
        double correction = drifts ? Math.floor(100 * drift / CATCH_UP_SECONDS + 0.5) / 100 : 0;
        playAt(Math.max(speed / 2, Math.min(speed * 1.5, speed - correction)));
    }

    /** Stands still at a time. For exact frames a seek waits for the one before it, so that scrubbing shows some. */
    public void hold(double time) {
        medium.pause();
        if (mode == Mode.SMOOTH) {
            seekIfFar(time, mode.maxDriftSeconds);
        } else if (time != sought && !medium.seeking()) {
            sought = time;
            medium.seek(time + INTO_FRAME_SECONDS);
        }
    }

    /** The next time does not continue the last, so drift is not tolerated. */
    public void clockJumped() {
        jumped = true;
        sought = medium.paused() ? sought : Double.NaN;
    }

    /** The medium has a new source, and is no longer where it was sent. */
    public void sourceChanged() {
        jumped = true;
        sought = Double.NaN;
    }

    /** Returns the drift that remains: positive if the medium is ahead. */
    private double seekIfFar(double time, double maxDrift) {
        double drift = medium.currentTime() - time;
        double allowed = jumped ? mode.ignoredDriftSeconds : maxDrift;
        jumped = false;
        if (Math.abs(drift) <= allowed || time == sought) {
            return drift;
        }
        sought = time;
        medium.seek(time);
        return 0;
    }
}
