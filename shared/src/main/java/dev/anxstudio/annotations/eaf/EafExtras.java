package dev.anxstudio.annotations.eaf;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The extras that hold what EAF has beyond the model. Their names carry the version of their form. Each thing is kept on
 * the track, vocabulary or clip that uses it, so that it goes when that is left out.
 */
final class EafExtras {
    /** Elements, as a JSON array in which each is {@code [name, attributes, text or children]}. */
    static final String ELEMENTS = "eaf.1.elements";

    /** Of a clip: the annotation's id and then its two time slots, if it has any, with spaces between. */
    static final String ANNOTATION = "eaf.1.annotation";

    /** Of a clip too short to be told from its siblings by time: its place among them. */
    static final String POSITION = "eaf.1.position";

    /** Of a clip that refers to a vocabulary's entry: the {@link #fingerprint} for which the reference was made. */
    static final String FINGERPRINT = "eaf.1.fingerprint";

    /** Of the document: the milliseconds by which its times are later than ELAN's. */
    static final String ORIGIN = "eaf.1.origin";

    /** Follows the name of a time slot that has no time of its own. */
    static final String UNALIGNED = "?";

    /** Marks the value or description, of those in several languages, that the model holds. */
    static final String MAIN = "main";

    /** A link's set, and its place in the file. Like {@link #MAIN}, they are in lower case and so not EAF's. */
    static final String LINK_SET = "set";

    static final String LINK_POSITION = "position";

    private EafExtras() {}

    static String encode(List<EafElement> elements) {
        return elements.isEmpty() ? "" : toJson(elements).toString();
    }

    /** The elements among some extras. */
    static List<EafElement> elements(Map<String, String> extras, Problems problems) {
        String text = extras.get(ELEMENTS);
        try {
            return text == null ? List.of() : fromJson(Json.parse(text));
        } catch (InputException e) {
            problems.leftOut(Location.NONE, "details kept from an ELAN file are damaged, and were left out");
            return List.of();
        }
    }

    static String fingerprint(String text, String entryValue) {
        return Integer.toHexString((text + "\n" + entryValue).hashCode());
    }

    /** A whole number of up to 15 digits, or else {@code fallback}. */
    static long number(String text, long fallback) {
        String digits = text.startsWith("-") ? text.substring(1) : text;
        boolean valid = !digits.isEmpty() && digits.length() <= 15;
        for (int i = 0; valid && i < digits.length(); i++) {
            valid = Ascii.isDigit(digits.charAt(i));
        }
        return valid ? Long.parseLong(text) : fallback;
    }

    private static Json toJson(List<EafElement> elements) {
        Json list = Json.array();
        for (EafElement element : elements) {
            Json attributes = Json.object();
            element.attributes().forEach(attributes::put);
            Json item = Json.array().add(element.name()).add(attributes);
            if (!element.children().isEmpty()) {
                item.add(toJson(element.children()));
            } else if (!element.text().isEmpty()) {
                item.add(element.text());
            }
            list.add(item);
        }
        return list;
    }

    private static List<EafElement> fromJson(Json list) {
        List<EafElement> elements = new ArrayList<>();
        for (Json item : list.items()) {
            List<Json> parts = item.items();
            if (parts.size() < 2) {
                throw InputException.malformed(Location.NONE, "an element needs a name and attributes");
            }
            Map<String, String> attributes = new TreeMap<>();
            parts.get(1).members().forEach((name, value) -> attributes.put(XmlNames.toName(name), value.asString()));
            Json content = parts.size() > 2 ? parts.get(2) : Json.NULL;
            elements.add(new EafElement(
                    XmlNames.toName(parts.get(0).asString()),
                    attributes,
                    content.isString() ? content.asString() : "",
                    content.isArray() ? fromJson(content) : List.of()));
        }
        return elements;
    }
}
