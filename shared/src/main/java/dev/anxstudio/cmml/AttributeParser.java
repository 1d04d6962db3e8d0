package dev.anxstudio.cmml;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.structure.RegionReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the attribute values that have a syntax of their own, and records each time's line and column. */
final class AttributeParser {
    private final Problems problems;
    private final IdentityHashMap<Timestamp, Location> places = new IdentityHashMap<>();

    AttributeParser(Problems problems) {
        this.problems = problems;
    }

    /** The shared attributes, as far as the latest version gives them to an element of this kind. */
    static Attributes attributes(XmlElement element, String kind) {
        if (element.attributes().isEmpty()) {
            return Attributes.NONE;
        }
        Set<String> allowed =
                CmmlGrammar.of(CmmlVersion.V3_1).rule(kind).attributes().keySet();
        Attributes attributes = new Attributes(
                element.get("id").trim(),
                allowed.contains("class") ? element.get("class") : "",
                allowed.contains("title") ? element.get("title") : "",
                element.get(element.has("lang") ? "lang" : "xml:lang").trim(),
                direction(element.get("dir")),
                allowed.contains("style") ? element.get("style") : "");
        return attributes.equals(Attributes.NONE) ? Attributes.NONE : attributes;
    }

    static Attributes attributes(XmlElement element) {
        return attributes(element, element.name());
    }

    static String direction(String value) {
        String direction = Ascii.lower(value.trim());
        return direction.equals("ltr") || direction.equals("rtl") ? direction : "";
    }

    /** An element's text without the file's indentation and line wrapping. */
    static String prose(XmlElement element) {
        return element.text().flowed(true, true);
    }

    /** The clip with the region that a {@code meta} states. */
    Clip withRegion(Clip clip, XmlElement meta) {
        return RegionReader.read(clip, meta.get("content"), meta.locationOf("content"), problems);
    }

    /** A time; null if it is absent, or unreadable, which is reported together with its {@code consequence}. */
    @Nullable
    Timestamp time(XmlElement element, String name, String consequence) {
        try {
            return requiredTime(element, name);
        } catch (InputException unreadable) {
            problems.violation(unreadable.location(), unreadable.reason() + "; " + consequence);
            return null;
        }
    }

    /**
     * A time that others depend on, so that reading cannot go on without it; null if it is absent.
     *
     * @throws InputException if it is unreadable
     */
    @Nullable
    Timestamp requiredTime(XmlElement element, String name) {
        if (!element.has(name)) {
            return null;
        }
        // CMML 1.0 has "npt=5" for "npt:5".
        String text = element.get(name).trim().replace('=', ':');
        boolean bareClock = name.equals("utc") && !Ascii.lower(text).startsWith("clock:") && !text.startsWith("utc:");
        try {
            Timestamp time = Timestamp.parse(bareClock ? "clock:" + text : text);
            places.put(time, element.locationOf(name));
            return time;
        } catch (InputException unreadable) {
            throw unreadable.at(element.locationOf(name));
        }
    }

    Location placeOf(@Nullable Timestamp time) {
        return time == null ? Location.NONE : places.getOrDefault(time, Location.NONE);
    }

    @Nullable
    Rational granulerate(XmlElement element) {
        if (!element.has("granulerate")) {
            return null;
        }
        String complaint = "the granulerate must be more than 0";
        try {
            Rational rate = Rational.parse(element.get("granulerate"));
            if (rate.signum() > 0) {
                return rate;
            }
        } catch (InputException unreadable) {
            complaint = unreadable.reason();
        }
        problems.violation(element.locationOf("granulerate"), complaint + "; the granulerate was left out");
        return null;
    }
}
