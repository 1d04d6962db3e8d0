package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import org.teavm.jso.JSObject;

/** The interface between the widget and {@code anx-smil.js}, which is compiled separately and loaded only for SMIL. */
public interface SmilBridge extends JSObject {

    /** Starts loading the presentation at an absolute URL, to be shown in a container. */
    Playable present(String url, Html container, Host host);

    /** The widget, as a presentation sees it. */
    interface Host extends JSObject {
        /** An attribute of the element, or the empty string. */
        String attribute(String name);

        /** Whether the viewer has captions on. */
        boolean wantsCaptions();

        /** One of the events of {@link RecordingPlayer}, or {@code captioned} if the presentation depends on captions. */
        void event(String type);

        /** Hands over the title and the named elements, as the JSON of a display model. */
        void describe(String model);

        /** Makes an {@code a} element lead to a URI of the presentation, in the manner of SMIL's {@code show}. */
        void link(Html anchor, String href, String show);
    }
}
