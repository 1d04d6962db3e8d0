package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.ChannelRouter;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Segmenter;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import dev.anxstudio.spectrum.SpectrogramSettings;
import java.util.ArrayList;
import java.util.List;

/** The menu beside the waveform, and what has been chosen in it. */
final class SoundMenu {
    private static final List<Integer> GAINS = List.of(1, 3, 10, 30);

    private final Workspace workspace;
    private final Commands commands;
    private final Runnable changed;
    private SpectrogramSettings settings = SpectrogramDialog.remembered();
    private boolean spectrogram;
    private int gain = 1;

    SoundMenu(Workspace workspace, Commands commands, Runnable changed) {
        this.workspace = workspace;
        this.commands = commands;
        this.changed = changed;
    }

    /** How many times its usual height the waveform is drawn. */
    int gain() {
        return gain;
    }

    boolean showsSpectrogram() {
        return spectrogram;
    }

    SpectrogramSettings settings() {
        return settings;
    }

    /** What is not as usual, in a few words; else empty. */
    String summary() {
        List<String> words = new ArrayList<>();
        if (solo() != ReadStretch.ALL_CHANNELS) {
            words.add(name(solo()) + " alone");
        }
        if (gain > 1) {
            words.add("Gain ×" + gain);
        }
        return String.join(" · ", words);
    }

    void showUnder(Html button) {
        Menu menu = new Menu();
        if (channels() > 1) {
            menu.choice("Hear all channels", solo() == ReadStretch.ALL_CHANNELS, () -> hear(ReadStretch.ALL_CHANNELS));
            for (int i = 0; i < Math.min(channels(), ChannelRouter.MAX_CHANNELS); i++) {
                int channel = i;
                menu.choice(name(channel) + " alone", solo() == channel, () -> hear(channel));
            }
            menu.separator();
        }
        for (int factor : GAINS) {
            menu.choice("Waveform gain ×" + factor, gain == factor, () -> {
                gain = factor;
                changed.run();
            });
        }
        menu.separator()
                .item(
                        spectrogram ? "Hide the spectrogram" : "Show the spectrogram",
                        commands.get("spectrogram").firstKey(),
                        spectrogram || channels() > 0,
                        this::toggleSpectrogram)
                .item("Spectrogram settings…", "", channels() > 0, () -> SpectrogramDialog.show(settings, this::use))
                .separator()
                .item(commands.get("boundary"))
                .item("Reaction time…", workspace.segmenter().reactionMs() + " ms", true, this::askReactionTime)
                .showUnder(button);
    }

    void toggleSpectrogram() {
        spectrogram = !spectrogram && channels() > 0;
        changed.run();
    }

    private void use(SpectrogramSettings chosen) {
        settings = chosen;
        spectrogram = true;
        changed.run();
    }

    private int channels() {
        int most = 0;
        for (ProjectMedium source : workspace.media().all()) {
            most = Math.max(most, source.channels());
        }
        return most;
    }

    private int solo() {
        int solo = ReadStretch.ALL_CHANNELS;
        for (ProjectMedium source : workspace.media().all()) {
            solo = Math.max(solo, source.solo());
        }
        return solo;
    }

    private String name(int channel) {
        return channels() > 2 ? "Channel " + (channel + 1) : channel == 0 ? "Left" : "Right";
    }

    /** A file that has no such channel plays as it is. */
    private void hear(int channel) {
        for (ProjectMedium source : workspace.media().all()) {
            source.setSolo(source.channels() > Math.max(1, channel) ? channel : ReadStretch.ALL_CHANNELS);
        }
        changed.run();
    }

    private void askReactionTime() {
        Segmenter segmenter = workspace.segmenter();
        TemplateView view = new TemplateView("reaction-dialog");
        view.get("time").setValue(Integer.toString(segmenter.reactionMs()));
        new Dialog("Reaction time", view.root())
                .withAction("OK", () -> segmenter.setReactionMs((int) NumberFields.numberIn(view.get("time"))))
                .show();
    }
}
