package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;

/**
 * The entry point of {@code anx-worker.js}. A request names its {@code job}:
 *
 * <ul>
 *   <li>{@code open}: finds what a {@code url} or {@code file} holds
 *   <li>{@code read}, {@code more}: the first and each further chunk of the opened recording, {@code from} a time
 *   <li>{@code theora}, {@code picture}: sets up the decoder, and decodes a packet
 * </ul>
 */
public final class PlaybackWorkerMain {
    private final RecordingJobs recording = new RecordingJobs();
    private final TheoraJobs theora = new TheoraJobs();

    private PlaybackWorkerMain() {}

    public static void main(String[] args) {
        Inbox.open(new PlaybackWorkerMain()::perform);
    }

    private Promise<PlainObject> perform(PlainObject request) {
        return switch (request.text("job")) {
            case "open" -> recording.open(request);
            case "read" -> Promise.done(recording.read(request));
            case "more" -> Promise.done(recording.more());
            case "theora" -> theora.begin(request);
            case "picture" -> Promise.done(theora.picture(request));
            default -> throw new IllegalArgumentException("The player's scripts are of different versions.");
        };
    }
}
