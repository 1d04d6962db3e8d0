package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.MediaElement;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSDate;

/** Decides where in an open-ended stream to play, how much of it to hold, and when to ask its host for another time. */
final class LiveController implements LiveLoader.Listener {
    private static final int CHECK_MS = 250;
    private static final int AHEAD_SECONDS = 30;

    /** A seek to within this of the end is one to the present, which moves on in steps. */
    private static final int LAST_SECONDS = 1;

    /** Dropping is put off until so much has gathered. */
    private static final int DROP_STEP_SECONDS = 15;

    /**
     * What differs with the host, in seconds.
     *
     * @param cushion how far before the present to start
     * @param near how far before it still counts as the present
     * @param kept how much to hold for going back
     */
    private record Margins(double cushion, double near, double kept) {}

    private static final Margins HOST_SEEKS = new Margins(1, 4, 30);
    private static final Margins HOST_ONLY_SENDS = new Margins(3, 15, 600);

    private final ElementMedia.Outputs outputs;
    private final MediaElement video;
    private final Consumer<String> events;
    private final LiveLoader loader;
    private final LiveMedia media;
    private final Playhead head;
    private final LivePace pace = new LivePace();
    private final int timer;

    /** The beginning of a link that needs another media source, once the present one has played out. */
    private LiveBuffer.@Nullable Piece held;

    /** Where to begin in the next media that comes; NaN for the present. */
    private double wanted = Double.NaN;

    /** Whether the wanted time is still to arrive. */
    private boolean awaited;

    private double rate = 1;
    private boolean following = true;
    private boolean started;
    private boolean over;

    LiveController(
            ElementMedia.Outputs outputs,
            String url,
            Consumer<String> events,
            Consumer<String> models,
            Consumer<String> failure) {
        this.outputs = outputs;
        this.events = events;
        video = outputs.video();
        loader = new LiveLoader(outputs.folder(), url, this, models);
        media = new LiveMedia(outputs, loader, failure);
        head = new Playhead(media, events, failure);
        timer = Window.setInterval(this::check, CHECK_MS);
        loader.startAt(Double.NaN);
    }

    Playhead head() {
        return head;
    }

    PartInfo.@Nullable Stream drawn() {
        return media.drawn();
    }

    String warning() {
        return loader.warning();
    }

    boolean isOver() {
        return over;
    }

    boolean isAtPresent() {
        return head.isPlaying() ? !isFarBehind() : following;
    }

    double rate() {
        return rate;
    }

    void setRate(double value) {
        rate = value;
        following &= rate == 1;
        video.setRate(rate);
    }

    /** However long ago it was opened, a stream begins at the present. */
    void play() {
        boolean stale = !started && following && media.buffer() != null && (loader.canSeek() || pace.isRealTime());
        if (head.isEnded()) {
            seek(media.start());
        } else if (stale && !over) {
            seek(media.end());
        }
        started = true;
        head.play();
    }

    void pause() {
        following &= !started;
        head.pause();
    }

    void seek(double time) {
        // Such a host begins with a backlog, so at first the end says nothing of where its present is.
        boolean early = !loader.canSeek() && !pace.isKnown() && time != media.end();
        awaited = early && !(time <= media.end());
        following = !over && !early && time >= media.end() - LAST_SECONDS;
        wanted = following ? Double.NaN : time;
        double target = media.clamp(following ? media.end() - margins().cushion : time);
        boolean elsewhere = loader.canSeek() && (!media.holds(target) || (following && loader.isLagging()));
        if (elsewhere) {
            release();
        }
        head.seek(target);
        if (elsewhere && over) {
            events.accept("recorded");
        } else if (elsewhere) {
            loader.startAt(following ? Double.NaN : target);
        }
    }

    void close() {
        Window.clearInterval(timer);
        loader.close();
        media.use(null);
        video.unload();
        video.setRate(rate);
    }

    @Override
    public boolean wantsMore() {
        LiveBuffer buffer = media.buffer();
        double ahead = loader.canSeek() ? AHEAD_SECONDS : margins().kept + 2 * DROP_STEP_SECONDS;
        return buffer == null
                || (held == null && !buffer.isFull() && !buffer.isBusy() && buffer.end() < head.position() + ahead);
    }

    @Override
    public void opened() {
        if (!Double.isNaN(wanted) && loader.canSeek()) {
            seek(wanted);
        }
    }

    @Override
    public void arrived(LiveBuffer.Piece piece) {
        LiveBuffer buffer = media.buffer();
        if (buffer == null) {
            double present = loader.canSeek() ? media.end() - margins().cushion : piece.from();
            begin(piece, Double.isNaN(wanted) ? present : wanted);
        } else if (buffer.accepts(piece)) {
            buffer.append(piece.chunk());
        } else {
            held = piece;
        }
        if (awaited) {
            seek(wanted);
        }
        events.accept("durationchange");
    }

    @Override
    public void listed() {
        events.accept("listed");
    }

    @Override
    public void warningChanged() {
        events.accept("warning");
    }

    @Override
    public void over(boolean atEnd) {
        LiveBuffer buffer = media.buffer();
        over = true;
        following = false;
        if (!atEnd) {
            events.accept("recorded");
        } else if (buffer == null) {
            failed(loader.warning().isEmpty() ? "The stream has ended." : loader.warning());
        } else if (held == null) {
            buffer.finish();
        }
        events.accept("durationchange");
    }

    @Override
    public void failed(String reason) {
        head.failed(reason);
    }

    private void begin(LiveBuffer.Piece piece, double time) {
        release();
        LiveBuffer buffer = new LiveBuffer(outputs, piece, head);
        media.use(buffer);
        buffer.append(piece.chunk());
        head.goTo(Math.max(piece.from(), time));
    }

    private void release() {
        head.reloading();
        video.pause();
        media.use(null);
        held = null;
    }

    private void check() {
        LiveBuffer buffer = media.buffer();
        if (buffer == null) {
            return;
        }
        if (held != null && head.position() > buffer.end() - 0.5) {
            begin(held, head.position());
            return;
        }
        pace.observe(JSDate.now() / 1000, buffer.end(), head.position());
        makeRoom(buffer);
        buffer.skipGap();
        buffer.update();
        loader.update();
        keepUp();
        if (loader.isLagging()) {
            events.accept("durationchange");
        }
    }

    /** From a host that cannot seek, the latest media is worth more than that at which the viewer has paused. */
    private void makeRoom(LiveBuffer buffer) {
        double oldest = buffer.isFull()
                ? buffer.start() + DROP_STEP_SECONDS
                : (loader.canSeek() ? head.position() : buffer.end()) - margins().kept;
        if (oldest < buffer.start() + DROP_STEP_SECONDS) {
            return;
        }
        if (!loader.canSeek() && !head.isPlaying() && pace.isRealTime() && head.position() < oldest) {
            head.seek(oldest);
        }
        buffer.dropBefore(Math.min(oldest, head.position() - 1));
    }

    /** Music is not hurried: only a host that tells its present is followed closely. */
    private void keepUp() {
        boolean chasing = following && head.isPlaying() && !head.isSeeking() && held == null;
        double speed = chasing && loader.canSeek() ? pace.rate() : rate;
        if (speed != video.getPlaybackRate()) {
            video.setRate(speed);
        }
        if (chasing && isFarBehind() && (loader.canSeek() || pace.isRealTime())) {
            seek(media.end());
        }
    }

    private boolean isFarBehind() {
        return media.end() - head.position() > margins().near;
    }

    private Margins margins() {
        return loader.canSeek() ? HOST_SEEKS : HOST_ONLY_SENDS;
    }
}
