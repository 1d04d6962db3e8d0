package dev.anxstudio.client.studio.session;

/** The playhead in a recording that is still being made. The {@link Transport} takes its time from here, not from a clock. */
public interface LivePlayhead {
    /** The time of what the user sees and hears now. */
    double position();

    /** False if it is bound to the present, as that of a capture is. */
    default boolean canMove() {
        return false;
    }

    default void seek(double time) {}
}
