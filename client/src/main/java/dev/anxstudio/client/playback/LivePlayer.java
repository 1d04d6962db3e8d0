package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.MediaElement;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;

/** Plays an open-ended Annodex or Ogg stream. */
final class LivePlayer implements LiveBridge.Stream {
    private final ElementMedia.Outputs outputs;
    private final MediaElement video;
    private final LiveBridge.Host host;
    private final LiveController controller;
    private final Playhead head;
    private final EventListener<Event> onElementEvent;
    private String error = "";
    private boolean stopped;
    private boolean closed;

    LivePlayer(ElementMedia.Outputs outputs, String url, LiveBridge.Host host) {
        this.outputs = outputs;
        this.host = host;
        video = outputs.video();
        controller =
                new LiveController(outputs, url, this::emit, model -> soon(() -> host.describe(model)), this::failed);
        head = controller.head();
        onElementEvent = event -> head.onElementEvent(event.getType());
        for (String type : RecordingPlayer.ELEMENT_EVENTS) {
            video.html().addEventListener(type, onElementEvent);
        }
    }

    @Override
    public boolean live() {
        return !stopped && !controller.isOver();
    }

    @Override
    public boolean atPresent() {
        return live() && controller.isAtPresent();
    }

    @Override
    public void play() {
        if (!stopped) {
            controller.play();
        }
    }

    @Override
    public void pause() {
        controller.pause();
    }

    @Override
    public void seek(double seconds) {
        if (!stopped && !Double.isNaN(seconds)) {
            controller.seek(seconds);
        }
    }

    @Override
    public double currentTime() {
        return head.position();
    }

    @Override
    public double startTime() {
        return head.start();
    }

    @Override
    public double endTime() {
        return head.end();
    }

    @Override
    public double bufferedTime() {
        return head.buffered();
    }

    @Override
    public boolean paused() {
        return stopped || !head.isPlaying();
    }

    @Override
    public boolean ended() {
        return head.isEnded();
    }

    @Override
    public boolean seeking() {
        return head.isSeeking();
    }

    @Override
    public int readyState() {
        return stopped ? 0 : head.readyState();
    }

    @Override
    public double rate() {
        return controller.rate();
    }

    @Override
    public void setRate(double rate) {
        boolean changed = rate != video.getPlaybackRate();
        controller.setRate(rate);
        if (changed) {
            emit("ratechange");
        }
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
        PartInfo.Stream drawn = controller.drawn();
        return drawn == null ? video.getVideoWidth() : drawn.width();
    }

    @Override
    public int videoHeight() {
        PartInfo.Stream drawn = controller.drawn();
        return drawn == null ? video.getVideoHeight() : drawn.height();
    }

    @Override
    public String error() {
        return error;
    }

    @Override
    public String warning() {
        return controller.warning();
    }

    @Override
    public void close() {
        closed = true;
        stop();
    }

    private void failed(String reason) {
        stop();
        error = reason;
        emit("error");
    }

    /** Leaves the elements as it found them. */
    private void stop() {
        if (!stopped) {
            stopped = true;
            for (String type : RecordingPlayer.ELEMENT_EVENTS) {
                video.html().removeEventListener(type, onElementEvent);
            }
            controller.close();
            outputs.canvas().setHidden(true);
            video.html().setHidden(false);
        }
    }

    private void emit(String type) {
        soon(() -> host.event(type));
    }

    /** Never from within a call, so that the host is free to call back. */
    private void soon(Runnable action) {
        HostPage.soon(() -> {
            if (!closed) {
                action.run();
            }
        });
    }
}
