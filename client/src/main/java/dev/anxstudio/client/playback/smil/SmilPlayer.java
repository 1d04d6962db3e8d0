package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.client.playback.clock.DriftCorrector;
import dev.anxstudio.client.playback.clock.MediaClock;
import dev.anxstudio.smil.MediaObject;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;

/**
 * A presentation as one medium. Its clock stands still while any active item is still loading.
 */
final class SmilPlayer implements Playable {
    /** A timer rather than animation frames, which stop in a hidden tab while the narration should not. */
    private static final int TICK_MS = 20;

    private static final int TIME_UPDATE_MS = 250;
    private static final int HAVE_ENOUGH_DATA = 4;

    private final SmilLoader loader;
    private final SmilViewport viewport;
    private final SmilBridge.Host host;
    private @Nullable Presentation presentation;
    private @Nullable ItemPlayers players;
    private final MediaClock clock =
            new MediaClock(() -> Performance.now(), () -> players == null ? List.of() : players.all());
    private SoundSettings sound = new SoundSettings(1, 1, false);
    private String error = "";
    private double timeUpdatedAt;
    private int timer;
    private boolean visual;
    private boolean playing;
    private boolean seeking;
    private boolean waiting = true;
    private boolean loaded;
    private boolean closed;

    SmilPlayer(SmilLoader loader, SmilViewport viewport, SmilBridge.Host host) {
        this.loader = loader;
        this.viewport = viewport;
        this.host = host;
        emit("loadstart");
        loader.load().then(this::begin, cause -> {
            error = String.valueOf(BrowserException.of(cause).getMessage());
            playing = false;
            emit("error");
        });
    }

    private void begin(Presentation scheduled) {
        if (closed) {
            return;
        }
        presentation = scheduled;
        for (ScheduledItem item : scheduled.items()) {
            visual |= item.media().kind() != MediaObject.Kind.AUDIO;
        }
        viewport.layOut(scheduled.layout());
        players = new ItemPlayers(scheduled, viewport, loader, host, this::onItemEvent);
        host.describe(SmilOutline.displayModel(scheduled));
        emit("durationchange");
        emit("loadedmetadata");
        tick();
    }

    @Override
    public void play() {
        if (!playing && error.isEmpty()) {
            if (ended()) {
                seek(0);
            }
            playing = true;
            waiting = true;
            timer = Window.setInterval(this::tick, TICK_MS);
            emit("play");
            tick();
        }
    }

    @Override
    public void pause() {
        if (playing) {
            playing = false;
            Window.clearInterval(timer);
            emit("pause");
            tick();
        }
    }

    @Override
    public void seek(double seconds) {
        clock.jumpTo(Math.max(0, presentation == null ? seconds : Math.min(seconds, endTime())));
        if (players != null) {
            waiting = true;
            seeking = true;
            emit("seeking");
            tick();
        }
    }

    private void tick() {
        if (players == null) {
            return;
        }
        double speed = playing ? Math.max(DriftCorrector.MIN_RATE, sound.rate()) : 0;
        clock.advance(waiting ? 0 : speed);
        clock.clamp(0, endTime());
        double time = clock.time();
        players.update(time, sound);
        clock.drive(time < endTime() ? speed : 0);
        setWaiting(clock.isStalled());
        double now = Performance.now();
        if (playing && time >= endTime() && !waiting) {
            reachEnd();
        } else if (playing && now - timeUpdatedAt >= TIME_UPDATE_MS) {
            timeUpdatedAt = now;
            emit("timeupdate");
        }
    }

    private void setWaiting(boolean stalled) {
        if (stalled != waiting && playing) {
            emit(stalled ? "waiting" : "playing");
        }
        waiting = stalled;
        if (!stalled && !loaded) {
            loaded = true;
            emit("loadeddata");
            emit("canplay");
        }
        if (!stalled && seeking) {
            seeking = false;
            emit("timeupdate");
            emit("seeked");
        }
    }

    private void reachEnd() {
        Rational loopStart = presentation == null ? null : presentation.loopStart();
        if (loopStart != null && loopStart.toDouble() < endTime()) {
            seek(loopStart.toDouble());
        } else {
            emit("timeupdate");
            pause();
            emit("ended");
        }
    }

    private void onItemEvent(String type) {
        if (type.equals("blocked")) {
            emit(type);
            pause();
        } else if (!playing) {
            tick();
        }
        if (type.equals("warning")) {
            emit(type);
        }
    }

    @Override
    public double currentTime() {
        return clock.time();
    }

    @Override
    public double startTime() {
        return 0;
    }

    @Override
    public double endTime() {
        return presentation == null ? Double.NaN : presentation.duration().toDouble();
    }

    @Override
    public double bufferedTime() {
        return clock.time();
    }

    @Override
    public boolean paused() {
        return !playing;
    }

    @Override
    public boolean ended() {
        return clock.time() >= endTime() && !playing;
    }

    @Override
    public boolean seeking() {
        return seeking;
    }

    @Override
    public int readyState() {
        return presentation == null ? 0 : waiting ? 1 : HAVE_ENOUGH_DATA;
    }

    @Override
    public double rate() {
        return sound.rate();
    }

    @Override
    public void setRate(double rate) {
        change(new SoundSettings(rate, sound.volume(), sound.muted()), "ratechange");
    }

    @Override
    public double volume() {
        return sound.volume();
    }

    @Override
    public void setVolume(double volume) {
        change(new SoundSettings(sound.rate(), volume, sound.muted()), "volumechange");
    }

    @Override
    public boolean muted() {
        return sound.muted();
    }

    @Override
    public void setMuted(boolean muted) {
        change(new SoundSettings(sound.rate(), sound.volume(), muted), "volumechange");
    }

    @Override
    public int videoWidth() {
        return presentation == null || !visual ? 0 : presentation.layout().width();
    }

    @Override
    public int videoHeight() {
        return presentation == null || !visual ? 0 : presentation.layout().height();
    }

    @Override
    public String error() {
        return error;
    }

    @Override
    public String warning() {
        return players == null ? "" : players.warning();
    }

    @Override
    public void close() {
        closed = true;
        Window.clearInterval(timer);
        loader.cancel();
        if (players != null) {
            players.close();
        }
        players = null;
        viewport.close();
    }

    private void change(SoundSettings changed, String event) {
        if (!changed.equals(sound)) {
            sound = changed;
            emit(event);
        }
    }

    private void emit(String type) {
        HostPage.soon(() -> {
            if (!closed) {
                host.event(type);
            }
        });
    }
}
