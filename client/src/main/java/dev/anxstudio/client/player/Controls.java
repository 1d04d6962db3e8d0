package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.Fields;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.browser.Shadow;
import dev.anxstudio.client.playback.Medium;
import java.util.List;
import java.util.function.Supplier;

/** The row of buttons. */
final class Controls {
    private final Shadow shadow;
    private final Programme programme;
    private final Supplier<Cues> contents;

    Controls(Shadow shadow, Programme programme, Runnable play, Supplier<Cues> contents) {
        this.shadow = shadow;
        this.programme = programme;
        this.contents = contents;
        Runnable toggle = () -> {
            if (programme.paused()) {
                play.run();
            } else {
                programme.pause();
            }
        };
        part("play").onClick(toggle);
        part("stage").onClick(toggle);
        part("previous").onClick(this::previous);
        part("next").onClick(this::next);
        part("mute")
                .onClick(() -> programme.medium().setMuted(!programme.medium().muted()));
        part("volume").on("input", event -> {
            programme.medium().setVolume(Fields.numberIn(part("volume")));
            programme.medium().setMuted(false);
        });
        part("speed").on("change", event -> programme.medium().setRate(Fields.numberIn(part("speed"))));
        part("audio")
                .on("change", event -> programme.playback().selectAudioTrack((int) Fields.numberIn(part("audio"))));
        part("full").setHidden(!Page.allowsFullScreen());
        part("full").onClick(this::toggleFullScreen);
        part("frame").on("fullscreenchange", event -> refresh());
    }

    void refresh() {
        Medium medium = programme.medium();
        showState("play", !programme.paused(), "Pause", "Play");
        showState("mute", medium.muted(), "Unmute", "Mute");
        showState("full", part("frame").matches(":fullscreen"), "Leave full screen", "Full screen");
        part("previous").setHidden(contents.get().isEmpty());
        part("next").setHidden(contents.get().isEmpty());
        double level = medium.muted() ? 0 : medium.volume();
        part("volume").setValue(TimeText.decimal(level));
        part("volume").setAttribute("aria-valuetext", TimeText.decimal(level * 100) + "%");
        part("volume").getStyle().setProperty("--level", TimeText.decimal(level * 100) + "%");
        showSpeed(TimeText.decimal(medium.rate()));
        showAudioTracks(programme.playback().audioTracks());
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
        String chosen = "" + programme.playback().audioTrack();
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
        Cue cue = contents.get().before(programme.medium().currentTime());
        programme.seek(cue == null ? 0 : cue.start());
    }

    private void next() {
        Cue cue = contents.get().after(programme.medium().currentTime());
        if (cue != null) {
            programme.seek(cue.start());
        }
    }

    private void toggleFullScreen() {
        Html frame = part("frame");
        (frame.matches(":fullscreen") ? Page.leaveFullScreen() : Page.enterFullScreen(frame))
                .then(done -> {}, refusal -> refresh());
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }
}
