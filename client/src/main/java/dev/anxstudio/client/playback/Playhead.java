package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.MediaElement;
import java.util.function.Consumer;

/**
 * Where playback of one recording is, and whether it moves. The element may get a new source on the way, for the next
 * link of a chain or another audio track; this hides that from callers. Times are on the recording's own axis.
 */
final class Playhead implements MediaLoader.Listener {
    private final PlayheadMedia media;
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

    Playhead(PlayheadMedia media, Consumer<String> events, Consumer<String> failure) {
        this.media = media;
        this.events = events;
        this.failure = failure;
    }

    /** Takes an event of the media element. */
    void onElementEvent(String type) {
        switch (type) {
            case "loadedmetadata" -> sourceLoaded();
            case "durationchange" -> emitIf(hasMetadata && !media.isRewrapped(), type);
            case "loadeddata", "canplay", "seeked" -> settle();
            case "timeupdate" -> emitIf(Double.isNaN(target), type);
            case "play", "pause" -> followElement();
            case "ended" -> partEnded();
            case "error" -> media.elementFailed();
            default -> events.accept(type);
        }
        if (type.equals("play") || type.equals("timeupdate")) {
            media.timeAdvanced();
        }
    }

    void play() {
        if (isEnded()) {
            seek(start());
        }
        boolean starts = !playing;
        playing = true;
        emitIf(starts, "play");
        // Even if it seems to be playing: an element pauses at its end before its events say so.
        if (starts || !media.isEnded()) {
            resume();
        }
    }

    void pause() {
        media.pause();
        emitIf(playing, "pause");
        playing = false;
    }

    void seek(double time) {
        seeking = hasMetadata;
        emitIf(seeking, "seeking");
        goTo(time);
    }

    /** Keeps the position while the element's source is replaced, as for another audio track. */
    void keepPosition() {
        target = position();
    }

    @Override
    public double position() {
        if (!Double.isNaN(target)) {
            return media.clamp(target);
        }
        return placed ? Math.max(start(), media.elementTime() + media.zero()) : media.clamp(0);
    }

    double start() {
        return media.start();
    }

    double end() {
        return media.end();
    }

    double buffered() {
        return placed ? media.bufferedUntil() : position();
    }

    boolean isPlaying() {
        return playing;
    }

    boolean isSeeking() {
        return seeking;
    }

    boolean isEnded() {
        return placed && media.isEnded() && Double.isNaN(target) && Double.isNaN(media.nextStart());
    }

    int readyState() {
        if (hasData && Double.isNaN(target)) {
            return Math.max(MediaElement.HAVE_METADATA, media.readyState());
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

    /** As a seek, but without its events. */
    void goTo(double time) {
        target = time;
        media.prepare(time);
        if (placed) {
            media.setElementTime(position() - media.zero());
        }
    }

    private void sourceLoaded() {
        target = position();
        placed = true;
        if (target - media.zero() != media.elementTime()) {
            media.setElementTime(target - media.zero());
        }
        media.sourceLoaded();
        emitIf(!hasMetadata, "durationchange");
        emitIf(!hasMetadata, "loadedmetadata");
        hasMetadata = true;
        events.accept("resize");
        resume();
    }

    /** Finishes loading or seeking, once both sound and picture are where they should be. */
    private void settle() {
        boolean there = placed && !media.isSeeking() && media.readyState() >= MediaElement.HAVE_CURRENT_DATA;
        if (!there || !media.showsCurrentPicture()) {
            return;
        }
        target = Double.NaN;
        if (!hasData) {
            hasData = true;
            events.accept("loadeddata");
            events.accept("canplay");
            media.dataLoaded();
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
            media.play(() -> {
                events.accept("blocked");
                pause();
            });
        }
    }

    /** The browser, too, starts and stops the element: for media keys, or when headphones are pulled out. */
    private void followElement() {
        if (placed && playing == media.isPaused() && !media.isEnded()) {
            playing = !playing;
            events.accept(playing ? "play" : "pause");
        }
    }

    private void partEnded() {
        if (!media.isEnded() || !Double.isNaN(target)) {
            return;
        }
        if (Double.isNaN(media.nextStart())) {
            pause();
            events.accept("ended");
        } else {
            goTo(media.nextStart());
        }
    }

    private void emitIf(boolean condition, String type) {
        if (condition) {
            events.accept(type);
        }
    }
}
