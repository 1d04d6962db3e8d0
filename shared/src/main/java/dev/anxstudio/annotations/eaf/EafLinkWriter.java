package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Puts the links between annotations back into their sets, leaving out those that have lost an end. */
final class EafLinkWriter {
    private final Export export;
    private final Map<String, EafElement> sets = new LinkedHashMap<>();
    private final Map<String, EafElement> links = new LinkedHashMap<>();

    EafLinkWriter(Export export) {
        this.export = export;
    }

    /** Takes the sets and links among some kept elements. */
    void add(List<EafElement> elements, UnaryOperator<EafElement> resolve) {
        for (EafElement element : elements) {
            if (element.name().equals("REF_LINK_SET")) {
                sets.put(element.get("LINK_SET_ID"), resolve.apply(element));
            } else if (element.attributes().containsKey(EafExtras.LINK_SET)) {
                links.putIfAbsent(element.get("REF_LINK_ID"), resolve.apply(element));
            }
        }
    }

    /** The sets, with the links that lead to {@code annotationIds} or to other such links. */
    List<EafElement> sets(Set<String> annotationIds, Set<String> xmlIds) {
        int before = links.size();
        links.keySet().removeIf(xmlIds::contains);
        for (int size = -1; size != links.size(); ) {
            size = links.size();
            for (EafElement link : new ArrayList<>(links.values())) {
                List<String> missing = targets(link);
                missing.removeIf(id -> annotationIds.contains(id) || links.containsKey(id));
                if (!missing.isEmpty()) {
                    links.remove(link.get("REF_LINK_ID"));
                }
            }
        }
        if (links.size() < before) {
            export.cannotHold("links to annotations that are gone (" + (before - links.size()) + ")");
        }
        xmlIds.addAll(links.keySet());
        List<EafElement> ordered = new ArrayList<>(links.values());
        ordered.sort(Comparator.comparingLong(link -> EafExtras.number(link.get(EafExtras.LINK_POSITION), 0)));
        Map<String, List<EafElement>> members = new HashMap<>();
        for (EafElement link : ordered) {
            String set = link.get(EafExtras.LINK_SET);
            sets.putIfAbsent(set, EafElement.named("REF_LINK_SET"));
            members.computeIfAbsent(set, id -> new ArrayList<>())
                    .add(link.without(EafExtras.LINK_SET, EafExtras.LINK_POSITION));
        }
        List<EafElement> result = new ArrayList<>();
        sets.forEach((id, set) -> result.add(withKnownVocabulary(set)
                .with("LINK_SET_ID", UniqueNames.claimXmlId(id, xmlIds))
                .withChildren(members.getOrDefault(id, List.of()))));
        return result;
    }

    /** The ids of the annotations and links that a link leads to. */
    static List<String> targets(EafElement link) {
        return new ArrayList<>(Strings.words(link.get("REF1") + " " + link.get("REF2") + " " + link.get("REFS")));
    }

    private EafElement withKnownVocabulary(EafElement set) {
        if (set.get("CV_REF").isEmpty() || export.document().vocabulary(set.get("CV_REF")) != null) {
            return set;
        }
        export.cannotHold("the vocabulary of a set of links, since it was renamed or removed");
        return set.without("CV_REF");
    }
}
