package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.overlay.DisplayModel;
import org.teavm.jso.JSObject;

/** The interface between the widget and {@code anx-extras.js}, which is compiled separately. */
public interface ExtrasBridge extends JSObject {

    Extras attach(Html element, ShadowRoot shadow, Host host);

    /** What the script adds to one widget. */
    interface Extras extends JSObject {
        /** Takes each of the widget's events, the inner ones too. */
        void notice(String type);

        /** Does what the button with this id is for. */
        void press(String id);

        /** {@code own} has the page's own words, which come before those of the language. */
        void useLanguage(String lang, PlainObject own);

        String translate(String english);
    }

    /** What the extras need of the widget, beyond what any script can ask of the element. */
    interface Host extends JSObject {
        DisplayModel model();

        /** The place of what is shown among the model's choices, or -1. */
        int choice();

        /** The language of one of the element's {@code sounds}, or the empty string. */
        String soundLanguage(int index);

        void wordsChanged();
    }
}
