package dev.anxstudio.client.playback.clock;

/** A medium that records what a clock last asked of it. It leads once a test says how far it has played. */
public final class FakeClockedMedium implements ClockedMedium {
    public double played = Double.NaN;
    public boolean stalled;
    public double time = Double.NaN;
    public double speed;
    public int jumps;

    @Override
    public double playedTime(double clockTime) {
        return played;
    }

    @Override
    public boolean isStalled(double clockTime) {
        return stalled;
    }

    @Override
    public void follow(double clockTime, double newSpeed) {
        time = clockTime;
        speed = newSpeed;
    }

    @Override
    public void clockJumped() {
        jumps++;
    }
}
