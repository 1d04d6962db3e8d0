package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds each annotation's start and end. Unaligned ones divide the time between aligned slots evenly, as in ELAN. */
final class EafAlignment {
    private static final int MAX_REFERENCE_DEPTH = 50;

    private final Problems problems;
    private final Map<String, Rational> times = new HashMap<>();
    private final Set<String> unreadable = new HashSet<>();
    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Map<XmlElement, Subdivision> subdivisions = new HashMap<>();

    /** An annotation's place in its parent: part number {@code index} of {@code count} equal parts. */
    private record Subdivision(int index, int count) {}

    EafAlignment(XmlElement root, Problems problems) {
        this.problems = problems;
        List<String> order = new ArrayList<>();
        for (XmlElement list : root.elements("time_order")) {
            for (XmlElement slot : list.elements("time_slot")) {
                order.add(slot(slot));
            }
        }
        int aligned = times.size();
        for (XmlElement tier : root.elements("tier")) {
            List<XmlElement> annotations = annotationsOf(tier);
            for (XmlElement annotation : annotations) {
                byId.putIfAbsent(annotation.get("annotation_id"), annotation);
            }
            alongTier(annotations);
            shareOut(annotations);
        }
        order.removeIf(unreadable::contains);
        interpolate(order);
        if (times.size() > aligned) {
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
            Rational start = times.get(annotation.get("time_slot_ref1").trim());
            Rational end = times.get(annotation.get("time_slot_ref2").trim());
            if (start != null && end == null && depth == 0) {
                problems.warn(annotation.location(), "no time can be found for this annotation's end, so it has none");
            }
            return start == null ? null : new Interval(start, end);
        }
        XmlElement parent = byId.get(annotation.get("annotation_ref"));
        Interval whole = parent == null || depth > MAX_REFERENCE_DEPTH ? null : extentOf(parent, depth + 1);
        if (whole == null || whole.end() == null) {
            return whole;
        }
        return new Interval(
                between(whole.start(), whole.end(), subdivision.index, subdivision.count),
                between(whole.start(), whole.end(), subdivision.index + 1, subdivision.count));
    }

    private String slot(XmlElement slot) {
        String id = slot.get("time_slot_id").trim();
        Rational time = milliseconds(slot.get("time_value"));
        if (time != null) {
            times.put(id, time);
        } else if (slot.has("time_value")) {
            problems.violation(
                    slot.locationOf("time_value"), Strings.quote(slot.get("time_value")) + " is not a valid time");
            unreadable.add(id);
        }
        return id;
    }

    /** Follows each run of annotations that share their boundaries from one aligned slot to the next. */
    private void alongTier(List<XmlElement> annotations) {
        Map<String, String> following = new LinkedHashMap<>();
        for (XmlElement annotation : annotations) {
            following.put(
                    annotation.get("time_slot_ref1").trim(),
                    annotation.get("time_slot_ref2").trim());
        }
        for (String first : new ArrayList<>(following.keySet())) {
            if (times.containsKey(first)) {
                List<String> run = new ArrayList<>(List.of(first));
                String slot = following.remove(first);
                while (slot != null && !unreadable.contains(slot)) {
                    run.add(slot);
                    slot = times.containsKey(slot) ? null : following.remove(slot);
                }
                interpolate(run);
            }
        }
    }

    private void interpolate(List<String> slots) {
        Rational from = null;
        int fromIndex = 0;
        for (int i = 0; i < slots.size(); i++) {
            Rational to = times.get(slots.get(i));
            if (to != null) {
                for (int j = fromIndex + 1; from != null && j < i; j++) {
                    times.put(slots.get(j), between(from, to, j - fromIndex, i - fromIndex));
                }
                from = to;
                fromIndex = i;
            }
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

    private static Rational between(Rational from, Rational to, int step, int steps) {
        return Rational.of(from.toTicks(1000) + to.minus(from).toTicks(1000) * step / steps, 1000);
    }
}
