package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.browser.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays any recording in a container element, and behaves as one media element would although it may change sources
 * on the way. Its events have the names of a media element's, plus {@code warning}, {@code blocked} (the browser
 * wants a gesture first) and {@code described} (tracks and annotations are known).
 */
public final class Playback implements Medium {
    private final MediaElement video = MediaElement.create();
    private final Html canvas = Html.create("canvas");
    private final String folder;
    private final Consumer<String> events;
    private @Nullable Deck deck;

    /** The time that the element is on its way to, on the recording's own axis; NaN once it is there. */
    private double target = Double.NaN;

    private double basetime = Double.NaN;
    private String error = "";
    private String failedKind = "";
    private int openings;
    private int announced;
    private boolean placed;
    private boolean playing;
    private boolean seeking;

    /** Appends a video and a canvas to the container; {@code folder} is the URL of the player's scripts. */
    public Playback(Html container, String folder, Consumer<String> events) {
        this.folder = Url.resolve(folder);
        this.events = events;
        canvas.setHidden(true);
        video.html().setAttribute("preload", "metadata");
        container.append(video.html());
        container.append(canvas);
        for (String type : new String[] {"playing", "waiting", "progress", "resize", "volumechange"}) {
            video.html().on(type, event -> emit(type));
        }
        on("loadedmetadata", this::sourceLoaded);
        on("durationchange", loaded -> emitIf(announced > 0 && !loaded.isRewrapped(), "durationchange"));
        on("loadeddata", this::settle);
        on("canplay", this::settle);
        on("seeked", this::settle);
        on("play", Deck::timeAdvanced);
        on("timeupdate", this::advanced);
        on("play", loaded -> followElement());
        on("pause", loaded -> followElement());
        on("ended", this::partEnded);
        on("error", Deck::elementFailed);
    }

    public void open(String url) {
        open(null, Url.resolve(url));
    }

    public void open(LocalFile file) {
        open(file, file.getName());
    }

    private void open(@Nullable LocalFile file, String address) {
        close();
        deck = new Deck(video, canvas, folder, file, address, new Changes());
        emit("loadstart");
        deck.start();
    }

    @Override
    public void close() {
        unload();
        openings++;
        target = Double.NaN;
        error = "";
        failedKind = "";
        announced = 0;
    }

    /** Says what time the start of the media has on the document's axis. NaN leaves it the recording's own. */
    public void setBasetime(double seconds) {
        double before = shift();
        basetime = seconds;
        emitIf(announced > 0 && shift() != before, "durationchange");
        emitIf(announced > 0 && shift() != before, "timeupdate");
    }

    @Override
    public void play() {
        if (playing || deck == null) {
            return;
        }
        if (ended()) {
            seek(startTime());
        }
        playing = true;
        emit("play");
        resume();
    }

    @Override
    public void pause() {
        video.pause();
        emitIf(playing, "pause");
        playing = false;
    }

    @Override
    public void seek(double seconds) {
        if (deck == null || Double.isNaN(seconds)) {
            return;
        }
        seeking = announced > 0;
        emitIf(seeking, "seeking");
        goTo(deck, seconds - shift());
    }

    @Override
    public double currentTime() {
        return position() + shift();
    }

    @Override
    public double startTime() {
        Description found = rewrapped();
        return (found == null ? 0 : found.start()) + shift();
    }

    @Override
    public double endTime() {
        Description found = rewrapped();
        return (found == null ? video.getDuration() : found.end()) + shift();
    }

    @Override
    public double bufferedTime() {
        return deck == null || !placed
                ? currentTime()
                : Feed.bufferedUntil(video, video.getCurrentTime()) + deck.zero() + shift();
    }

    @Override
    public boolean paused() {
        return !playing;
    }

    @Override
    public boolean ended() {
        return deck != null && placed && video.isEnded() && Double.isNaN(target) && Double.isNaN(deck.nextStart());
    }

    @Override
    public boolean seeking() {
        return seeking;
    }

    @Override
    public int readyState() {
        return Double.isNaN(target) && announced > 1 ? Math.max(1, video.getReadyState()) : Math.min(1, announced);
    }

    @Override
    public double rate() {
        return video.getPlaybackRate();
    }

    @Override
    public void setRate(double rate) {
        emitIf(rate != rate(), "ratechange");
        video.setRate(rate);
    }

    @Override
    public double volume() {
        return video.getVolume();
    }

    @Override
    public void setVolume(double volume) {
        video.setVolume(volume);
    }

    @Override
    public boolean muted() {
        return video.isMuted();
    }

    @Override
    public void setMuted(boolean muted) {
        video.setMuted(muted);
    }

    @Override
    public int videoWidth() {
        Part.Stream drawn = deck == null ? null : deck.drawn();
        return drawn == null ? video.getVideoWidth() : drawn.width();
    }

    @Override
    public int videoHeight() {
        Part.Stream drawn = deck == null ? null : deck.drawn();
        return drawn == null ? video.getVideoHeight() : drawn.height();
    }

    /** The element that shows the picture: the video, or for Theora the canvas. */
    public Html picture() {
        return canvas.isHidden() ? video.html() : canvas;
    }

    @Override
    public String error() {
        return error;
    }

    @Override
    public String warning() {
        return deck == null ? "" : deck.warning();
    }

    /** A label for each audio track, once they are known. */
    public List<String> audioTracks() {
        List<String> labels = new ArrayList<>();
        for (Part.Stream stream : deck == null ? List.<Part.Stream>of() : deck.audioTracks()) {
            String language = stream.language();
            labels.add("Audio " + (labels.size() + 1) + (language.isEmpty() ? "" : " (" + language + ")"));
        }
        return labels;
    }

    public int audioTrack() {
        return deck == null ? 0 : deck.audioTrack();
    }

    public void selectAudioTrack(int index) {
        if (deck != null
                && index != audioTrack()
                && index >= 0
                && index < audioTracks().size()) {
            target = position();
            deck.selectAudioTrack(index);
        }
    }

    /** What to give the engine to read the recording's own CMML or chapters; null if none are known of. */
    public @Nullable Message annotationSource() {
        Description found = deck == null ? null : deck.description();
        return deck != null && found != null && found.annotated() ? deck.source() : null;
    }

    /** After an error: {@code smil} or {@code cmml} if the source proved to be such a document. */
    public String foundDocument() {
        return failedKind;
    }

    private void on(String type, Consumer<Deck> handler) {
        video.html().on(type, event -> {
            if (deck != null) {
                handler.accept(deck);
            }
        });
    }

    private @Nullable Description rewrapped() {
        return deck != null && deck.isRewrapped() ? deck.description() : null;
    }

    private double shift() {
        Description found = deck == null ? null : deck.description();
        return Double.isNaN(basetime) ? 0 : basetime - (found == null ? 0 : found.basetime());
    }

    private double position() {
        if (deck == null) {
            return 0;
        }
        if (!Double.isNaN(target)) {
            return deck.clamp(target);
        }
        return placed ? Math.max(startTime() - shift(), video.getCurrentTime() + deck.zero()) : deck.clamp(0);
    }

    private void goTo(Deck loaded, double time) {
        target = time;
        if (loaded.isRewrapped()) {
            loaded.moveTo(time);
        }
        if (placed) {
            video.setCurrentTime(position() - loaded.zero());
        }
    }

    private void sourceLoaded(Deck loaded) {
        target = position();
        placed = true;
        if (target - loaded.zero() != video.getCurrentTime()) {
            video.setCurrentTime(target - loaded.zero());
        }
        canvas.setHidden(loaded.drawn() == null);
        video.html().setHidden(loaded.drawn() != null);
        if (announced == 0) {
            announced = 1;
            emit("durationchange");
            emit("loadedmetadata");
        }
        emit("resize");
        resume();
    }

    /** Finishes loading or seeking, once both sound and picture are where they should be. */
    private void settle(Deck loaded) {
        boolean there = placed && !video.isSeeking() && video.getReadyState() >= MediaElement.HAVE_CURRENT_DATA;
        if (!there || !loaded.showsCurrentPicture()) {
            return;
        }
        target = Double.NaN;
        if (announced == 1) {
            announced = 2;
            emit("loadeddata");
            emit("canplay");
            if (!loaded.isRewrapped()) {
                loaded.playsDirectly();
            }
        }
        emit("timeupdate");
        emitIf(seeking, "seeked");
        seeking = false;
        if (video.isEnded() && playing) {
            partEnded(loaded);
        }
    }

    private void advanced(Deck loaded) {
        loaded.timeAdvanced();
        emitIf(Double.isNaN(target), "timeupdate");
    }

    /** Asks even before there is a source, because Safari allows playing only if asked during the gesture. */
    private void resume() {
        if (playing) {
            video.play().then(started -> {}, refusal -> {
                if (refusal.text("name").equals("NotAllowedError")) {
                    emit("blocked");
                    pause();
                }
            });
        }
    }

    /** The browser, too, starts and stops the element: for media keys, or when headphones are pulled out. */
    private void followElement() {
        if (placed && playing == video.isPaused() && !video.isEnded()) {
            playing = !playing;
            emit(playing ? "play" : "pause");
        }
    }

    private void partEnded(Deck loaded) {
        if (!video.isEnded() || !Double.isNaN(target)) {
            return;
        }
        if (Double.isNaN(loaded.nextStart())) {
            pause();
            emit("ended");
        } else {
            goTo(loaded, loaded.nextStart());
        }
    }

    private void unload() {
        if (deck != null) {
            deck.close();
        }
        deck = null;
        placed = false;
        playing = false;
        seeking = false;
        canvas.setHidden(true);
        video.html().setHidden(false);
    }

    private void emitIf(boolean condition, String type) {
        if (condition) {
            emit(type);
        }
    }

    /** Never from within a call, so that a listener is free to call back. */
    private void emit(String type) {
        int opening = openings;
        Page.soon(() -> {
            if (opening == openings) {
                events.accept(type);
            }
        });
    }

    private final class Changes implements Deck.Listener {
        @Override
        public double position() {
            return Playback.this.position();
        }

        @Override
        public void reloading() {
            if (placed && Double.isNaN(target)) {
                target = position();
            }
            placed = false;
        }

        @Override
        public void changed(String what) {
            if (!what.equals("picture")) {
                emit(what);
            } else if (deck != null) {
                settle(deck);
            }
        }

        @Override
        public void failed(String reason) {
            emitIf(playing, "pause");
            failedKind = deck == null ? "" : deck.kind();
            unload();
            error = reason;
            emit("error");
        }
    }
}
