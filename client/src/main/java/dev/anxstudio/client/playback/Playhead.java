package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where playback of one recording is, and whether it moves. The element may get a new source on the way, for the next
 * link of a chain or another audio track; this hides that from callers. Times are on the recording's own axis.
 */
final class Playhead implements MediaLoader.Listener {
    private final MediaElement video;
    private final Html canvas;
    private final MediaLoader loader;
    private final Consumer<String> events;
    private final Consumer<String> failure;

    /** The time that the element is on its way to; NaN once it is there. */
    private double target = Double.NaN;

    /** Whether the element has its source, and has been sent to the right time in it. */
    private boolean placed;

    private boolean hasMetadata;
    private boolean hasData;
    private boolean playing;
    private boolean seeking;

    /** Takes a file, or else an absolute URL. */
    Playhead(
            Outputs outputs,
            @Nullable LocalFile file,
            String address,
            Consumer<String> events,
            Consumer<String> failure) {
        this.video = outputs.video();
        this.canvas = outputs.canvas();
        this.loader = new MediaLoader(video, canvas, outputs.folder(), file, address, this);
        this.events = events;
        this.failure = failure;
    }

    /** What stays the same from one recording to the next. {@code folder} has the player's scripts. */
    record Outputs(MediaElement video, Html canvas, String folder) {}

    MediaLoader loader() {
        return loader;
    }

    /** Takes an event of the media element. */
    void onElementEvent(String type) {
        switch (type) {
            case "loadedmetadata" -> sourceLoaded();
            case "durationchange" -> emitIf(hasMetadata && !loader.isRewrapped(), type);
            case "loadeddata", "canplay", "seeked" -> settle();
            case "timeupdate" -> emitIf(Double.isNaN(target), type);
            case "play", "pause" -> followElement();
            case "ended" -> partEnded();
            case "error" -> loader.elementFailed();
            default -> events.accept(type);
        }
        if (type.equals("play") || type.equals("timeupdate")) {
            loader.timeAdvanced();
        }
    }

    void play() {
        if (playing) {
            return;
        }
        if (isEnded()) {
            seek(start());
        }
        playing = true;
        events.accept("play");
        resume();
    }

    void pause() {
        video.pause();
        emitIf(playing, "pause");
        playing = false;
    }

    void seek(double time) {
        seeking = hasMetadata;
        emitIf(seeking, "seeking");
        goTo(time);
    }

    void selectAudioTrack(int index) {
        target = position();
        loader.selectAudioTrack(index);
    }

    @Override
    public double position() {
        if (!Double.isNaN(target)) {
            return loader.clamp(target);
        }
        return placed ? Math.max(start(), video.getCurrentTime() + loader.zero()) : loader.clamp(0);
    }

    double start() {
        RecordingInfo found = loader.description();
        return found != null && loader.isRewrapped() ? found.start() : 0;
    }

    double end() {
        RecordingInfo found = loader.description();
        return found != null && loader.isRewrapped() ? found.end() : video.getDuration();
    }

    double buffered() {
        return placed ? BufferController.bufferedUntil(video, video.getCurrentTime()) + loader.zero() : position();
    }

    boolean isPlaying() {
        return playing;
    }

    boolean isSeeking() {
        return seeking;
    }

    boolean isEnded() {
        return placed && video.isEnded() && Double.isNaN(target) && Double.isNaN(loader.nextStart());
    }

    int readyState() {
        if (hasData && Double.isNaN(target)) {
            return Math.max(MediaElement.HAVE_METADATA, video.getReadyState());
        }
        return hasMetadata ? MediaElement.HAVE_METADATA : 0;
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
        events.accept(what);
    }

    @Override
    public void pictureShown() {
        settle();
    }

    @Override
    public void failed(String reason) {
        emitIf(playing, "pause");
        failure.accept(reason);
    }

    private void goTo(double time) {
        target = time;
        if (loader.isRewrapped()) {
            loader.moveTo(time);
        }
        if (placed) {
            video.setCurrentTime(position() - loader.zero());
        }
    }

    private void sourceLoaded() {
        target = position();
        placed = true;
        if (target - loader.zero() != video.getCurrentTime()) {
            video.setCurrentTime(target - loader.zero());
        }
        canvas.setHidden(loader.drawn() == null);
        video.html().setHidden(loader.drawn() != null);
        emitIf(!hasMetadata, "durationchange");
        emitIf(!hasMetadata, "loadedmetadata");
        hasMetadata = true;
        events.accept("resize");
        resume();
    }

    /** Finishes loading or seeking, once both sound and picture are where they should be. */
    private void settle() {
        boolean there = placed && !video.isSeeking() && video.getReadyState() >= MediaElement.HAVE_CURRENT_DATA;
        if (!there || !loader.showsCurrentPicture()) {
            return;
        }
        target = Double.NaN;
        if (!hasData) {
            hasData = true;
            events.accept("loadeddata");
            events.accept("canplay");
            if (!loader.isRewrapped()) {
                loader.playsDirectly();
            }
        }
        events.accept("timeupdate");
        emitIf(seeking, "seeked");
        seeking = false;
        if (playing) {
            partEnded();
        }
    }

    /** Asks even before there is a source, because Safari allows playing only if asked during the gesture. */
    private void resume() {
        if (playing) {
            video.play().then(started -> {}, refusal -> {
                if (refusal.text("name").equals("NotAllowedError")) {
                    events.accept("blocked");
                    pause();
                }
            });
        }
    }

    /** The browser, too, starts and stops the element: for media keys, or when headphones are pulled out. */
    private void followElement() {
        if (placed && playing == video.isPaused() && !video.isEnded()) {
            playing = !playing;
            events.accept(playing ? "play" : "pause");
        }
    }

    private void partEnded() {
        if (!video.isEnded() || !Double.isNaN(target)) {
            return;
        }
        if (Double.isNaN(loader.nextStart())) {
            pause();
            events.accept("ended");
        } else {
            goTo(loader.nextStart());
        }
    }

    private void emitIf(boolean condition, String type) {
        if (condition) {
            events.accept(type);
        }
    }
}
