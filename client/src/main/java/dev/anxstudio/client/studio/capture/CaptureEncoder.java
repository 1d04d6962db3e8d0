package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaRecorder;
import dev.anxstudio.client.browser.MediaStream;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.List;
import java.util.function.Consumer;

/** Encodes a source, and hands over the file in parts as it is made. */
public final class CaptureEncoder {
    /** By preference. WebM comes first because it is handed over between keyframes too; Safari may have only MP4. */
    private static final List<String> WITH_BOTH = List.of("video/webm;codecs=vp8,opus", "video/mp4");

    private static final List<String> PICTURE_ONLY = List.of("video/webm;codecs=vp8", "video/mp4");
    private static final List<String> SOUND_ONLY =
            List.of("audio/webm;codecs=opus", "audio/ogg;codecs=opus", "audio/mp4");
    private static final int KEYFRAME_MS = 1000;
    private static final int SOUND_BITS_PER_SECOND = 128_000;

    private final CaptureClock clock = new CaptureClock(Device::now);
    private final MediaRecorder recorder;
    private final String type;
    private String failure = "";

    /** @throws InputException if the browser has no format for this source */
    public CaptureEncoder(CaptureSource source) {
        MediaStream stream = source.stream();
        List<String> types = !stream.hasPicture() ? SOUND_ONLY : stream.hasSound() ? WITH_BOTH : PICTURE_ONLY;
        type = types.stream()
                .filter(candidate -> MediaRecorder.supports(candidate))
                .findFirst()
                .orElseThrow(() ->
                        InputException.unsupported(Location.NONE, "this browser records none of WebM, Ogg and MP4"));
        recorder = MediaRecorder.create(
                stream,
                PlainObject.create()
                        .with("mimeType", type)
                        .with("audioBitsPerSecond", SOUND_BITS_PER_SECOND)
                        .with("videoKeyFrameIntervalDuration", KEYFRAME_MS));
    }

    /** That of the file which the parts make. */
    public String extension() {
        return type.contains("webm") ? "webm" : type.contains("ogg") ? "ogg" : type.contains("audio") ? "m4a" : "mp4";
    }

    /** {@code stopped} follows the last part, with the encoder's failure or the empty string. */
    public void start(int partMillis, Consumer<LocalFile> parts, Consumer<String> stopped) {
        recorder.addEventListener("dataavailable", event -> {
            LocalFile part = (LocalFile) ((PlainObject) event).object("data");
            if (part.getSize() > 0) {
                parts.accept(part);
            }
        });
        recorder.addEventListener("error", event -> {
            // Chromium's event may give no cause.
            PlainObject report = (PlainObject) event;
            String cause = report.has("error")
                    ? " ("
                            + BrowserException.of((PlainObject) report.object("error"))
                                    .getMessage() + ")"
                    : "";
            failure = "The browser's encoder failed" + cause;
        });
        recorder.addEventListener("stop", event -> {
            clock.setRunning(false);
            stopped.accept(failure);
        });
        recorder.start(partMillis);
        clock.setRunning(true);
    }

    /** The time in the file of what is captured now. */
    public double seconds() {
        return clock.seconds();
    }

    boolean isRunning() {
        return clock.isRunning();
    }

    void togglePause() {
        if (recorder.getState().equals("recording")) {
            recorder.pause();
            // Else what was encoded since the last part would wait, unstored, for the end of the pause.
            recorder.requestData();
        } else if (recorder.getState().equals("paused")) {
            recorder.resume();
        }
        clock.setRunning(recorder.getState().equals("recording"));
    }

    public void stop() {
        clock.setRunning(false);
        if (!recorder.getState().equals("inactive")) {
            recorder.stop();
        }
    }
}
