package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.structure.ChildTimes;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds each annotation's start, end and parent. */
final class EafAlignment {
    private static final int MAX_REFERENCE_DEPTH = 50;

    /** How many overlapping annotations of the parent tier are tried for one that contains a child. */
    private static final int MAX_CANDIDATES = 50;

    private final Problems problems;
    private final Map<String, Long> aligned = new HashMap<>();
    private final Set<String> order = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();
    private final SlotTimes times;
    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Map<XmlElement, Subdivision> subdivisions = new HashMap<>();

    /** An annotation's place in its parent: part number {@code index} of {@code count} equal parts. */
    private record Subdivision(int index, int count) {}

    /** The tiers are given with parents before their children. */
    EafAlignment(XmlElement root, List<XmlElement> tiers, Problems problems) {
        this.problems = problems;
        for (XmlElement list : root.elements("time_order")) {
            list.elements("time_slot").forEach(this::slot);
        }
        times = new SlotTimes(aligned);
        for (XmlElement tier : tiers) {
            List<XmlElement> annotations = annotationsOf(tier);
            Map<String, String> following = new LinkedHashMap<>();
            for (XmlElement annotation : annotations) {
                byId.putIfAbsent(annotation.get("annotation_id"), annotation);
                used.add(startSlot(annotation));
                used.add(endSlot(annotation));
                if (order.contains(endSlot(annotation))) {
                    following.put(startSlot(annotation), endSlot(annotation));
                }
            }
            times.alongTier(following);
            shareOut(annotations);
        }
        List<String> placed = new ArrayList<>(order);
        placed.removeIf(slot -> !used.contains(slot) && !aligned.containsKey(slot));
        times.alongOrder(placed);
        if (placed.size() > aligned.size()) {
            problems.warn(Location.NONE, "time slots that are not aligned were spread evenly between their neighbours");
        }
    }

    static List<XmlElement> annotationsOf(XmlElement tier) {
        List<XmlElement> annotations = new ArrayList<>();
        for (XmlElement wrapper : tier.elements("annotation")) {
            annotations.addAll(wrapper.elements());
        }
        return annotations;
    }

    static @Nullable Rational milliseconds(String text) {
        Rational value = text.contains(":") ? null : TimeParser.parse(text);
        return value == null ? null : Rational.of(value.round(), 1000);
    }

    /** Null if no start can be found. */
    @Nullable
    Interval extentOf(XmlElement annotation) {
        return extentOf(annotation, 0);
    }

    private @Nullable Interval extentOf(XmlElement annotation, int depth) {
        Subdivision subdivision = subdivisions.get(annotation);
        if (subdivision == null) {
            Long start = times.of(startSlot(annotation));
            Long end = times.of(endSlot(annotation));
            if (start != null && end == null && depth == 0) {
                problems.warn(annotation.location(), "no time can be found for this annotation's end, so it has none");
            }
            return start == null
                    ? null
                    : new Interval(Rational.of(start, 1000), end == null ? null : Rational.of(end, 1000));
        }
        XmlElement parent = byId.get(annotation.get("annotation_ref"));
        Interval whole = parent == null || depth > MAX_REFERENCE_DEPTH ? null : extentOf(parent, depth + 1);
        if (whole == null || whole.end() == null) {
            return whole;
        }
        return new Interval(
                ChildTimes.evenBoundary(whole.start(), whole.end(), subdivision.index, subdivision.count),
                ChildTimes.evenBoundary(whole.start(), whole.end(), subdivision.index + 1, subdivision.count));
    }

    /** The value of {@link EafExtras#ANNOTATION}. */
    String identity(XmlElement annotation) {
        String id = XmlNames.toName(annotation.get("annotation_id").trim());
        return subdivisions.containsKey(annotation)
                ? id
                : id + " " + marked(startSlot(annotation)) + " " + marked(endSlot(annotation));
    }

    /** An annotation's place among those that refer to the same parent; -1 if it is alone or has times. */
    int position(XmlElement annotation) {
        Subdivision subdivision = subdivisions.get(annotation);
        return subdivision == null || subdivision.count == 1 ? -1 : subdivision.index;
    }

    List<EafElement> unusedSlots() {
        List<EafElement> unused = new ArrayList<>();
        for (String slot : order) {
            if (!used.contains(slot)) {
                Long time = aligned.get(slot);
                unused.add(
                        EafElement.named("TIME_SLOT").withOptional("TIME_VALUE", time == null ? "" : time.toString()));
            }
        }
        return unused;
    }

    /** The parent of each annotation of a tier: the one it refers to, shares slots with, or else lies within. */
    Map<XmlElement, XmlElement> parents(XmlElement tier, XmlElement parentTier) {
        Map<XmlElement, XmlElement> parents = new HashMap<>();
        Map<String, XmlElement> byStart = new HashMap<>();
        List<XmlElement> timed = new ArrayList<>();
        for (XmlElement child : annotationsOf(tier)) {
            XmlElement parent = subdivisions.containsKey(child) ? byId.get(child.get("annotation_ref")) : null;
            if (parent != null) {
                parents.put(child, parent);
            } else {
                byStart.putIfAbsent(startSlot(child), child);
                timed.add(child);
            }
        }
        List<XmlElement> candidates = timed.isEmpty() ? new ArrayList<>() : annotationsOf(parentTier);
        candidates.removeIf(subdivisions::containsKey);
        candidates.sort(Comparator.comparingLong(this::start));
        for (XmlElement parent : candidates) {
            XmlElement child = byStart.get(startSlot(parent));
            while (child != null && end(child) <= end(parent) && parents.putIfAbsent(child, parent) == null) {
                child = endSlot(child).equals(endSlot(parent)) ? null : byStart.get(endSlot(child));
            }
        }
        timed.sort(Comparator.comparingLong(this::start));
        int begun = 0;
        for (XmlElement child : timed) {
            while (begun < candidates.size() && start(candidates.get(begun)) <= start(child)) {
                begun++;
            }
            for (int i = begun - 1; i >= Math.max(0, begun - MAX_CANDIDATES) && !parents.containsKey(child); i--) {
                if (end(child) <= end(candidates.get(i))) {
                    parents.put(child, candidates.get(i));
                }
            }
        }
        return parents;
    }

    private long start(XmlElement annotation) {
        return Objects.requireNonNullElse(times.of(startSlot(annotation)), 0L);
    }

    private long end(XmlElement annotation) {
        return Objects.requireNonNullElse(times.of(endSlot(annotation)), 0L);
    }

    private String marked(String slot) {
        return XmlNames.toName(slot) + (order.contains(slot) && !aligned.containsKey(slot) ? EafExtras.UNALIGNED : "");
    }

    private static String startSlot(XmlElement annotation) {
        return annotation.get("time_slot_ref1").trim();
    }

    private static String endSlot(XmlElement annotation) {
        return annotation.get("time_slot_ref2").trim();
    }

    private void slot(XmlElement slot) {
        String id = slot.get("time_slot_id").trim();
        Rational time = milliseconds(slot.get("time_value"));
        if (time == null && slot.has("time_value")) {
            problems.violation(
                    slot.locationOf("time_value"), Strings.quote(slot.get("time_value")) + " is not a valid time");
            return;
        }
        order.add(id);
        if (time != null) {
            aligned.put(id, time.toTicks(1000));
        }
    }

    /** Annotations of a tier that refer to the same parent divide it, each naming the one before it. */
    private void shareOut(List<XmlElement> annotations) {
        Map<String, List<XmlElement>> byParent = new HashMap<>();
        for (XmlElement annotation : annotations) {
            if (annotation.has("annotation_ref")) {
                byParent.computeIfAbsent(annotation.get("annotation_ref"), id -> new ArrayList<>())
                        .add(annotation);
            }
        }
        for (List<XmlElement> siblings : byParent.values()) {
            Map<String, XmlElement> after = new HashMap<>();
            for (XmlElement sibling : siblings) {
                after.putIfAbsent(sibling.get("previous_annotation"), sibling);
            }
            Set<XmlElement> ordered = new LinkedHashSet<>();
            for (XmlElement next = after.remove(""); next != null; next = after.remove(next.get("annotation_id"))) {
                ordered.add(next);
            }
            ordered.addAll(siblings);
            int index = 0;
            for (XmlElement sibling : ordered) {
                subdivisions.put(sibling, new Subdivision(index++, ordered.size()));
            }
        }
    }
}
