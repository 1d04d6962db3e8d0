package dev.anxstudio.client.engine;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;

/**
 * The entry point of {@code anx-worker.js}. A request names its {@code job}:
 *
 * <ul>
 *   <li>{@code open}: finds what a {@code url} or {@code file} holds
 *   <li>{@code read}, {@code more}: the first and each further chunk of the opened recording, {@code from} a time
 *   <li>{@code theora}, {@code picture}: sets up the decoder, and decodes a packet
 * </ul>
 */
public final class EngineMain {
    private final RecordingJobs recording = new RecordingJobs();
    private final TheoraJobs theora = new TheoraJobs();

    private EngineMain() {}

    public static void main(String[] args) {
        Inbox.open(new EngineMain()::perform);
    }

    private Later<Message> perform(Message request) {
        return switch (request.text("job")) {
            case "open" -> recording.open(request);
            case "read" -> Later.done(recording.read(request));
            case "more" -> Later.done(recording.more());
            case "theora" -> theora.begin(request);
            case "picture" -> Later.done(theora.picture(request));
            default -> throw new IllegalArgumentException("The player's scripts are of different versions.");
        };
    }
}
