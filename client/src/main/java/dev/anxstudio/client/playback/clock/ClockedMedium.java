package dev.anxstudio.client.playback.clock;

/** A medium that a {@link MediaClock} drives. Times are seconds on the clock's axis; the medium applies its offset. */
public interface ClockedMedium {

    /** How far it has played; NaN if it cannot lead the clock, which reads {@code clockTime}. */
    double playedTime(double clockTime);

    /** Whether the other media have to wait while this one loads. */
    boolean isStalled(double clockTime);

    /** Plays on from a time at a positive speed, or stands at that time if the speed is 0. */
    void follow(double clockTime, double speed);

    /** Plays on from a time at a positive speed while another medium leads the clock. */
    default void keepUp(double clockTime, double speed) {
        follow(clockTime, speed);
    }

    /** The clock was set, so the next time to follow does not continue the last. */
    void clockJumped();
}
