package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.smil.MediaObject;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;

/**
 * A presentation as one medium. Its clock follows playing audio or video where there is some and the wall clock where
 * there is none, and stands still while anything that is due is still loading.
 */
final class SmilPlayer implements Playable {
    /** A timer rather than animation frames, which stop in a hidden tab while the narration should not. */
    private static final int TICK_MS = 20;

    private static final int TIME_UPDATE_MS = 250;
    private static final int HAVE_ENOUGH_DATA = 4;

    private final SmilLoader loader;
    private final SmilViewport viewport;
    private final SmilBridge.Host host;
    private @Nullable Presentation show;
    private @Nullable ItemPlayers players;
    private SoundSettings sound = new SoundSettings(1, 1, false);
    private String error = "";
    private double time;
    private double tickedAt;
    private double announcedAt;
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
        show = scheduled;
        for (ScheduledItem item : scheduled.items()) {
            visual |= item.media().kind() != MediaObject.Kind.AUDIO;
        }
        viewport.lay(scheduled.layout());
        players = new ItemPlayers(scheduled, viewport, loader, host, this::heard);
        host.describe(SmilOutline.sheet(scheduled));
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
        time = Math.max(0, show == null ? seconds : Math.min(seconds, endTime()));
        if (players != null) {
            players.displace();
            waiting = true;
            seeking = true;
            emit("seeking");
            tick();
        }
    }

    private void tick() {
        ItemPlayers actors = players;
        if (actors == null) {
            return;
        }
        double now = Performance.now();
        if (playing && !waiting) {
            double heard = actors.clock();
            time = Double.isNaN(heard) ? time + (now - tickedAt) / 1000 * sound.rate() : Math.max(time, heard);
            time = Math.min(time, endTime());
        }
        tickedAt = now;
        actors.perform(time, playing && time < endTime(), sound);
        settle(actors.isLate(time));
        if (playing && time >= endTime() && !waiting) {
            reachEnd();
        } else if (playing && now - announcedAt >= TIME_UPDATE_MS) {
            announcedAt = now;
            emit("timeupdate");
        }
    }

    private void settle(boolean late) {
        if (late != waiting && playing) {
            emit(late ? "waiting" : "playing");
        }
        waiting = late;
        if (!late && !loaded) {
            loaded = true;
            emit("loadeddata");
            emit("canplay");
        }
        if (!late && seeking) {
            seeking = false;
            emit("timeupdate");
            emit("seeked");
        }
    }

    private void reachEnd() {
        Rational loopStart = show == null ? null : show.loopStart();
        if (loopStart != null && loopStart.toDouble() < endTime()) {
            seek(loopStart.toDouble());
        } else {
            emit("timeupdate");
            pause();
            emit("ended");
        }
    }

    private void heard(String type) {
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
        return time;
    }

    @Override
    public double startTime() {
        return 0;
    }

    @Override
    public double endTime() {
        return show == null ? Double.NaN : show.duration().toDouble();
    }

    @Override
    public double bufferedTime() {
        return time;
    }

    @Override
    public boolean paused() {
        return !playing;
    }

    @Override
    public boolean ended() {
        return time >= endTime() && !playing;
    }

    @Override
    public boolean seeking() {
        return seeking;
    }

    @Override
    public int readyState() {
        return show == null ? 0 : waiting ? 1 : HAVE_ENOUGH_DATA;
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
        return show == null || !visual ? 0 : show.layout().width();
    }

    @Override
    public int videoHeight() {
        return show == null || !visual ? 0 : show.layout().height();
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
