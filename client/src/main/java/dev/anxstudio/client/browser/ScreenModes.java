package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Event;

/** Full screen and picture-in-picture, in their standard and WebKit's forms. A refusal leaves all as it was. */
public final class ScreenModes {

    private ScreenModes() {}

    /** Whether any element can fill the screen. On the iPhone only a video can. */
    @JSBody(script = "return Boolean(document.fullscreenEnabled || document.webkitFullscreenEnabled);")
    public static native boolean allowsElements();

    /** A browser that knows of elements in full screen, but allows none here, allows no video either. */
    @JSBody(
            params = "video",
            script = "return Boolean(video.webkitEnterFullscreen && video.webkitSupportsFullscreen !== false"
                    + " && !video.requestFullscreen);")
    public static native boolean allowsVideo(Html video);

    @JSBody(
            params = "video",
            script = "return Boolean(document.pictureInPictureEnabled || video.webkitSupportsPresentationMode"
                    + " && video.webkitSupportsPresentationMode('picture-in-picture'));")
    public static native boolean allowsPictureInPicture(Html video);

    /** A selector that a browser does not know throws. */
    @JSBody(
            params = "element",
            script = "try { return element.matches(':fullscreen'); }"
                    + " catch (unknown) { return element.matches(':-webkit-full-screen'); }")
    public static native boolean isFullScreen(Html element);

    @JSBody(
            params = "element",
            script = "var enter = element.requestFullscreen || element.webkitRequestFullscreen;"
                    + "Promise.resolve(enter.call(element)).catch(function () {});")
    public static native void enterFullScreen(Html element);

    @JSBody(
            script = "var leave = document.exitFullscreen || document.webkitExitFullscreen;"
                    + "Promise.resolve(leave.call(document)).catch(function () {});")
    public static native void leaveFullScreen();

    @JSBody(params = "video", script = "try { video.webkitEnterFullscreen(); } catch (refused) {}")
    public static native void enterVideoFullScreen(Html video);

    @JSBody(
            params = "video",
            script = "var root = video.getRootNode();"
                    + "return root.pictureInPictureElement === video"
                    + " || video.webkitPresentationMode === 'picture-in-picture';")
    public static native boolean isPictureInPicture(Html video);

    @JSBody(
            params = {"video", "on"},
            script = "if (document.pictureInPictureEnabled) {"
                    + " var change = on ? video.requestPictureInPicture() : document.exitPictureInPicture();"
                    + " change.catch(function () {});"
                    + "} else video.webkitSetPresentationMode(on ? 'picture-in-picture' : 'inline');")
    public static native void setPictureInPicture(Html video, boolean on);

    /** Replaces the captions that the browser itself draws. Each has its {@code start}, {@code end} and {@code text}. */
    @JSBody(
            params = {"video", "cues"},
            script = "var track = video.ownCaptions || (video.ownCaptions = video.addTextTrack('captions'));"
                    + "track.mode = 'hidden';"
                    + "Array.from(track.cues).forEach(function (cue) { track.removeCue(cue); });"
                    + "cues.forEach(function (cue) { track.addCue(new VTTCue(cue.start, cue.end, cue.text)); });"
                    + "track.mode = cues.length ? 'showing' : 'disabled';")
    public static native void showCues(Html video, JSArray<PlainObject> cues);

    @JSBody(params = "event", script = "var type = event.pointerType; return type === 'touch';")
    public static native boolean isTouch(Event event);
}
