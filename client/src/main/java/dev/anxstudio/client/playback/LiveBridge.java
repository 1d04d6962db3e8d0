package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import org.teavm.jso.JSObject;

/** The interface to {@code anx-live.js}, which is compiled separately and loaded only for an open-ended stream. */
public interface LiveBridge extends JSObject {

    /** Starts loading the stream at an absolute URL, into the elements of a {@link RecordingPlayer} that is closed. */
    Stream open(String url, Html video, Html canvas, Host host);

    /** Its end is the present, and a seek to there follows the present. */
    interface Stream extends Playable {
        /** False once the stream has ended. */
        boolean live();

        boolean atPresent();
    }

    /** Whoever shows the stream. */
    interface Host extends JSObject {
        /**
         * One of the events of {@link RecordingPlayer}, or {@code listed} once no more clips of the past are to be
         * expected, or {@code recorded} if the current time can be played only by opening the address again, which is
         * now that of a file.
         */
        void event(String type);

        /** Hands over all clips so far, as the JSON of a display model. */
        void describe(String model);
    }
}
