package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.text.xml.XmlWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The time slots of a file that is being written. Those that were shared or unaligned stay so, where times allow. */
final class TimeOrder {
    /** Aligning a slot moves its unaligned neighbours, which may then need aligning too. */
    private static final int MAX_ROUNDS = 20;

    private final List<Slot> slots = new ArrayList<>();
    private final Map<String, Slot> former = new HashMap<>();
    private final Map<EafAnnotation, Ends> ends = new HashMap<>();
    private final long origin;

    private record Ends(Slot start, Slot end) {}

    /** ELAN expects slots to be numbered in order of time, so the id is given once all are known. */
    private static final class Slot {
        final long millis;
        boolean aligned;
        String id = "";

        Slot(long millis, boolean aligned) {
            this.millis = millis;
            this.aligned = aligned;
        }
    }

    /** The tiers are given with parents before their children; {@code origin} is taken off their times. */
    TimeOrder(List<EafTier> tiers, List<EafElement> unused, long origin, Set<String> ids, Export export) {
        this.origin = origin;
        for (EafTier tier : tiers) {
            for (int i = 0; !tier.isSymbolic() && i < tier.annotations.size(); i++) {
                ends.put(tier.annotations.get(i), endsOf(tier, i));
            }
        }
        for (EafElement slot : unused) {
            long millis = EafExtras.number(slot.get("TIME_VALUE"), -1);
            slots.add(new Slot(millis < 0 ? Long.MAX_VALUE : millis, millis >= 0));
        }
        slots.sort(Comparator.comparingLong(slot -> slot.millis));
        for (int i = 0; i < slots.size(); i++) {
            slots.get(i).id = UniqueNames.claim("ts" + (i + 1), ids);
            if (slots.get(i).millis > 0xFFFF_FFFFL && slots.get(i).aligned) {
                export.warn("times past 49 days are more than EAF's schema allows");
            }
        }
        for (int round = 1; alignMisplaced(tiers, round >= MAX_ROUNDS); round++) {
            export.warn("time slots that were not aligned, and no longer lie evenly, were given their times");
        }
    }

    String startOf(EafAnnotation annotation) {
        return of(annotation).start.id;
    }

    String endOf(EafAnnotation annotation) {
        return of(annotation).end.id;
    }

    void write(XmlWriter xml) {
        xml.open("TIME_ORDER");
        for (Slot slot : slots) {
            xml.open("TIME_SLOT")
                    .attribute("TIME_SLOT_ID", slot.id)
                    .optional("TIME_VALUE", slot.aligned ? Long.toString(slot.millis) : "")
                    .close();
        }
        xml.close();
    }

    /** The parts of a time subdivision share their slots with each other, and the outer ones with their parent. */
    private Ends endsOf(EafTier tier, int index) {
        List<EafAnnotation> all = tier.annotations;
        EafAnnotation annotation = all.get(index);
        EafAnnotation parent = annotation.parent;
        if (parent == null || tier.relation != Relation.TIME_SUBDIVISION) {
            return new Ends(slot(annotation, 0, annotation.start), slot(annotation, 1, annotation.end));
        }
        boolean first = index == 0 || !parent.equals(all.get(index - 1).parent);
        boolean last = index + 1 == all.size() || !parent.equals(all.get(index + 1).parent);
        return new Ends(
                first ? of(parent).start : of(all.get(index - 1)).end,
                last ? of(parent).end : slot(annotation, 1, annotation.end));
    }

    private Slot slot(EafAnnotation annotation, int side, long time) {
        String name = annotation.formerSlots.size() == 2 ? annotation.formerSlots.get(side) : "";
        Slot slot = name.isEmpty() ? null : former.get(name + " " + time);
        if (slot == null) {
            slot = new Slot(time - origin, !name.endsWith(EafExtras.UNALIGNED));
            slots.add(slot);
            former.put(name + " " + time, slot);
        }
        return slot;
    }

    /** Aligns each slot that a reader would put at another time, and returns whether there was one. */
    private boolean alignMisplaced(List<EafTier> tiers, boolean all) {
        List<Slot> used = new ArrayList<>(slots);
        used.removeIf(slot -> slot.millis == Long.MAX_VALUE);
        Map<String, Long> aligned = new HashMap<>();
        List<String> order = new ArrayList<>();
        for (Slot slot : used) {
            order.add(slot.id);
            if (slot.aligned) {
                aligned.put(slot.id, slot.millis);
            }
        }
        if (aligned.size() == used.size()) {
            return false;
        }
        SlotTimes times = new SlotTimes(aligned);
        for (EafTier tier : tiers) {
            if (!tier.isSymbolic()) {
                Map<String, String> following = new LinkedHashMap<>();
                tier.annotations.forEach(annotation -> following.put(startOf(annotation), endOf(annotation)));
                times.alongTier(following);
            }
        }
        times.alongOrder(order);
        boolean changed = false;
        for (Slot slot : used) {
            Long time = times.of(slot.id);
            if (!slot.aligned && (all || time == null || Math.abs(time - slot.millis) > 2)) {
                slot.aligned = true;
                changed = true;
            }
        }
        return changed;
    }

    private Ends of(EafAnnotation annotation) {
        return Objects.requireNonNull(ends.get(annotation));
    }
}
