package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.MediaStream;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;

/** What can be captured, and what to tell the user when that fails. */
enum CaptureDevice {
    MICROPHONE("microphone", "audio"),
    CAMERA("camera", "video"),
    SCREEN("screen", "");

    private final String noun;
    private final String medium;

    CaptureDevice(String noun, String medium) {
        this.noun = noun;
        this.medium = medium;
    }

    String noun() {
        return noun;
    }

    /** Its {@code kind} in the browser's list of devices. */
    String kind() {
        return medium + "input";
    }

    /** Opens the device with this id, or the usual one if that is empty. */
    Promise<MediaStream> open(String id) {
        if (this == SCREEN) {
            return Promise.of(MediaStream.ofScreen());
        }
        // What browsers do to sound for telephone calls spoils a recording for analysis.
        PlainObject wanted = this == CAMERA
                ? PlainObject.create().with("width", 1280).with("height", 720)
                : PlainObject.create()
                        .with("echoCancellation", false)
                        .with("noiseSuppression", false)
                        .with("autoGainControl", false);
        if (!id.isEmpty()) {
            wanted.with("deviceId", PlainObject.create().with("exact", id));
        }
        return Promise.of(MediaStream.ofDevice(PlainObject.create().with(medium, wanted)));
    }

    /** Why it could not be opened, and what to do. */
    String explain(BrowserException failure) {
        return switch (failure.name()) {
            case "NotAllowedError", "SecurityError" ->
                this == SCREEN
                        ? "Nothing was chosen to share, or the system does not let this browser record the screen."
                        : "This page may not use the " + noun + ". Allow it in the site settings beside the address,"
                                + " and in your system's privacy settings, then try again.";
            case "NotFoundError", "OverconstrainedError" -> "No " + noun + " was found. Connect one and try again.";
            case "NotReadableError", "AbortError" ->
                "The " + noun + " could not be started. Another program may be using it.";
            default -> "The " + noun + " could not be opened: " + failure.getMessage();
        };
    }

    /** Says that it has ended by itself, as the start of a sentence. */
    String lost() {
        return this == SCREEN ? "The screen is no longer shared" : "The " + noun + " was disconnected";
    }
}
