package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;

/** Joins the extras of one widget. */
final class WidgetExtras implements ExtrasBridge.Extras {
    private final WidgetWords words;
    private final SettingsMenu menu;
    private final FullScreenView fullScreen;
    private final SystemControls system;
    private final ExtrasBridge.Host host;

    WidgetExtras(PlayerElement element, ShadowRoot shadow, ExtrasBridge.Host host, String folder) {
        this.host = host;
        words = new WidgetWords(shadow, folder);
        menu = new SettingsMenu(shadow, words, new PlayerSettings(element, shadow, host, words)::all);
        fullScreen = new FullScreenView(element, shadow, host, words);
        system = new SystemControls(element, shadow, host);
        notice("play");
    }

    @Override
    public void notice(String type) {
        system.update(type.equals("play") || type.equals("volumechange"));
        if (!type.equals("timeupdate") && !type.equals("progress")) {
            menu.refresh();
            fullScreen.refresh();
        }
    }

    @Override
    public void press(String id) {
        switch (id) {
            case "full" -> fullScreen.toggle();
            case "pip" -> fullScreen.togglePictureInPicture();
            default -> menu.toggle();
        }
    }

    @Override
    public void useLanguage(String lang, PlainObject own) {
        words.use(lang, own, () -> {
            host.wordsChanged();
            notice("words");
        });
    }

    @Override
    public String translate(String english) {
        return words.of(english);
    }
}
