package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.browser.ScreenModes;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.RecordingPlayer;
import java.util.function.Supplier;

/** The row of buttons. */
final class Controls {
    private final ShadowRoot shadow;
    private final PlayerSession session;
    private final RecordingPlayer recording;
    private final ExtrasLoader extras;
    private final Supplier<CueIndex> contents;

    Controls(
            ShadowRoot shadow,
            PlayerSession session,
            RecordingPlayer recording,
            ExtrasLoader extras,
            Runnable play,
            Supplier<CueIndex> contents) {
        this.shadow = shadow;
        this.session = session;
        this.recording = recording;
        this.extras = extras;
        this.contents = contents;
        Runnable toggle = () -> {
            if (session.paused()) {
                play.run();
            } else {
                session.pause();
            }
        };
        part("play").onClick(toggle);
        part("stage").onClick(toggle);
        part("previous").onClick(this::previous);
        part("next").onClick(this::next);
        part("mute")
                .onClick(() -> session.playable().setMuted(!session.playable().muted()));
        part("volume").on("input", event -> {
            session.playable().setVolume(NumberFields.numberIn(part("volume")));
            session.playable().setMuted(false);
        });
        for (String button : new String[] {"settings", "pip", "full"}) {
            part(button).onClick(() -> extras.press(button, session::warn));
        }
    }

    void refresh() {
        Playable playable = session.playable();
        showState("play", !session.paused(), "Pause", "Play");
        showState("mute", playable.muted(), "Unmute", "Mute");
        // A presentation, and a picture on a canvas, are more than the video element can show elsewhere.
        Html picture = recording.picture();
        boolean isVideo = picture.matches("video") && recording.videoWidth() > 0;
        part("full").setHidden(!ScreenModes.allowsElements() && !(isVideo && ScreenModes.allowsVideo(picture)));
        part("pip").setHidden(!isVideo || !ScreenModes.allowsPictureInPicture(picture));
        part("previous").setHidden(contents.get().isEmpty());
        part("next").setHidden(contents.get().isEmpty());
        double level = playable.muted() ? 0 : playable.volume();
        part("volume").setValue(TimeText.decimal(level));
        part("volume").setAttribute("aria-valuetext", TimeText.decimal(level * 100) + "%");
        part("volume").getStyle().setProperty("--level", TimeText.decimal(level * 100) + "%");
    }

    private void showState(String button, boolean on, String labelWhenOn, String labelWhenOff) {
        part(button).toggleAttribute("data-on", on);
        String label = extras.words(on ? labelWhenOn : labelWhenOff);
        part(button).setAttribute("aria-label", label);
        part(button).setAttribute("title", label);
    }

    private void previous() {
        TimelineCue cue = contents.get().before(session.playable().currentTime());
        session.seek(cue == null ? 0 : cue.start());
    }

    private void next() {
        TimelineCue cue = contents.get().after(session.playable().currentTime());
        if (cue != null) {
            session.seek(cue.start());
        }
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }
}
