package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Signal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;

/**
 * The playhead. While a file plays under it, that file's clock leads and any others follow. Between files, without
 * media, and backwards, the page's clock moves it.
 */
public final class Transport {
    /** How far a file that follows may stray before it is put back. */
    private static final double MAX_DRIFT = 0.2;

    private static final double MAX_SHUTTLE = 8;

    private final ProjectMedia sources;
    private final Supplier<TimeRange> extent;
    private final Supplier<@Nullable TimeRange> focus;
    private final Signal moved = new Signal();
    private final Signal changed = new Signal();
    private final Redraw ticker = new Redraw(this::tick);

    private double position;
    private double rate = 1;

    /** Seconds of the recording for each second, negative for backwards; 0 when paused. */
    private double speed;

    private double lastTick;
    private boolean bounded;
    private boolean looping;
    private boolean muted;

    /** {@code focus} gives the stretch to loop, or to play alone. */
    Transport(ProjectMedia sources, Supplier<TimeRange> extent, Supplier<@Nullable TimeRange> focus) {
        this.sources = sources;
        this.extent = extent;
        this.focus = focus;
        position = extent.get().start();
        sources.onPlaybackEvent(this::heard);
    }

    /** Fires with each new position. */
    public Signal moved() {
        return moved;
    }

    /** Fires when it starts or stops, or a setting changes. */
    public Signal changed() {
        return changed;
    }

    public double position() {
        return position;
    }

    public boolean isPlaying() {
        return speed != 0;
    }

    /** The speed at which it is moving, or else at which it will play. */
    public double speed() {
        return isPlaying() ? speed : rate;
    }

    public boolean isLooping() {
        return looping;
    }

    public boolean isMuted() {
        return muted;
    }

    public void seek(double time) {
        bounded = false;
        jump(time);
    }

    public void play() {
        TimeRange limits = limits();
        run(rate, position >= limits.end() || position < limits.start() ? limits.start() : position);
    }

    /** Plays the marked stretch or the selected clips from their start, and stops or loops at their end. */
    public void playSelection() {
        bounded = true;
        run(rate, limits().start());
    }

    public void pause() {
        if (isPlaying()) {
            ProjectMedium lead = lead();
            stopAt(lead == null ? position : Math.min(lead.time(), limits().end()));
        }
    }

    /** Moves in a direction, 1 or -1, and twice as fast each time it is asked again. */
    public void shuttle(int direction) {
        bounded = false;
        run(direction * speed > 0 ? direction * Math.min(MAX_SHUTTLE, 2 * Math.abs(speed)) : direction, position);
    }

    public void step(int direction) {
        pause();
        seek(sources.step(position, direction));
    }

    public void setRate(double newRate) {
        rate = newRate;
        speed = isPlaying() ? rate : 0;
        changed.fire();
    }

    public void setLooping(boolean loop) {
        looping = loop;
        changed.fire();
    }

    public void setMuted(boolean mute) {
        muted = mute;
        changed.fire();
    }

    /** Keeps the playhead inside the recording after that has changed. */
    void settle() {
        position = extent.get().clamp(position);
        drive(MAX_DRIFT);
    }

    private TimeRange limits() {
        TimeRange chosen = bounded || looping ? focus.get() : null;
        return chosen == null || chosen.length() == 0 ? extent.get() : chosen;
    }

    private void run(double newSpeed, double from) {
        speed = newSpeed;
        if (from == position) {
            lastTick = Performance.now();
            drive(MAX_DRIFT);
        } else {
            jump(from);
        }
        ticker.request();
        changed.fire();
    }

    private void stopAt(double time) {
        speed = 0;
        bounded = false;
        jump(time);
        changed.fire();
    }

    private void jump(double time) {
        position = extent.get().clamp(time);
        lastTick = Performance.now();
        drive(0);
        moved.fire();
    }

    private void tick() {
        if (!isPlaying()) {
            return;
        }
        ticker.request();
        ProjectMedium lead = lead();
        double now = Performance.now();
        double next = lead == null ? position + speed * (now - lastTick) / 1000 : Math.max(position, lead.time());
        lastTick = now;
        TimeRange limits = limits();
        if (speed > 0 && next >= limits.end() && looping) {
            jump(limits.start());
        } else if (speed > 0 ? next >= limits.end() : next <= extent.get().start()) {
            stopAt(speed > 0 ? limits.end() : next);
        } else {
            position = next;
            drive(MAX_DRIFT * Math.max(1, speed));
            moved.fire();
        }
    }

    private @Nullable ProjectMedium lead() {
        for (ProjectMedium source : sources.all()) {
            if (speed > 0 && source.canPlay(position)) {
                return source;
            }
        }
        return null;
    }

    private void drive(double tolerance) {
        for (ProjectMedium source : sources.all()) {
            if (speed > 0 && source.canPlay(position)) {
                source.play(position, tolerance, speed, muted);
            } else {
                source.hold(position);
            }
        }
    }

    private void heard(ProjectMedium source, String event) {
        switch (event) {
            case "loadedmetadata" -> {
                source.forgetPosition();
                drive(0);
            }
            case "seeked" -> {
                if (speed <= 0) {
                    drive(0);
                }
            }
            // A tab in the background gets no frames, but still these.
            case "timeupdate", "ended" -> tick();
            case "blocked" -> pause();
            case "error", "warning", "loadeddata" -> sources.changed().fire();
            default -> {}
        }
    }
}
