package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.MediaElement;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A media element that is fed with an open-ended stream, as a {@link Playhead} needs it. */
final class LiveMedia implements PlayheadMedia {
    private final ElementMedia.Outputs outputs;
    private final MediaElement video;
    private final LiveLoader loader;
    private final Consumer<String> failure;
    private @Nullable LiveBuffer buffer;

    LiveMedia(ElementMedia.Outputs outputs, LiveLoader loader, Consumer<String> failure) {
        this.outputs = outputs;
        this.loader = loader;
        this.failure = failure;
        video = outputs.video();
    }

    /** Null until the first media has come, and again after a seek to what is not held. */
    @Nullable
    LiveBuffer buffer() {
        return buffer;
    }

    void use(@Nullable LiveBuffer next) {
        if (buffer != null) {
            buffer.close();
        }
        buffer = next;
    }

    boolean holds(double time) {
        return buffer != null && time >= buffer.start() && time <= buffer.end();
    }

    PartInfo.@Nullable Stream drawn() {
        return buffer == null ? null : buffer.drawn();
    }

    @Override
    public double elementTime() {
        return video.getCurrentTime();
    }

    @Override
    public void setElementTime(double seconds) {
        video.setCurrentTime(seconds);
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
        ElementMedia.play(video, blocked);
    }

    @Override
    public void pause() {
        video.pause();
    }

    @Override
    public boolean isRewrapped() {
        return true;
    }

    @Override
    public double zero() {
        return buffer == null ? 0 : buffer.zero();
    }

    @Override
    public double start() {
        if (loader.canSeek()) {
            return loader.start();
        }
        return buffer == null ? 0 : buffer.start();
    }

    @Override
    public double end() {
        return loader.present();
    }

    @Override
    public double bufferedUntil() {
        return BufferController.bufferedUntil(video, video.getCurrentTime()) + zero();
    }

    @Override
    public double clamp(double time) {
        return Math.max(start(), time > end() ? end() : time);
    }

    @Override
    public double nextStart() {
        return Double.NaN;
    }

    @Override
    public void prepare(double time) {
        if (buffer != null) {
            buffer.moveTo(clamp(time));
        }
    }

    @Override
    public boolean showsCurrentPicture() {
        return buffer == null || buffer.showsCurrentPicture();
    }

    @Override
    public void sourceLoaded() {
        outputs.canvas().setHidden(drawn() == null);
        video.html().setHidden(drawn() != null);
    }

    @Override
    public void dataLoaded() {}

    @Override
    public void timeAdvanced() {
        if (buffer != null) {
            buffer.timeAdvanced();
        }
    }

    @Override
    public void elementFailed() {
        failure.accept("This browser could not decode the stream.");
    }
}
