package dev.anxstudio.smil;

import dev.anxstudio.document.Meta;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the tree of elements that take part in timing, and reads their attributes. */
final class BodyReader {
    private static final int MAX_ELEMENTS = 100_000;

    private final SmilGrammar grammar;
    private final HeadReader head;
    private final TestAttributes tests;
    private final Problems problems;
    private final List<MediaObject> media = new ArrayList<>();

    /** The ids of elements that a test or a switch has removed, with the parent that they would have had. */
    private final Map<String, TimingNode> removed = new HashMap<>();

    private int elements;

    BodyReader(SmilGrammar grammar, HeadReader head, TestAttributes tests, Problems problems) {
        this.grammar = grammar;
        this.head = head;
        this.tests = tests;
        this.problems = problems;
    }

    List<MediaObject> media() {
        return media;
    }

    TimingNode read(XmlElement root) {
        XmlElement element = Objects.requireNonNullElse(root.first("body"), root);
        TimingNode body = new TimingNode(element, head.regionOf(element, null), null);
        body.ids.add(SmilGrammar.get(element, "id"));
        fill(body);
        return body;
    }

    private void fill(TimingNode parent) {
        for (XmlElement child : SmilGrammar.children(parent.element)) {
            add(child, parent, parent.link);
        }
        for (TimingNode child : parent.children) {
            child.ids.removeIf(String::isEmpty);
            child.ids.forEach(id -> parent.named.putIfAbsent(id, child));
        }
        for (TimingNode child : parent.children) {
            child.begin = inScope(child.begin, parent, "a sibling");
            child.end = inScope(child.end, parent, "a sibling");
        }
        if (parent.isPar()) {
            endsync(parent);
        }
    }

    private void add(XmlElement element, TimingNode parent, @Nullable Hyperlink link) {
        int first = parent.children.size();
        if (!isPlayable(element)) {
            return;
        } else if (!tests.hold(element)) {
            remove(element, parent);
        } else if (element.name().equals("switch")) {
            choose(element, parent, link);
        } else if (element.name().equals("a")) {
            Hyperlink own = Hyperlink.of(element, head.base());
            if (link != null) {
                problems.violation(element.location(), "links cannot be nested; the inner one was used");
            }
            SmilGrammar.children(element).forEach(child -> add(child, parent, own != null ? own : link));
        } else {
            timed(new TimingNode(element, head.regionOf(element, parent.region), link), parent);
        }
        if (parent.children.size() > first) {
            parent.children.get(first).ids.add(SmilGrammar.get(element, "id"));
        } else {
            removed.put(SmilGrammar.get(element, "id"), parent);
        }
    }

    private static boolean isPlayable(XmlElement element) {
        return SmilGrammar.MEDIA.contains(element.name())
                || List.of("par", "seq", "switch", "a").contains(element.name());
    }

    /** A time or link that refers to a rejected alternative of a switch refers to the chosen one instead. */
    private void choose(XmlElement choice, TimingNode parent, @Nullable Hyperlink link) {
        int first = parent.children.size();
        List<XmlElement> others = SmilGrammar.children(choice);
        XmlElement chosen = acceptable(others);
        if (chosen != null) {
            others.remove(chosen);
            add(chosen, parent, link);
        }
        for (XmlElement other : others) {
            remove(other, parent);
            if (parent.children.size() > first) {
                parent.children.get(first).ids.add(SmilGrammar.get(other, "id"));
            }
        }
    }

    /** The first whose tests hold and that can be decoded. If none can, the first whose tests hold, to be reported. */
    private @Nullable XmlElement acceptable(List<XmlElement> alternatives) {
        XmlElement fallback = null;
        for (XmlElement alternative : alternatives) {
            if (isPlayable(alternative) && tests.hold(alternative)) {
                if (isDecodable(alternative)) {
                    return alternative;
                }
                fallback = fallback == null ? alternative : fallback;
            }
        }
        return fallback;
    }

    /** A link is as decodable as what it holds. Groups have no media type of their own. */
    private static boolean isDecodable(XmlElement element) {
        if (element.name().equals("a")) {
            return SmilGrammar.children(element).stream().allMatch(BodyReader::isDecodable);
        }
        return !SmilGrammar.MEDIA.contains(element.name())
                || MediaAddresses.isDecodable(
                        element.name(),
                        element.get("type").trim(),
                        element.get("src").trim());
    }

    /** Its times are still checked, so that a file is not valid for some preferences only. */
    private void remove(XmlElement element, TimingNode parent) {
        removed.put(SmilGrammar.get(element, "id"), parent);
        try {
            new TimingAttributes(element, grammar.isLater(), problems)
                    .readInto(new TimingNode(element, parent.region, null));
        } catch (InputException unreadable) {
            problems.violation(unreadable.location(), unreadable.reason());
        }
        SmilGrammar.children(element).forEach(child -> remove(child, parent));
    }

    private void timed(TimingNode node, TimingNode parent) {
        XmlElement element = node.element;
        if (++elements > MAX_ELEMENTS) {
            throw InputException.overLimit(
                    element.location(), "a presentation can have at most " + MAX_ELEMENTS + " elements");
        }
        if (!new TimingAttributes(element, grammar.isLater(), problems).readInto(node)) {
            return;
        }
        parent.children.add(node);
        if (!SmilGrammar.MEDIA.contains(element.name())) {
            fill(node);
            return;
        }
        node.media = describe(element);
        media.add(node.media);
        for (XmlElement child : SmilGrammar.children(element)) {
            if (child.name().equals("anchor")) {
                node.anchors.add(anchor(child));
            }
        }
    }

    private MediaObject describe(XmlElement element) {
        String src = MediaAddresses.resolve(head.base(), element.get("src").trim());
        String type = element.get("type").trim();
        MediaObject.Kind kind = MediaAddresses.kindOf(element.name(), type, src);
        if (src.isEmpty() && element.text().isBlank()) {
            problems.warn(element.location(), "<" + element.name() + "> has neither a src nor content");
        }
        List<Meta> metas = new ArrayList<>();
        for (String name : List.of("author", "copyright", "longdesc")) {
            if (element.has(name)) {
                metas.add(Meta.of(name, element.get(name)));
            }
        }
        return new MediaObject(
                SmilGrammar.get(element, "id"),
                kind,
                src,
                type,
                element.get("alt"),
                element.get("title"),
                element.get("abstract"),
                metas);
    }

    private Anchor anchor(XmlElement element) {
        String coords = element.get("coords").trim();
        List<LayoutLength> area = new ArrayList<>();
        List<String> parts = Strings.split(coords, ',');
        for (String part : parts) {
            LayoutLength length = LayoutLength.parse(part);
            if (length != null) {
                area.add(length);
            }
        }
        boolean valid = area.size() == 4 && parts.size() == 4;
        if (!valid && !coords.isEmpty()) {
            problems.violation(
                    element.locationOf("coords"),
                    "coords must be left, top, right and bottom; the whole object was used");
        }
        if (element.has("fragment-id")) {
            problems.warn(
                    element.locationOf("fragment-id"),
                    "parts named inside the media are not known; the whole object was used");
        }
        TimingAttributes times = new TimingAttributes(element, grammar.isLater(), problems);
        return new Anchor(
                SmilGrammar.get(element, "id"),
                Hyperlink.of(element, head.base()),
                valid ? coords : "",
                valid ? area : List.of(),
                HeadReader.zIndex(element, problems),
                new Interval(Objects.requireNonNullElse(times.clock("begin"), Rational.ZERO), times.clock("end")));
    }

    private void endsync(TimingNode par) {
        String value = String.join("", Strings.words(par.element.get("endsync")));
        Location place = par.element.locationOf("endsync");
        par.endsWithFirst = value.equals("first");
        if (value.isEmpty() || par.endsWithFirst || value.equals("last")) {
            return;
        }
        boolean reference = value.startsWith("id(") && value.endsWith(")");
        String id = reference ? value.substring("id(".length(), value.length() - 1) : value;
        if (!reference) {
            problems.violation(place, "endsync must be first, last or id(name), not " + Strings.quote(value));
        }
        if ((reference || par.named.containsKey(id))
                && inScope(new SyncValue(id, true, Rational.ZERO, place), par, "a child") != null) {
            par.endsWith = id;
        }
    }

    /** The value, or null if the element that it names is not played. */
    private @Nullable SyncValue inScope(@Nullable SyncValue value, TimingNode parent, String relation) {
        if (value == null || value.sibling().isEmpty() || parent.named.containsKey(value.sibling())) {
            return value;
        }
        String id = Strings.quote(value.sibling());
        if (parent.equals(removed.get(value.sibling()))) {
            problems.warn(value.location(), id + " is not played with these preferences, so this time was ignored");
            return null;
        }
        throw InputException.malformed(
                value.location(),
                grammar.hasId(value.sibling())
                        ? id + " is not " + relation + " of this element, so it cannot time it"
                        : "there is no element with the id " + id);
    }
}
