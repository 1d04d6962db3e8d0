package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The definitions of a file that is being written. Every reference goes through it, so none leads nowhere. */
final class DefinitionTable {
    private final Export export;
    private final Set<String> xmlIds;
    private final Set<String> typeIds = new HashSet<>();

    /** All that the document keeps, for a clip that has left the track which holds its definitions. */
    private final Map<String, EafElement> known = new HashMap<>();

    private final Map<EafElement, String> ids = new HashMap<>();
    private final List<EafElement> defined = new ArrayList<>();

    /** Types have names of their own; all other ids must differ from {@code xmlIds}, and are added to them. */
    DefinitionTable(Export export, Set<String> xmlIds) {
        this.export = export;
        this.xmlIds = xmlIds;
    }

    /** Takes note of the definitions among some elements, and returns them for {@link #resolve}. */
    Map<String, EafElement> scope(List<EafElement> elements) {
        Map<String, EafElement> scope = new HashMap<>();
        for (EafElement element : elements) {
            DefinitionKind kind = DefinitionKind.of(element);
            if (kind != null) {
                String key = kind.key(element.get(kind.id));
                scope.put(key, element);
                known.putIfAbsent(key, element);
                if (kind == DefinitionKind.LOCALE) {
                    // A locale's id is its meaning, so it comes before a language that wants the same.
                    define(kind, element);
                }
            }
        }
        return scope;
    }

    /** The element with the ids that its references have in this file. It must not refer to a type. */
    EafElement resolve(EafElement element, Map<String, EafElement> scope) {
        EafElement resolved = element;
        for (DefinitionKind kind : DefinitionKind.values()) {
            List<String> found = new ArrayList<>();
            for (String id : kind.referredToBy(element)) {
                EafElement definition = scope.getOrDefault(kind.key(id), known.get(kind.key(id)));
                if (definition != null) {
                    found.add(define(kind, definition));
                } else if (kind == DefinitionKind.LANGUAGE || kind == DefinitionKind.LOCALE) {
                    EafElement made = EafElement.named(kind.name()).with(kind.id, id);
                    found.add(define(kind, kind == DefinitionKind.LANGUAGE ? made.with("LANG_LABEL", id) : made));
                } else {
                    export.warn("the reference to " + Strings.quote(id) + " leads nowhere, so it was left out");
                }
            }
            resolved = found.isEmpty() && !resolved.attributes().containsKey(kind.reference)
                    ? resolved
                    : resolved.without(kind.reference).withOptional(kind.reference, String.join(" ", found));
        }
        List<EafElement> children = new ArrayList<>();
        element.children().forEach(child -> children.add(resolve(child, scope)));
        return resolved.withChildren(children);
    }

    /** Adds a linguistic type with what it refers to, and returns its name. */
    String defineType(EafElement type, Map<String, EafElement> scope) {
        Relation relation = Stereotypes.relation(type.get("CONSTRAINTS"));
        String stereotype = Stereotypes.name(relation);
        if (relation != null) {
            EafElement made = EafElement.named("CONSTRAINT").with("STEREOTYPE", stereotype);
            define(DefinitionKind.CONSTRAINT, known.getOrDefault(DefinitionKind.CONSTRAINT.key(stereotype), made));
        }
        EafElement resolved = resolve(type.without("CONSTRAINTS").withOptional("CONSTRAINTS", stereotype), scope);
        return define(DefinitionKind.LINGUISTIC_TYPE, resolved);
    }

    /** Adds a definition unless it is there, and returns its id: the one that it has, if that is free. */
    String define(DefinitionKind kind, EafElement definition) {
        String wanted = definition.get(kind.id);
        boolean byIdAlone =
                kind == DefinitionKind.LANGUAGE || kind == DefinitionKind.LOCALE || kind == DefinitionKind.CONSTRAINT;
        EafElement identity = byIdAlone ? EafElement.named(kind.name()).with(kind.id, wanted) : definition;
        String id = ids.get(identity);
        if (id == null) {
            id = kind == DefinitionKind.LINGUISTIC_TYPE
                    ? UniqueNames.claim(wanted, typeIds)
                    : UniqueNames.claimXmlId(wanted, xmlIds);
            ids.put(identity, id);
            defined.add(definition.with(kind.id, id));
        }
        return id;
    }

    void write(XmlWriter xml, DefinitionKind... kinds) {
        for (DefinitionKind kind : kinds) {
            EafElement.all(defined, kind.name()).forEach(definition -> definition.write(xml));
        }
    }
}
