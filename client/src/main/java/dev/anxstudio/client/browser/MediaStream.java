package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.EventTarget;

/** Sound and pictures as they come from a device. */
@JSClass(transparent = true)
public abstract class MediaStream implements JSObject {
    private MediaStream() {}

    /** Whether there are cameras and microphones to ask for. Browsers offer them only over HTTPS and on localhost. */
    @JSBody(script = "return !!(navigator.mediaDevices && self.MediaRecorder);")
    public static native boolean isSupported();

    /** Phones cannot. */
    @JSBody(script = "return !!(navigator.mediaDevices && navigator.mediaDevices.getDisplayMedia);")
    public static native boolean canCaptureScreen();

    @JSBody(params = "constraints", script = "return navigator.mediaDevices.getUserMedia(constraints);")
    public static native JsPromise<MediaStream> ofDevice(PlainObject constraints);

    /** Lets the user choose a screen, window or tab. It must answer a click or a key. */
    @JSBody(script = "return navigator.mediaDevices.getDisplayMedia({video: true, audio: true});")
    public static native JsPromise<MediaStream> ofScreen();

    /** Each has a {@code kind}, and once the user has allowed one of that kind, a {@code deviceId} and a {@code label}. */
    @JSBody(script = "return navigator.mediaDevices.enumerateDevices();")
    public static native JsPromise<JSArray<PlainObject>> listDevices();

    /** It fires {@code devicechange}. */
    @JSBody(script = "return navigator.mediaDevices;")
    public static native EventTarget deviceEvents();

    @JSBody(script = "return new MediaStream();")
    public static native MediaStream empty();

    @JSBody(script = "return this.getAudioTracks().length > 0;")
    public native boolean hasSound();

    @JSBody(script = "return this.getVideoTracks().length > 0;")
    public native boolean hasPicture();

    @JSBody(params = "other", script = "other.getAudioTracks().forEach(this.addTrack, this);")
    public native void addSoundOf(MediaStream other);

    @JSBody(params = "other", script = "other.getVideoTracks().forEach(this.addTrack, this);")
    public native void addPictureOf(MediaStream other);

    @JSBody(script = "return this.getTracks()[0].getSettings().deviceId;")
    public native String deviceId();

    /** Calls back when a track ends by itself, as when its device is unplugged. */
    @JSBody(
            params = "listener",
            script = "this.getTracks().forEach(function (track) { track.addEventListener('ended', listener); });")
    public native void onEnded(JsPromise.Callback<JSObject> listener);

    /** Lets go of the devices. */
    @JSBody(script = "this.getTracks().forEach(function (track) { track.stop(); });")
    public native void stop();

    /** Shows it in a {@code <video autoplay>}, without sound. */
    @JSBody(params = "video", script = "video.muted = true; video.srcObject = this;")
    public native void showIn(Html video);
}
