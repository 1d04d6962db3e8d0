package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.playback.clock.TimeSource;

/** How much an encoder has recorded: the time for which it has run, less its pauses. */
final class CaptureClock {
    private final TimeSource realTime;
    private double earlierMillis;
    private double resumedAtMillis;
    private boolean running;

    CaptureClock(TimeSource realTime) {
        this.realTime = realTime;
    }

    double seconds() {
        return (earlierMillis + (running ? realTime.millis() - resumedAtMillis : 0)) / 1000;
    }

    boolean isRunning() {
        return running;
    }

    void setRunning(boolean run) {
        earlierMillis = 1000 * seconds();
        resumedAtMillis = realTime.millis();
        running = run;
    }
}
