package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the clips on tiers that obey ELAN's rules. A clip that would break them goes to a further tier, with a warning. */
final class TierLayout {
    private final Export export;
    private final Hierarchy hierarchy;
    private final CodedPoints points;
    private final Set<String> tracksWithPoints = new HashSet<>();
    private final Map<String, ClipTrack> tracks = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, List<Export.Item>> items = new HashMap<>();
    private final Map<String, List<EafTier>> tiersByTrack = new HashMap<>();
    private final Map<Place, EafTier> tiersByPlace = new HashMap<>();
    private final Map<String, EafAnnotation> placed = new HashMap<>();
    private final List<EafTier> parentsFirst = new ArrayList<>();

    /** The {@code lane}th tier that a track has under a parent tier. */
    private record Place(String track, @Nullable EafTier parent, int lane) {}

    TierLayout(Export export) {
        this.export = export;
        this.hierarchy = new Hierarchy(ParentLinks.resolved(export.document()));
        this.points = new CodedPoints(export.document());
        export.document().clips().stream().filter(points::contains).forEach(clip -> tracksWithPoints.add(clip.track()));
        Map<String, Kind> kinds = export.document().trackKinds();
        for (ClipTrack track : export.document().clipTracks()) {
            // A tier has only plain text, from which captions could not be recognised again.
            tracks.put(track.name(), kinds.get(track.name()) == Kind.CAPTIONS ? track.withKind(Kind.CAPTIONS) : track);
        }
        for (Export.Item item : export.items()) {
            items.computeIfAbsent(home(item.clip().track()), name -> new ArrayList<>())
                    .add(item);
        }
        tracks.keySet().forEach(name -> names.add(home(name)));
        tracks.keySet().forEach(this::layOut);
    }

    List<EafTier> inTrackOrder() {
        List<EafTier> tiers = new ArrayList<>();
        tracks.keySet().forEach(name -> tiers.addAll(tiersByTrack.getOrDefault(name, List.of())));
        return tiers;
    }

    List<EafTier> parentsFirst() {
        return parentsFirst;
    }

    /** Annotations that overlapped in an ELAN file go back to the tier that they came from. */
    private String home(String name) {
        ClipTrack track = tracks.get(name);
        ClipTrack home = track == null ? null : tracks.get(track.overflowOf());
        boolean returns = track != null
                && home != null
                && home.overflowOf().isEmpty()
                && !tracksWithPoints.contains(name)
                && track.extras().containsKey(EafExtras.ELEMENTS);
        return home != null && returns ? home.name() : name;
    }

    /** Lays out a track after its ancestors, and returns its own tier; null if there is none yet, as in a circle. */
    private @Nullable EafTier layOut(String name) {
        ClipTrack track = tracks.get(home(name));
        if (track == null) {
            return null;
        }
        List<EafTier> known = tiersByTrack.putIfAbsent(track.name(), new ArrayList<>());
        if (known != null) {
            return known.isEmpty() ? null : known.get(0);
        }
        EafTier parent = track.parent().isEmpty() ? null : layOut(track.parent());
        if (parent != null && !canDepend(track, parent)) {
            export.warn("ELAN allows no times under a tier that has none, so " + Strings.quote(track.name())
                    + " is an independent tier");
            parent = null;
        }
        EafTier own = tier(track, parent, 0, "");
        Map<EafAnnotation, List<Export.Item>> families = new LinkedHashMap<>();
        List<Export.Item> independent = new ArrayList<>();
        for (Export.Item item : items.getOrDefault(track.name(), List.of())) {
            EafAnnotation above = parent == null ? null : parentOf(item, track);
            (above == null ? independent : families.computeIfAbsent(above, key -> new ArrayList<>())).add(item);
        }
        placeTimed(track, null, independent);
        families.forEach((above, siblings) -> {
            if (isSymbolic(track)) {
                placeSymbolic(track, above, siblings);
            } else {
                placeTimed(track, above, siblings);
            }
        });
        return own;
    }

    private @Nullable EafAnnotation parentOf(Export.Item item, ClipTrack track) {
        Clip clip = hierarchy.parentOf(item.clip());
        EafAnnotation parent = clip == null ? null : placed.get(clip.key());
        if (parent == null || isSymbolic(track)) {
            return parent;
        }
        long start = item.start().toTicks(1000);
        long end = item.clip().end() == null ? start : export.closedEnd(item).toTicks(1000);
        return canDepend(track, parent.tier) && start >= parent.start - 1 && end <= parent.end + 1 ? parent : null;
    }

    private void placeSymbolic(ClipTrack track, EafAnnotation parent, List<Export.Item> siblings) {
        siblings.sort(Comparator.comparing(Export.Item::start).thenComparingLong(TierLayout::position));
        boolean divides = track.relation() == Relation.SUBDIVISION;
        int shares = divides ? siblings.size() : 1;
        for (int i = 0; i < siblings.size(); i++) {
            Export.Item item = siblings.get(i);
            int share = divides ? i : 0;
            long start = parent.start + (parent.end - parent.start) * share / shares;
            long end = parent.start + (parent.end - parent.start) * (share + 1) / shares;
            Rational ownEnd = item.clip().end() == null ? null : item.end();
            if (Math.abs(item.start().toTicks(1000) - start) > 2
                    || (ownEnd != null && Math.abs(ownEnd.toTicks(1000) - end) > 2)) {
                export.warn("clips on " + Strings.quote(track.name())
                        + " lose their own times, since ELAN takes them from the parent");
            }
            add(item, start, end, tier(track, parent.tier, divides ? 0 : i, "share their parent with another"), parent);
        }
    }

    private void placeTimed(ClipTrack track, @Nullable EafAnnotation parent, List<Export.Item> siblings) {
        boolean tiles = parent != null && track.relation() == Relation.TIME_SUBDIVISION;
        long from = parent == null ? 0 : parent.start;
        long to = parent == null ? Long.MAX_VALUE : parent.end;
        siblings.sort(Comparator.comparing(Export.Item::start)
                .thenComparing(item -> !item.start().equals(item.end())));
        Map<String, List<Long>> laneEnds = new HashMap<>();
        Map<EafTier, Long> filled = new LinkedHashMap<>();
        for (Export.Item item : siblings) {
            long start = Math.min(to, Math.max(from, item.start().toTicks(1000)));
            long end = Math.max(start, Math.min(to, end(item)));
            List<Long> ends = laneEnds.computeIfAbsent(tiles ? "" : item.clip().track(), name -> new ArrayList<>());
            int lane = takeLane(ends, start, end);
            boolean orphan = parent == null && !track.parent().isEmpty() && lane == 0;
            String reason = orphan ? "lie within no clip of " + Strings.quote(track.parent()) : "overlap others";
            EafTier tier = tier(track, parent == null ? null : parent.tier, lane, reason);
            if (tiles) {
                fill(tier, parent, filled.getOrDefault(tier, from), start);
                filled.put(tier, end);
            }
            add(item, start, end, tier, parent);
        }
        filled.forEach((tier, end) -> fill(tier, parent, end, to));
    }

    private long end(Export.Item item) {
        if (!points.contains(item.clip())) {
            return export.closedEnd(item).toTicks(1000);
        }
        Rational next = item.end();
        long end = item.start().toTicks(1000) + CodedPoints.MILLISECONDS;
        return next == null ? end : Math.min(end, next.toTicks(1000));
    }

    /** The first lane that is free at {@code start}; it is then taken up to {@code end}. */
    private static int takeLane(List<Long> ends, long start, long end) {
        for (int lane = 0; lane < ends.size(); lane++) {
            if (ends.get(lane) <= start) {
                ends.set(lane, end);
                return lane;
            }
        }
        ends.add(end);
        return ends.size() - 1;
    }

    /** A time subdivision can have no gaps. */
    private void fill(EafTier tier, @Nullable EafAnnotation parent, long start, long end) {
        if (end - start > 1) {
            export.warn(
                    "gaps in the time subdivision " + Strings.quote(tier.name) + " were filled with empty annotations");
            Clip blank = ClipCollector.clip(tier.name, Rational.of(start, 1000), Rational.of(end, 1000));
            tier.annotations.add(new EafAnnotation(blank, "", start, end, tier, parent));
        }
    }

    private void add(Export.Item item, long start, long end, EafTier tier, @Nullable EafAnnotation parent) {
        String text = tier.track.kind() == Kind.CAPTIONS ? Kind.CAPTIONS.textOf(item.clip()) : "";
        EafAnnotation annotation =
                new EafAnnotation(item.clip(), text.isEmpty() ? item.text() : text, start, end, tier, parent);
        tier.annotations.add(annotation);
        placed.put(item.clip().key(), annotation);
    }

    /** Finds or makes a tier. {@code reason} says what the clips do that need it, if it is not the track's first. */
    private EafTier tier(ClipTrack track, @Nullable EafTier parent, int lane, String reason) {
        Place place = new Place(track.name(), parent, lane);
        EafTier tier = tiersByPlace.get(place);
        if (tier == null) {
            List<EafTier> own = Objects.requireNonNull(tiersByTrack.get(track.name()));
            String name = own.isEmpty() ? track.name() : UniqueNames.claim(track.name(), names);
            if (!own.isEmpty()) {
                String cause =
                        parent != null && lane == 0 ? "belong to those on " + Strings.quote(parent.name) : reason;
                export.warn("some clips on " + Strings.quote(track.name()) + " " + cause
                        + ", so they were moved to tier " + Strings.quote(name));
            }
            tier = new EafTier(
                    name,
                    track,
                    parent,
                    own.isEmpty() ? EafExtras.elements(track.extras(), export.problems()) : own.get(0).kept);
            own.add(tier);
            parentsFirst.add(tier);
            tiersByPlace.put(place, tier);
        }
        return tier;
    }

    private static boolean canDepend(ClipTrack track, EafTier parent) {
        return isSymbolic(track) || !parent.isSymbolic();
    }

    private static boolean isSymbolic(ClipTrack track) {
        Relation relation = track.relation();
        return relation != null && relation.isSymbolic();
    }

    private static long position(Export.Item item) {
        return EafExtras.number(item.clip().extras().getOrDefault(EafExtras.POSITION, ""), 0);
    }
}
