package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the tiers as tracks, without their annotations. */
final class EafTierReader {
    private static final int MAX_DEPTH = 50;

    private final Problems problems;
    private final Map<String, XmlElement> byName = new LinkedHashMap<>();
    private final Map<XmlElement, String> names = new HashMap<>();
    private final Map<XmlElement, XmlElement> parents = new HashMap<>();

    EafTierReader(XmlElement root, Problems problems) {
        this.problems = problems;
        for (XmlElement tier : root.elements("tier")) {
            String wanted = Strings.isBlank(tier.get("tier_id")) ? Clip.DEFAULT_TRACK : tier.get("tier_id");
            String name = wanted;
            if (byName.containsKey(name)) {
                name = UniqueNames.free(wanted, byName.keySet());
                problems.violation(
                        tier.location(),
                        "two tiers are named " + Strings.quote(wanted) + "; the second is now " + Strings.quote(name));
            }
            byName.put(name, tier);
            names.put(tier, name);
        }
        byName.values().forEach(this::link);
    }

    /** In the file's order. */
    List<XmlElement> tiers() {
        return new ArrayList<>(byName.values());
    }

    List<XmlElement> parentsFirst() {
        List<XmlElement> tiers = tiers();
        tiers.sort(Comparator.comparingInt(this::depth));
        return tiers;
    }

    String nameOf(XmlElement tier) {
        return names.getOrDefault(tier, "");
    }

    @Nullable
    XmlElement parentOf(XmlElement tier) {
        return parents.get(tier);
    }

    ClipTrack track(XmlElement tier, EafElement type) {
        XmlElement parent = parents.get(tier);
        ClipTrack track = ClipTrack.named(nameOf(tier))
                .withLang(tier.get("lang_ref"))
                .withParticipant(tier.get("participant"))
                .withAnnotator(tier.get("annotator"));
        return parent == null ? track : track.withParent(nameOf(parent), relation(tier, type));
    }

    /** The tier's attributes, without the values that its track holds. */
    static EafElement rest(XmlElement tier) {
        return EafElement.tagOf(tier)
                .without("TIER_ID", "PARENT_REF")
                .withOptional("PARTICIPANT", "")
                .withOptional("ANNOTATOR", "");
    }

    /** The type's relation, unless the annotations contradict it. */
    private Relation relation(XmlElement tier, EafElement type) {
        Relation stated = Stereotypes.relation(type.get("CONSTRAINTS").trim());
        List<XmlElement> annotations = EafAlignment.annotationsOf(tier);
        Set<String> referred = new HashSet<>();
        annotations.forEach(annotation -> referred.add(annotation.get("annotation_ref")));
        boolean symbolic = !referred.contains("");
        if (stated != null && (annotations.isEmpty() || stated.isSymbolic() == symbolic)) {
            return stated;
        }
        Relation shared = referred.size() < annotations.size() ? Relation.SUBDIVISION : Relation.ASSOCIATION;
        Relation found = symbolic ? shared : Relation.INCLUDED;
        problems.warn(
                tier.location(),
                "the type of tier " + Strings.quote(nameOf(tier)) + " does not fit it, so it is read as "
                        + Stereotypes.name(found));
        return found;
    }

    private void link(XmlElement tier) {
        String name = tier.get("parent_ref");
        XmlElement parent = byName.get(name);
        if (parent != null) {
            parents.put(tier, parent);
        }
        if (!name.isEmpty() && (parent == null || depth(tier) > MAX_DEPTH)) {
            parents.remove(tier);
            String reason = parent == null
                    ? "there is no such tier"
                    : "the tiers form a circle or nest over " + MAX_DEPTH + " deep";
            problems.violation(
                    tier.locationOf("parent_ref"),
                    "tier " + Strings.quote(nameOf(tier)) + " cannot depend on " + Strings.quote(name) + ": " + reason
                            + "; it is now independent");
        }
    }

    private int depth(XmlElement tier) {
        int depth = 0;
        for (XmlElement above = parents.get(tier); above != null && depth <= MAX_DEPTH; above = parents.get(above)) {
            depth++;
        }
        return depth;
    }
}
