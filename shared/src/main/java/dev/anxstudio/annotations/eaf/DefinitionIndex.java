package dev.anxstudio.annotations.eaf;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The definitions of a file that is being read, to be shared out among the tiers and vocabularies that use them. */
final class DefinitionIndex {
    private final Map<String, EafElement> byKey = new LinkedHashMap<>();
    private final Set<EafElement> used = new HashSet<>();

    DefinitionIndex(XmlElement root) {
        for (DefinitionKind kind : DefinitionKind.values()) {
            for (XmlElement xml : root.elements(Ascii.lower(kind.name()))) {
                EafElement definition = EafElement.tagOf(xml);
                byKey.putIfAbsent(kind.key(definition.get(kind.id)), definition);
            }
        }
    }

    EafElement typeOf(XmlElement tier) {
        String key = DefinitionKind.LINGUISTIC_TYPE.key(tier.get("linguistic_type_ref"));
        return byKey.getOrDefault(key, EafElement.named("LINGUISTIC_TYPE"));
    }

    /** All that the elements refer to, directly or not. */
    List<EafElement> usedBy(List<EafElement> elements) {
        Set<EafElement> found = new LinkedHashSet<>();
        elements.forEach(element -> collect(element, found));
        used.addAll(found);
        return new ArrayList<>(found);
    }

    /** Takes the types that name a vocabulary and that no tier has used. */
    List<EafElement> takeTypesWith(String vocabulary) {
        List<EafElement> types = unused();
        types.removeIf(type -> !type.get("CONTROLLED_VOCABULARY_REF").equals(vocabulary));
        used.addAll(types);
        return types;
    }

    List<EafElement> unused() {
        List<EafElement> rest = new ArrayList<>(byKey.values());
        rest.removeIf(used::contains);
        return rest;
    }

    private void collect(EafElement element, Set<EafElement> found) {
        for (DefinitionKind kind : DefinitionKind.values()) {
            for (String id : kind.referredToBy(element)) {
                EafElement definition = byKey.get(kind.key(id));
                if (definition != null && found.add(definition) && kind == DefinitionKind.LINGUISTIC_TYPE) {
                    collect(definition.without(kind.reference), found);
                }
            }
        }
        element.children().forEach(child -> collect(child, found));
    }
}
