package dev.anxstudio.cmml;

import dev.anxstudio.document.Ids;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.ElementRule;
import dev.anxstudio.text.xml.ElementRule.Count;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.text.xml.XmlNode;
import dev.anxstudio.text.xml.XmlText;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks elements against a version's grammar, as a DTD would. Its messages say what the reader then does. */
final class StructureCheck {
    private static final List<String> TOP_ORDER = List.of("stream", "head");

    private final CmmlVersion version;
    private final CmmlGrammar vocabulary;
    private final CmmlGrammar latest = CmmlGrammar.of(CmmlVersion.V3_1);
    private final Problems problems;
    private final Ids ids = new Ids();
    private final boolean inPacket;

    /** In a packet, clips have no start, and real streams have a head without a title. */
    StructureCheck(CmmlVersion version, boolean inPacket, Problems problems) {
        this.version = version;
        this.vocabulary = CmmlGrammar.of(version);
        this.inPacket = inPacket;
        this.problems = problems;
    }

    /** Checks the top level of a file. */
    void file(XmlElement top) {
        List<XmlElement> roots = top.elements();
        if (roots.isEmpty() || !roots.get(0).name().equals("cmml")) {
            Location place = roots.isEmpty() ? top.location() : roots.get(0).location();
            problems.violation(place, "the <cmml> root element is missing");
            children(top, "cmml");
            return;
        }
        order(roots.get(0));
        element(roots.get(0));
        if (roots.size() > 1) {
            problems.violation(roots.get(1).location(), "there is more after </cmml>; it was read as part of it");
        }
    }

    void element(XmlElement element) {
        if (!element.spelling().equals(element.name())) {
            problems.violation(element.location(), "<" + element.spelling() + "> must be in lower case");
        }
        ElementRule rule = rule(element.name());
        for (XmlElement.Attribute attribute : element.attributes()) {
            attribute(element.name(), rule, attribute);
        }
        rule.attributes().forEach((name, count) -> {
            if (count == Count.REQUIRED && !element.has(name) && !(inPacket && name.equals("start"))) {
                boolean essential = name.equals("start")
                        || name.equals("location")
                        || element.name().equals("import");
                String fate = essential ? ", so it was left out" : "";
                problems.violation(element.location(), "<" + element.name() + "> has no " + name + " attribute" + fate);
            }
        });
        if (version == CmmlVersion.V1_0 && element.name().equals("a")) {
            firstVersionClip(element);
        }
        children(element, element.name());
    }

    /** CMML 1.0 has link text only beside a link, and a clip's metadata before its descriptions. */
    private void firstVersionClip(XmlElement clip) {
        if (clip.has("hrefdesc") && !clip.has("href")) {
            problems.violation(clip.locationOf("hrefdesc"), "hrefdesc is the text of a link, but there is no href");
        }
        boolean described = false;
        for (XmlElement child : clip.elements()) {
            if (described && child.name().equals("meta")) {
                problems.violation(child.location(), "<meta> must come before <desc>");
            }
            described |= child.name().equals("desc");
        }
    }

    private ElementRule rule(String element) {
        ElementRule rule = vocabulary.rule(element);
        return rule.attributes().isEmpty() ? latest.rule(element) : rule;
    }

    private void attribute(String element, ElementRule rule, XmlElement.Attribute attribute) {
        String name = Ascii.lower(attribute.name());
        String value = attribute.value().trim();
        String complaint = null;
        if (name.startsWith("xmlns:") || name.startsWith("xml:") || name.startsWith("xsi:")) {
            return;
        } else if (!rule.attributes().containsKey(name) && !(inPacket && name.equals("xmlns"))) {
            boolean read = latest.rule(element).attributes().containsKey(name);
            complaint = "CMML " + version.label() + " has no " + name + " attribute on <" + element + ">"
                    + (read ? "" : "; it was left out");
        } else if (!name.equals(attribute.name())) {
            complaint = "the attribute " + attribute.name() + " must be in lower case";
        } else if (name.equals("id")) {
            complaint = ids.claim(value);
        } else if (name.equals("xmlns") && !value.equals(CmmlGrammar.NAMESPACE)) {
            complaint = "the namespace must be " + CmmlGrammar.NAMESPACE + ", not " + Strings.quote(value);
        } else if (name.endsWith("dir") && !value.equals("ltr") && !value.equals("rtl")) {
            complaint = name + " must be ltr or rtl, not " + Strings.quote(value);
        } else if (!XmlNames.isToken(value)
                && (name.endsWith("lang") || (element.equals("meta") && name.equals("name")))) {
            complaint = "the " + name + " " + Strings.quote(value) + " may only have letters, digits and . - _ :";
        }
        if (complaint != null) {
            problems.violation(attribute.location(), complaint);
        }
    }

    private void children(XmlElement parent, String name) {
        Map<String, Count> allowed = rule(name).children();
        Set<String> seen = new HashSet<>();
        for (XmlNode node : parent.children()) {
            if (node instanceof XmlText text && !text.isBlank() && !allowed.containsKey(ElementRule.TEXT)) {
                boolean kept = name.equals("caption") || parent.has("track") || name.equals("clip");
                problems.violation(
                        parent.location(),
                        "the text " + text.quoted() + " cannot stand directly in <" + name + ">; it was "
                                + (kept ? "kept" : "left out"));
            } else if (node instanceof XmlElement child && !allowed.containsKey(child.name())) {
                misplaced(child, name);
            } else if (node instanceof XmlElement child) {
                if (!seen.add(child.name()) && allowed.get(child.name()) != Count.ANY) {
                    boolean merged = List.of("head", "desc", "caption").contains(child.name());
                    problems.violation(
                            child.location(),
                            "<" + name + "> can have only one <" + child.name() + ">; "
                                    + (merged ? "what fits of this one was kept" : "this one was left out"));
                }
                element(child);
            }
        }
        allowed.forEach((child, count) -> {
            if (count == Count.REQUIRED && !seen.contains(child) && !inPacket) {
                problems.violation(parent.location(), "<" + name + "> has no <" + child + ">");
            }
        });
    }

    private void misplaced(XmlElement child, String parent) {
        String name = child.name();
        boolean read = latest.rule(parent).children().containsKey(name)
                || (parent.equals("stream") && CmmlReader.isImport(child))
                || (parent.equals("cmml") && CmmlReader.isAdopted(child));
        String fate = "it was left out";
        if (read) {
            fate = "it was read all the same";
        } else if (rule(parent).children().containsKey(ElementRule.TEXT)) {
            fate = "only its text was kept";
        } else if (parent.equals("cmml") && !CmmlGrammar.isKnown(name)) {
            fate = "only the CMML inside it was read";
        }
        problems.violation(
                child.location(),
                "CMML " + version.label() + " has no <" + child.spelling() + "> in <" + parent + ">; " + fate);
        if (read && !(name.equals("a") && version != CmmlVersion.V1_0)) {
            element(child);
        }
    }

    private void order(XmlElement root) {
        XmlElement latestSeen = null;
        for (XmlElement child : root.elements()) {
            if (latestSeen != null && rank(child) < rank(latestSeen)) {
                problems.violation(
                        child.location(), "<" + child.name() + "> must come before <" + latestSeen.name() + ">");
            } else if (rule("cmml").children().containsKey(child.name())) {
                latestSeen = child;
            }
        }
    }

    private static int rank(XmlElement element) {
        int index = TOP_ORDER.indexOf(element.name());
        return index < 0 ? TOP_ORDER.size() : index;
    }
}
