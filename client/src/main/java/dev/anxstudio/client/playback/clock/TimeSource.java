package dev.anxstudio.client.playback.clock;

/** Real time, such as {@code performance.now()} gives. */
@FunctionalInterface
public interface TimeSource {

    /** Milliseconds since any fixed moment. */
    double millis();
}
