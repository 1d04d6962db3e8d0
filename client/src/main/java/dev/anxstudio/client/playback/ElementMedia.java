package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The browser's side of a {@link Playhead}: a video element, the canvas that may replace it, and their loader. */
final class ElementMedia implements PlayheadMedia {
    private final MediaElement video;
    private final Html canvas;
    private final Playhead playhead;
    private final MediaLoader loader;

    /** What stays the same from one recording to the next. {@code folder} has the player's scripts. */
    record Outputs(MediaElement video, Html canvas, String folder) {}

    /** Takes a file, or else an absolute URL. */
    ElementMedia(
            Outputs outputs,
            @Nullable LocalFile file,
            String address,
            Consumer<String> events,
            Consumer<String> failure) {
        video = outputs.video();
        canvas = outputs.canvas();
        playhead = new Playhead(this, events, failure);
        loader = new MediaLoader(outputs, file, address, playhead);
    }

    Playhead playhead() {
        return playhead;
    }

    MediaLoader loader() {
        return loader;
    }

    @Override
    public double elementTime() {
        return video.getCurrentTime();
    }

    @Override
    public void setElementTime(double seconds) {
        if (seconds <= 0 || video.canSeek() || !loader.downloadToSeek()) {
            video.setCurrentTime(seconds);
        }
    }

    @Override
    public int readyState() {
        return video.getReadyState();
    }

    @Override
    public boolean isPaused() {
        return video.isPaused();
    }

    @Override
    public boolean isSeeking() {
        return video.isSeeking();
    }

    @Override
    public boolean isEnded() {
        return video.isEnded();
    }

    @Override
    public void play(Runnable blocked) {
        if (!loader.isDownloading()) {
            play(video, blocked);
        }
    }

    static void play(MediaElement video, Runnable blocked) {
        video.play().then(started -> {}, refusal -> {
            if (refusal.text("name").equals("NotAllowedError")) {
                blocked.run();
            }
        });
    }

    @Override
    public void pause() {
        video.pause();
    }

    @Override
    public boolean isRewrapped() {
        return loader.isRewrapped();
    }

    @Override
    public double zero() {
        return loader.zero();
    }

    @Override
    public double start() {
        RecordingInfo found = loader.description();
        return found != null && loader.isRewrapped() ? found.start() : 0;
    }

    @Override
    public double end() {
        RecordingInfo found = loader.description();
        return found != null && loader.isRewrapped() ? found.end() : video.getDuration();
    }

    @Override
    public double bufferedUntil() {
        return BufferController.bufferedUntil(video, video.getCurrentTime()) + loader.zero();
    }

    @Override
    public double clamp(double time) {
        return loader.clamp(time);
    }

    @Override
    public double nextStart() {
        return loader.nextStart();
    }

    @Override
    public void prepare(double time) {
        if (loader.isRewrapped()) {
            loader.moveTo(time);
        }
    }

    @Override
    public boolean showsCurrentPicture() {
        return loader.showsCurrentPicture();
    }

    @Override
    public void sourceLoaded() {
        canvas.setHidden(loader.drawn() == null);
        video.html().setHidden(loader.drawn() != null);
    }

    @Override
    public void dataLoaded() {
        if (!loader.isRewrapped()) {
            loader.playsDirectly();
        }
    }

    @Override
    public void timeAdvanced() {
        loader.timeAdvanced();
    }

    @Override
    public void elementFailed() {
        loader.elementFailed();
    }
}
