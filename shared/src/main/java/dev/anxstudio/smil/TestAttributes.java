package dev.anxstudio.smil;

import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import java.util.List;

/** The test attributes, which decide whether an element is played. */
final class TestAttributes {
    private final SwitchPreferences preferences;
    private final Problems problems;

    TestAttributes(SwitchPreferences preferences, Problems problems) {
        this.preferences = preferences;
        this.problems = problems;
    }

    /** Whether all of an element's test attributes are true. An unreadable one is false. */
    boolean hold(XmlElement element) {
        boolean bitrate = atMost(element, "system-bitrate", preferences.bitrate());
        boolean depth = atMost(element, "system-screen-depth", preferences.screenDepth());
        boolean size = screenSize(element);
        String required = SmilGrammar.get(element, "system-required");
        return bitrate
                && depth
                && size
                && language(Ascii.lower(SmilGrammar.get(element, "system-language")))
                && (required.isEmpty() || preferences.extensions().contains(required))
                && is(element, "system-captions", preferences.captions() ? "on" : "off")
                && is(element, "system-overdub-or-caption", preferences.overdub() ? "overdub" : "caption");
    }

    private static boolean is(XmlElement element, String name, String preference) {
        String value = SmilGrammar.get(element, name);
        return value.isEmpty() || value.equalsIgnoreCase(preference);
    }

    private boolean language(String list) {
        for (String entry : Strings.split(list, ',')) {
            for (String language : preferences.languages()) {
                if ((entry.trim() + "-").startsWith(Ascii.lower(language.trim()) + "-")) {
                    return true;
                }
            }
        }
        return list.isEmpty();
    }

    /** The height comes first. */
    private boolean screenSize(XmlElement element) {
        String size = SmilGrammar.get(element, "system-screen-size");
        List<String> sides = Strings.split(Ascii.lower(size), 'x');
        long height = Decimals.count(sides.get(0));
        long width = sides.size() == 2 ? Decimals.count(sides.get(1)) : -1;
        if (height >= 0 && width >= 0) {
            return height <= preferences.screenHeight() && width <= preferences.screenWidth();
        }
        return size.isEmpty() || unreadable(element, "system-screen-size", "a size such as 480X640");
    }

    private boolean atMost(XmlElement element, String name, long available) {
        String value = SmilGrammar.get(element, name);
        long needed = Decimals.count(value);
        return value.isEmpty() || (needed < 0 ? unreadable(element, name, "a whole number") : needed <= available);
    }

    private boolean unreadable(XmlElement element, String name, String wanted) {
        String value = Strings.quote(SmilGrammar.get(element, name));
        problems.violation(
                element.locationOf(name), name + " must be " + wanted + ", not " + value + "; the test fails");
        return false;
    }
}
