package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.playback.clock.MediaClock;
import dev.anxstudio.client.playback.clock.TimeSource;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Signal;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The studio's playback controls: play, pause, seek, shuttle and loop, over the clock of the project's media. */
public final class Transport {
    private static final double MAX_SHUTTLE = 8;

    /** One that takes longer to seek, as over a slow network, joins the others when it can. */
    private static final double MAX_WAIT_MS = 4000;

    /** A live playhead moves on between two readings, and pausing must not seek for that. */
    private static final double SAME_TIME_SECONDS = 0.005;

    private final TransportMedia media;
    private final MediaClock clock;
    private final TimeSource realTime;
    private final Supplier<TimeRange> extent;
    private final Supplier<@Nullable TimeRange> focus;
    private final Signal moved = new Signal();
    private final Signal changed = new Signal();
    private final Redraw ticker;

    private double rate = 1;

    /** Seconds of the recording for each second, negative for backwards; 0 when paused. */
    private double speed;

    /** Until when several media may stand still so as to start together; 0 once they play. */
    private double waitUntilMillis;

    private boolean bounded;
    private boolean looping;
    private boolean muted;
    private @Nullable LivePlayhead live;

    /** {@code focus} gives the stretch to loop, or to play alone. */
    Transport(TransportMedia media, Supplier<TimeRange> extent, Supplier<@Nullable TimeRange> focus) {
        this(media, extent, focus, () -> System.nanoTime() / 1e6, Redraw::beforeNextFrame);
    }

    /** {@code frames} runs a task before the next animation frame. */
    Transport(
            TransportMedia media,
            Supplier<TimeRange> extent,
            Supplier<@Nullable TimeRange> focus,
            TimeSource realTime,
            Consumer<Runnable> frames) {
        this.media = media;
        this.realTime = realTime;
        this.extent = extent;
        this.focus = focus;
        ticker = new Redraw(this::tick, frames);
        clock = new MediaClock(realTime, media::clocked);
        clock.jumpTo(extent.get().start());
        media.onPlaybackEvent(this::onMediaEvent);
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
        return live == null ? clock.time() : live.position();
    }

    /** Takes the time from a recording that is still being made; null goes back to the project's files. */
    public void follow(@Nullable LivePlayhead playhead) {
        pause();
        live = playhead;
        clock.jumpTo(extent.get().start());
        drive();
        ticker.request();
        moved.fire();
        changed.fire();
    }

    public boolean isPlaying() {
        return speed != 0;
    }

    /** The speed at which it is moving, or else at which it will play. */
    public double speed() {
        return isPlaying() ? speed : rate;
    }

    /** The speed at which it plays, whatever a shuttle is doing. */
    double rate() {
        return rate;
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
        double position = position();
        run(rate, position >= limits.end() || position < limits.start() ? limits.start() : position);
    }

    /** Plays the marked stretch or the selected clips from their start, and stops or loops at their end. */
    public void playSelection() {
        bounded = true;
        run(rate, limits().start());
    }

    public void pause() {
        if (isPlaying()) {
            double played = speed > 0 && live == null && !isWaiting() ? clock.leaderTime() : Double.NaN;
            stopAt(Double.isNaN(played) ? position() : Math.min(played, limits().end()));
        }
    }

    /** Moves in a direction, 1 or -1, and twice as fast each time it is asked again. */
    public void shuttle(int direction) {
        bounded = false;
        run(direction * speed > 0 ? direction * Math.min(MAX_SHUTTLE, 2 * Math.abs(speed)) : direction, position());
    }

    public void step(int direction) {
        pause();
        seek(media.step(position(), direction));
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
        clock.clamp(extent.get().start(), extent.get().end());
        drive();
    }

    /** Puts all media at the playhead again, after they have moved or others are to play. */
    void realign() {
        jump(position());
    }

    private boolean isWaiting() {
        return speed > 0 && waitUntilMillis > 0;
    }

    private void startTogether() {
        waitUntilMillis = media.areSeveralAt(position()) ? realTime.millis() + MAX_WAIT_MS : 0;
        drive();
    }

    private TimeRange limits() {
        TimeRange chosen = bounded || looping ? focus.get() : null;
        return chosen == null || chosen.length() == 0 ? extent.get() : chosen;
    }

    private void run(double newSpeed, double from) {
        if (live != null && !live.canMove()) {
            return;
        }
        speed = newSpeed;
        if (from == position()) {
            // The time spent paused does not count.
            clock.advance(0);
            startTogether();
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
        if (live != null && Math.abs(time - live.position()) > SAME_TIME_SECONDS) {
            live.seek(time);
        }
        clock.jumpTo(extent.get().clamp(time));
        startTogether();
        moved.fire();
    }

    private void tick() {
        if (live != null && !isPlaying()) {
            ticker.request();
            if (live.position() != clock.time()) {
                clock.jumpTo(live.position());
                moved.fire();
            }
        }
        if (!isPlaying()) {
            return;
        }
        ticker.request();
        clock.advance(isWaiting() ? 0 : speed);
        double next = position();
        TimeRange limits = limits();
        if (speed > 0 && next >= limits.end() && looping) {
            jump(limits.start());
        } else if (speed > 0 ? next >= limits.end() : next <= extent.get().start()) {
            stopAt(speed > 0 ? limits.end() : next);
        } else {
            drive();
            moved.fire();
        }
    }

    private void drive() {
        media.setMuted(muted);
        if (isWaiting()) {
            clock.drive(0);
            if (media.isSeekingAt(position()) && realTime.millis() < waitUntilMillis) {
                return;
            }
            waitUntilMillis = 0;
        }
        clock.drive(live == null ? speed : 0);
    }

    private void onMediaEvent(String event) {
        switch (event) {
            case "loadedmetadata" -> {
                clock.jumpTo(position());
                drive();
            }
            case "seeked" -> {
                if (speed <= 0) {
                    drive();
                }
            }
            // A tab in the background gets no frames, but still these.
            case "timeupdate", "ended" -> tick();
            case "blocked" -> pause();
            default -> {}
        }
    }
}
