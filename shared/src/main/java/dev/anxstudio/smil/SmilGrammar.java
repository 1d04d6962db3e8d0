package dev.anxstudio.smil;

import dev.anxstudio.document.Ids;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.ElementRule;
import dev.anxstudio.text.xml.ElementRule.Count;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNode;
import dev.anxstudio.text.xml.XmlText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a file against SMIL 1.0, in the spellings of both the 1998 proposal and the Recommendation. */
final class SmilGrammar {
    static final List<String> MEDIA = List.of("ref", "audio", "video", "img", "text", "textstream", "animation");

    private static final String TESTS = " system-bitrate system-language system-required system-screen-size"
            + " system-screen-depth system-captions system-overdub-or-caption ";
    private static final String TIMED = " id title abstract author copyright begin end dur repeat region" + TESTS;
    private static final String OBJECT = TIMED + "alt longdesc src type fill skip-content ";
    private static final String SCHEDULED = " par* seq* switch* " + String.join("* ", MEDIA) + "* ";
    private static final String BOX = " id title width height background-color skip-content ";

    private static final Map<String, ElementRule> RULES = ElementRule.table(String.join(
            "\n",
            "smil        | id xmlns | head body",
            "head        | id | meta* layout switch",
            "meta        | id name! content! skip-content |",
            "layout      | id type" + TESTS + "| region* root-layout #text",
            "root-layout |" + BOX + "overflow |",
            "region      |" + BOX + "left top z-index fit |",
            "body        | id |" + SCHEDULED + "a*",
            "seq         |" + TIMED + "|" + SCHEDULED + "a*",
            "par         |" + TIMED + "endsync |" + SCHEDULED + "a*",
            "switch      | id title" + TESTS + "|" + SCHEDULED + "a* layout*",
            "a           | id title href! show |" + SCHEDULED,
            "anchor      | id title href show begin end coords fragment-id z-index skip-content |",
            "img text    |" + OBJECT + "| anchor* #text",
            "ref audio video textstream animation |" + OBJECT + "clip-begin clip-end | anchor* #text"));

    private static final Map<String, String> CHOICES = Map.of(
            "fit", "hidden fill fit meet scroll slice",
            "fill", "remove freeze",
            "show", "replace new pause",
            "skip-content", "true false",
            "overflow", "visible visble hidden scroll auto inherit",
            "system-captions", "on off",
            "system-overdub-or-caption", "caption overdub");

    private final Problems problems;
    private final Ids unique = new Ids();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> prefixes = new HashSet<>(List.of("xml", "xmlns"));
    private final boolean later;

    SmilGrammar(XmlDocument xml, XmlElement root, Problems problems) {
        this.problems = problems;
        String version = laterVersion(root.get("xmlns") + " " + xml.doctype());
        this.later = version != null;
        if (version != null) {
            problems.violation(
                    root.location(), "this is SMIL " + version + "; it was read as far as it keeps to SMIL 1.0");
        }
        if (xml.hasInternalSubset() && !later) {
            problems.violation(
                    Location.at(1, 1), "SMIL 1.0 does not allow an internal DTD subset; its entities were used");
        }
        for (XmlNode node : xml.top().children()) {
            if (node instanceof XmlNode.Instruction instruction
                    && instruction.target().equals("xml:namespace")) {
                List<String> words =
                        Strings.words(instruction.data().replace('"', ' ').replace('\'', ' '));
                int name = words.indexOf("prefix=") + 1;
                prefixes.add(name > 0 && name < words.size() ? words.get(name) : "");
            }
        }
        element(root);
    }

    /** Whether the file is SMIL 2 or 3, in which what 1.0 lacks is to be expected. */
    boolean isLater() {
        return later;
    }

    boolean hasId(String id) {
        return ids.contains(id);
    }

    /** An attribute, also in the spelling of later versions, which have {@code clipBegin} for {@code clip-begin}. */
    static String get(XmlElement element, String name) {
        String later = name.equals("id") ? "xml:id" : name.replace("-", "");
        return element.get(element.has(name) ? name : later).trim();
    }

    /** The SMIL 1.0 elements in one. An extension is skipped, or stands for its content, as its {@code skip-content} says. */
    static List<XmlElement> children(XmlElement parent) {
        List<XmlElement> children = new ArrayList<>();
        for (XmlElement child : parent.elements()) {
            if (!isExtension(child)) {
                children.add(child);
            } else if (get(child, "skip-content").equals("false")) {
                children.addAll(children(child));
            }
        }
        return children;
    }

    /** A media object without an end tag ends where the next begins. */
    static boolean endsBefore(String open, String next) {
        boolean empty =
                open.equals("meta") || open.endsWith("region") || open.equals("root-layout") || open.equals("anchor");
        return RULES.containsKey(next) && (empty || (MEDIA.contains(open) && !next.equals("anchor")));
    }

    private static boolean isExtension(XmlElement element) {
        boolean foreign =
                element.has("xmlns") && !Ascii.lower(element.get("xmlns")).contains("smil");
        return !RULES.containsKey(element.name()) || foreign;
    }

    private static @Nullable String laterVersion(String marks) {
        if (marks.contains("/ns/SMIL") || marks.contains("SMIL30") || marks.contains("SMIL 3")) {
            return "3.0";
        } else if (marks.contains("SMIL21") || marks.contains("SMIL 2.1")) {
            return "2.1";
        }
        return marks.contains("SMIL20") || marks.contains("SMIL 2") ? "2.0" : null;
    }

    private void element(XmlElement element) {
        ElementRule rule = RULES.getOrDefault(element.name(), ElementRule.NOTHING);
        declarePrefixes(element);
        if (!element.spelling().equals(element.name())) {
            problems.violation(element.location(), "<" + element.spelling() + "> must be in lower case");
        }
        String id = get(element, "id");
        String complaint = id.isEmpty() ? null : unique.claim(id);
        if (complaint != null) {
            problems.violation(element.locationOf("id"), complaint);
        }
        ids.add(id);
        for (XmlElement.Attribute attribute : element.attributes()) {
            attribute(element, rule, attribute);
        }
        rule.attributes().forEach((name, count) -> {
            if (count == Count.REQUIRED && !element.has(name)) {
                problems.violation(element.location(), "<" + element.name() + "> has no " + name + " attribute");
            }
        });
        content(element, element.name(), new HashSet<>());
    }

    private void attribute(XmlElement element, ElementRule rule, XmlElement.Attribute attribute) {
        String name = attribute.name();
        String choices = CHOICES.get(name);
        if (name.contains(":")) {
            checkPrefix(name, attribute.location());
        } else if (!rule.attributes().containsKey(name) && !name.equals("xmlns")) {
            boolean understood = false;
            for (String known : rule.attributes().keySet()) {
                understood |=
                        known.equalsIgnoreCase(name) || known.replace("-", "").equalsIgnoreCase(name);
            }
            if (!understood || !later) {
                foreign(
                        attribute.location(),
                        name + " attribute on <" + element.name() + ">",
                        understood ? "" : "; it was ignored");
            }
        } else if (choices != null
                && !Strings.words(choices).contains(attribute.value().trim())) {
            foreign(
                    attribute.location(),
                    name + "=" + Strings.quote(attribute.value()),
                    "; it must be one of: " + choices);
        }
    }

    private void content(XmlElement parent, String name, Set<String> seen) {
        Map<String, Count> allowed =
                RULES.getOrDefault(name, ElementRule.NOTHING).children();
        for (XmlNode node : parent.children()) {
            if (node instanceof XmlText text && !text.isBlank() && !allowed.containsKey(ElementRule.TEXT)) {
                problems.violation(parent.location(), "the text " + text.quoted() + " cannot stand in <" + name + ">");
            } else if (node instanceof XmlElement child && isExtension(child)) {
                extension(child, name, seen);
            } else if (node instanceof XmlElement child) {
                Count count = allowed.get(child.name());
                if (count == null) {
                    foreign(child.location(), "<" + child.name() + "> in <" + name + ">", "");
                } else if (!seen.add(child.name()) && count != Count.ANY) {
                    problems.violation(
                            child.location(),
                            "<" + name + "> can have only one <" + child.name() + ">; the first was used");
                }
                element(child);
            }
        }
    }

    private void extension(XmlElement element, String parent, Set<String> seen) {
        declarePrefixes(element);
        boolean skipped = !get(element, "skip-content").equals("false");
        if (element.name().contains(":")) {
            checkPrefix(element.spelling(), element.location());
        } else if (!element.has("xmlns")) {
            foreign(
                    element.location(),
                    "<" + element.spelling() + "> element",
                    skipped ? "; it was skipped with its content" : "");
        }
        if (!skipped) {
            content(element, parent, seen);
        }
    }

    private void declarePrefixes(XmlElement element) {
        for (XmlElement.Attribute attribute : element.attributes()) {
            if (attribute.name().startsWith("xmlns:")) {
                prefixes.add(attribute.name().substring("xmlns:".length()));
            }
        }
    }

    private void checkPrefix(String name, Location place) {
        if (!prefixes.contains(name.substring(0, name.indexOf(':')))) {
            problems.violation(place, "the namespace of " + name + " is not declared; it was ignored");
        }
    }

    /** A file of a later version has many unknown elements and attributes, so each name is reported once. */
    private void foreign(Location place, String what, String fate) {
        problems.violation(later ? Location.NONE : place, "SMIL 1.0 has no " + what + fate);
    }
}
