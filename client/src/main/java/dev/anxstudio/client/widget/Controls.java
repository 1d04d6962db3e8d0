package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.RecordingPlayer;
import java.util.List;
import java.util.function.Supplier;

/** The row of buttons. */
final class Controls {
    private final ShadowRoot shadow;
    private final PlayerSession session;
    private final RecordingPlayer recording;
    private final Supplier<CueIndex> contents;

    Controls(
            ShadowRoot shadow,
            PlayerSession session,
            RecordingPlayer recording,
            Runnable play,
            Supplier<CueIndex> contents) {
        this.shadow = shadow;
        this.session = session;
        this.recording = recording;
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
        part("speed").on("change", event -> session.playable().setRate(NumberFields.numberIn(part("speed"))));
        part("audio").on("change", event -> recording.selectTrack(false, (int) NumberFields.numberIn(part("audio"))));
        part("full").setHidden(!HostPage.allowsFullScreen());
        part("full").onClick(this::toggleFullScreen);
        part("frame").on("fullscreenchange", event -> refresh());
    }

    void refresh() {
        Playable playable = session.playable();
        showState("play", !session.paused(), "Pause", "Play");
        showState("mute", playable.muted(), "Unmute", "Mute");
        showState("full", part("frame").matches(":fullscreen"), "Leave full screen", "Full screen");
        part("previous").setHidden(contents.get().isEmpty());
        part("next").setHidden(contents.get().isEmpty());
        double level = playable.muted() ? 0 : playable.volume();
        part("volume").setValue(TimeText.decimal(level));
        part("volume").setAttribute("aria-valuetext", TimeText.decimal(level * 100) + "%");
        part("volume").getStyle().setProperty("--level", TimeText.decimal(level * 100) + "%");
        showSpeed(TimeText.decimal(playable.rate()));
        showAudioTracks(recording.trackNames(false));
    }

    private void showState(String button, boolean on, String labelWhenOn, String labelWhenOff) {
        part(button).toggleAttribute("data-on", on);
        part(button).setAttribute("aria-label", on ? labelWhenOn : labelWhenOff);
        part(button).setAttribute("title", on ? labelWhenOn : labelWhenOff);
    }

    /** A script can set a speed that the list lacks. */
    private void showSpeed(String speed) {
        if (!part("speed").getValue().equals(speed)) {
            part("other-speed").setValue(speed);
            part("other-speed").setText(speed + "\u00d7");
            part("speed").setValue(speed);
        }
    }

    private void showAudioTracks(List<String> labels) {
        Html select = part("audio");
        select.setHidden(labels.size() < 2);
        if (!select.getTextContent().equals(String.join("", labels))) {
            select.replaceChildren();
            for (int i = 0; i < labels.size(); i++) {
                select.append(option("" + i, labels.get(i)));
            }
        }
        String chosen = "" + recording.track(false);
        if (!select.getValue().equals(chosen)) {
            select.setValue(chosen);
        }
    }

    static Html option(String value, String label) {
        Html option = Html.create("option");
        option.setValue(value);
        option.setText(label);
        return option;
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

    private void toggleFullScreen() {
        Html frame = part("frame");
        (frame.matches(":fullscreen") ? HostPage.leaveFullScreen() : HostPage.enterFullScreen(frame))
                .then(done -> {}, refusal -> refresh());
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }
}
