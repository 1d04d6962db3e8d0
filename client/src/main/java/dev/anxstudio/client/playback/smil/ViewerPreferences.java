package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.UserAgent;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a {@code switch} tests: the browser's settings, unless an attribute of the widget, named as the test, differs. */
final class ViewerPreferences {

    private ViewerPreferences() {}

    static SwitchPreferences preferences(SmilBridge.Host host) {
        String stated = host.attribute("system-language");
        // SMIL gives the height first.
        List<String> screen = Strings.split(Ascii.lower(host.attribute("system-screen-size")), 'x');
        return new SwitchPreferences(
                languages(stated.isEmpty() ? UserAgent.languages() : stated),
                number(host.attribute("system-bitrate"), Integer.MAX_VALUE),
                host.wantsCaptions(),
                host.attribute("system-overdub-or-caption").equals("overdub"),
                number(screen.size() == 2 ? screen.get(1) : "", UserAgent.screenWidth()),
                number(screen.size() == 2 ? screen.get(0) : "", UserAgent.screenHeight()),
                number(host.attribute("system-screen-depth"), UserAgent.screenDepth()),
                Strings.words(host.attribute("system-required").replace(',', ' ')));
    }

    /** In SMIL {@code en-GB} does not match {@code en}, but a viewer who asks for the first reads the second too. */
    static List<String> languages(String list) {
        Set<String> languages = new LinkedHashSet<>();
        for (String language : Strings.words(list.replace(',', ' '))) {
            languages.add(language);
            languages.add(Strings.split(language, '-').get(0));
        }
        return new ArrayList<>(languages);
    }

    private static int number(String text, int fallback) {
        String digits = text.trim();
        return Ascii.isDigits(digits) && digits.length() < 10 ? Integer.parseInt(digits) : fallback;
    }
}
