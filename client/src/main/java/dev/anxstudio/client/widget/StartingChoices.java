package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.CustomElement.Value;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.widget.extras.ViewerChoices;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** Starts a widget with the speed, the captions and the sound that its viewer wants. */
final class StartingChoices {
    private final Html host;
    private final RecordingPlayer recording;
    private boolean soundChosen;

    StartingChoices(Html host, RecordingPlayer recording) {
        this.host = host;
        this.recording = recording;
        JSObject kept = JSString.valueOf(ViewerChoices.get(ViewerChoices.SPEED));
        double speed = Value.number((Value) kept);
        if (speed >= ElementClass.SLOWEST && speed <= ElementClass.FASTEST) {
            recording.setRate(speed);
        }
    }

    /** After the attributes are read: a viewer who needs captions has them on every page. */
    void applyCaptions(WidgetView view) {
        String kept = ViewerChoices.get(ViewerChoices.CAPTIONS);
        if (!kept.isEmpty()) {
            view.setCaptions(kept.equals("on"));
        }
    }

    void onEvent(String type) {
        soundChosen &= !type.equals("loadstart");
        if (!soundChosen
                && recording.readyState() > 0
                && recording.soundLanguages().size() > 1) {
            soundChosen = true;
            List<String> languages = recording.soundLanguages();
            if (recording.track(false) == 0) {
                recording.selectTrack(
                        false, LanguagePreference.best(languages, host, ViewerChoices.SOUND_LANGUAGE, false));
            }
        }
    }
}
