package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LanguageNames;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.overlay.DisplayModel;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.json.JSON;

/** What the settings menu offers now. Another row is one method, and one line in {@link #all}. */
final class PlayerSettings {
    private static final double[] SPEEDS = {0.5, 0.75, 1, 1.25, 1.5, 1.75, 2};

    /** The stored value of each option, and its label. */
    private static final String[][] SIZES = {
        {"small", "Small"}, {"", "Normal"}, {"large", "Large"}, {"huge", "Very large"}
    };

    private static final String[][] CONTRASTS = {
        {"", "Normal"}, {"white", "White on black"}, {"yellow", "Yellow on black"}, {"black", "Black on white"}
    };

    private final PlayerElement element;
    private final Html player;
    private final Html captionsButton;
    private final ExtrasBridge.Host host;
    private final WidgetWords words;

    PlayerSettings(PlayerElement element, ShadowRoot shadow, ExtrasBridge.Host host, WidgetWords words) {
        this.element = element;
        this.host = host;
        this.words = words;
        player = shadow.getElementById("player");
        captionsButton = shadow.getElementById("cc");
    }

    /** Always the same rows, in the same order. */
    List<Setting> all() {
        List<Setting> rows = new ArrayList<>();
        rows.add(captions());
        rows.add(sound());
        rows.add(picture());
        rows.add(speed());
        rows.add(captionStyle("Caption size", ViewerChoices.SIZE, SIZES));
        rows.add(captionStyle("Caption contrast", ViewerChoices.CONTRAST, CONTRASTS));
        return rows;
    }

    private Setting captions() {
        Setting row = new Setting("Captions");
        boolean on = !captionsButton.isHidden() && captionsAreOn();
        row.add(words.of("Off"), true, () -> switchCaptions(false));
        JSArray<DisplayModel.Choice> choices = host.model().getChoices();
        String shown = host.choice() < 0 ? "" : captionTracks(choices.get(host.choice()));
        for (int i = 0; i < choices.getLength(); i++) {
            DisplayModel.Choice choice = choices.get(i);
            if (choice.isCaptionOption()) {
                row.add(captionLabel(choice), on && captionTracks(choice).equals(shown), () -> {
                    element.setTrack(choice.getNames()[0]);
                    ViewerChoices.keep(ViewerChoices.CAPTION_LANGUAGE, choice.getCaptionLang());
                    switchCaptions(true);
                });
            }
        }
        // A presentation's captions, or one speaker's, are none of the options.
        if (!captionsButton.isHidden() && (row.labels().size() == 1 || (on && row.chosen() == 0))) {
            row.add(words.of("On"), on, () -> switchCaptions(true));
        }
        return row;
    }

    private static String captionTracks(DisplayModel.Choice choice) {
        return String.join("\n", choice.getCaptions());
    }

    /** A track that is known only by its name is called after its language, if no other has that. */
    private String captionLabel(DisplayModel.Choice choice) {
        boolean whole = choice.getNames()[0].equals("*");
        String label = whole ? words.of(choice.getLabel()) : choice.getLabel();
        if (!choice.getLang().isEmpty()) {
            return words.languageName(choice.getLang()) + label;
        }
        int options = 0;
        int alike = 0;
        JSArray<DisplayModel.Choice> choices = host.model().getChoices();
        for (int i = 0; i < choices.getLength(); i++) {
            DisplayModel.Choice other = choices.get(i);
            options += other.isCaptionOption() ? 1 : 0;
            alike += other.isCaptionOption() && other.getCaptionLang().equals(choice.getCaptionLang()) ? 1 : 0;
        }
        if (choice.isLabelled()) {
            return label;
        } else if (choice.getCaptionLang().isEmpty()) {
            return options == 1 ? words.of("On") : label;
        }
        return words.languageName(choice.getCaptionLang()) + (alike > 1 ? " (" + label + ")" : "");
    }

    private boolean captionsAreOn() {
        return captionsButton.matches("[aria-pressed=true]");
    }

    private void switchCaptions(boolean on) {
        if (on != captionsAreOn()) {
            captionsButton.click();
        }
    }

    private Setting sound() {
        Setting row = new Setting("Sound");
        String[] names = element.getSounds();
        for (int i = 0; i < names.length; i++) {
            int index = i;
            String lang = host.soundLanguage(i);
            String name = trackName(names[i]).replace("(" + lang + ")", "(" + words.languageName(lang) + ")");
            row.add(name, i == element.getSound(), () -> {
                element.setSound(index);
                ViewerChoices.keep(ViewerChoices.SOUND_LANGUAGE, LanguageNames.primary(lang));
            });
        }
        return row;
    }

    private Setting picture() {
        Setting row = new Setting("Picture");
        String[] names = element.getPictures();
        for (int i = 0; i < names.length; i++) {
            int index = i;
            row.add(trackName(names[i]), i == element.getPicture(), () -> element.setPicture(index));
        }
        return row;
    }

    /** Only a track that has no name of its own has one of ours. */
    private String trackName(String name) {
        return name.startsWith("Audio ") || name.startsWith("Picture ") ? words.of(name) : name;
    }

    /** A script can set a speed that the list lacks. */
    private Setting speed() {
        Setting row = new Setting("Speed");
        for (double speed : SPEEDS) {
            addSpeed(row, speed);
        }
        if (row.chosen() < 0) {
            addSpeed(row, element.getPlaybackRate());
        }
        return row;
    }

    private void addSpeed(Setting row, double speed) {
        String number = JSON.stringify(JSNumber.valueOf(speed));
        row.add(words.of(speed == 1 ? "Normal" : number + "\u00d7"), speed == element.getPlaybackRate(), () -> {
            element.setPlaybackRate(speed);
            ViewerChoices.keep(ViewerChoices.SPEED, number);
        });
    }

    private Setting captionStyle(String name, String choice, String[][] options) {
        Setting row = new Setting(name);
        for (int i = 0; i < options.length && !captionsButton.isHidden() && host.choice() >= 0; i++) {
            String value = options[i][0];
            row.add(words.of(options[i][1]), value.equals(player.attribute("data-" + choice)), () -> {
                player.setAttribute("data-" + choice, value);
                ViewerChoices.keep(choice, value);
            });
        }
        return row;
    }
}
