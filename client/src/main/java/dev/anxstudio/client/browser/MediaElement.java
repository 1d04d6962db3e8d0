package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A {@code <video>} element. TeaVM's own binding drops the promise of {@code play()} and rounds times to floats. */
@JSClass(transparent = true)
public abstract class MediaElement implements JSObject {
    public static final int HAVE_METADATA = 1;
    public static final int HAVE_CURRENT_DATA = 2;
    public static final int HAVE_FUTURE_DATA = 3;

    private MediaElement() {}

    @JSBody(script = "var video = document.createElement('video'); video.playsInline = true; return video;")
    public static native MediaElement create();

    @JSBody(params = "video", script = "return video;")
    public static native MediaElement of(Html video);

    /** Whether the browser thinks that it can play a media type. */
    @JSBody(params = "type", script = "return Boolean(document.createElement('video').canPlayType(type));")
    public static native boolean mayPlay(String type);

    @JSBody(script = "return this;")
    public native Html html();

    public abstract JsPromise<JSObject> play();

    public abstract void pause();

    /**
     * Drops the source, and with it the decoders and the connection. Loading pauses only an element that has a source;
     * one that was told to play before it had any would start the next by itself.
     */
    @JSBody(script = "this.pause(); this.removeAttribute('src'); this.load();")
    public native void unload();

    @JSProperty
    public abstract void setSrc(String url);

    @JSProperty
    public abstract double getCurrentTime();

    @JSProperty
    public abstract void setCurrentTime(double seconds);

    @JSProperty
    public abstract double getDuration();

    @JSProperty
    public abstract boolean isPaused();

    @JSProperty
    public abstract boolean isEnded();

    /** True from the moment of a failure, which is before the {@code error} event. */
    @JSBody(script = "return Boolean(this.error);")
    public native boolean hasFailed();

    @JSProperty
    public abstract boolean isSeeking();

    @JSProperty
    public abstract int getReadyState();

    @JSProperty
    public abstract double getPlaybackRate();

    /** Sets the default rate too, to which each new source returns. */
    @JSBody(params = "rate", script = "this.playbackRate = rate; this.defaultPlaybackRate = rate;")
    public native void setRate(double rate);

    @JSProperty
    public abstract double getVolume();

    @JSProperty
    public abstract void setVolume(double volume);

    @JSProperty
    public abstract boolean isMuted();

    @JSProperty
    public abstract void setMuted(boolean muted);

    /** Safari opens a managed media source only with this set. */
    @JSProperty
    public abstract void setDisableRemotePlayback(boolean disabled);

    @JSProperty
    public abstract int getVideoWidth();

    @JSProperty
    public abstract int getVideoHeight();

    @JSProperty
    public abstract Ranges getBuffered();

    /** False for a file whose host sends no ranges. */
    @JSBody(script = "var ranges = this.seekable; return ranges.length > 0 && ranges.end(0) > 0;")
    public native boolean canSeek();

    /** {@code TimeRanges}, in order. */
    public interface Ranges extends JSObject {
        @JSProperty
        int getLength();

        double start(int index);

        double end(int index);
    }
}
