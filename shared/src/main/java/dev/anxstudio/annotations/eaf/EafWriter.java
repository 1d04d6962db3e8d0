package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes EAF 3.0. The model decides; extras supply only what it does not contradict. */
final class EafWriter {
    /** The schema demands a date. A document without one gets this, because the same input must give the same bytes. */
    private static final String DATE = "1970-01-01T00:00:00Z";

    private final Export export;
    private final Document document;
    private final XmlWriter xml;
    private final List<EafElement> kept;
    private final TierLayout layout;
    private final List<EafTier> tiers;
    private final Set<String> xmlIds = new HashSet<>();
    private final EafProperties properties = new EafProperties();
    private final DefinitionTable definitions;
    private final Map<String, EafVocabularyWriter> vocabularies = new LinkedHashMap<>();
    private final Map<EafTier, Map<String, EafElement>> scopes = new HashMap<>();
    private final Map<EafTier, String> types = new HashMap<>();

    /** The ids that annotations were read with and still have. */
    private final Set<String> formerIds = new HashSet<>();

    EafWriter(Export export) {
        this.export = export;
        this.document = export.document();
        this.xml = new XmlWriter(export.problems());
        this.kept = EafExtras.elements(document.extras(), export.problems());
        this.layout = new TierLayout(export);
        this.tiers = layout.inTrackOrder();
        this.definitions = new DefinitionTable(export, xmlIds);
    }

    String file() {
        List<EafAnnotation> annotations = new ArrayList<>();
        tiers.forEach(tier -> annotations.addAll(tier.annotations));
        properties.put(EafProperties.TITLE, document.head().title().text());
        long lastId = giveIds(annotations);
        long earliest = Long.MAX_VALUE;
        for (EafAnnotation annotation : annotations) {
            earliest = Math.min(earliest, annotation.start);
        }
        EafHeaderWriter header = new EafHeaderWriter(export, kept, earliest);
        Map<String, EafElement> scope = definitions.scope(kept);
        tiers.forEach(tier -> scopes.put(tier, definitions.scope(tier.kept)));
        for (Vocabulary vocabulary : document.vocabularies()) {
            vocabularies.putIfAbsent(
                    vocabulary.name(), new EafVocabularyWriter(vocabulary, properties, export.problems()));
        }
        List<EafElement> vocabularyElements = defineAll(scope);
        List<EafElement> tierTags = new ArrayList<>();
        tiers.forEach(tier -> tierTags.add(tag(tier)));
        List<EafElement> linkSets = linkSets(scope);
        TimeOrder slots = new TimeOrder(
                layout.parentsFirst(), EafElement.all(kept, "TIME_SLOT"), header.origin(), xmlIds, export);

        root().open(xml.markup(XmlWriter.DECLARATION))
                .attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .attribute("xsi:noNamespaceSchemaLocation", "http://www.mpi.nl/tools/elan/EAFv3.0.xsd");
        EafElement.all(kept, "LICENSE").forEach(licence -> licence.write(xml));
        header.header(lastId, properties).write(xml);
        slots.write(xml);
        for (int i = 0; i < tiers.size(); i++) {
            tierTags.get(i).open(xml);
            writeAnnotations(tiers.get(i), slots);
            xml.close();
        }
        definitions.write(
                xml,
                DefinitionKind.LINGUISTIC_TYPE,
                DefinitionKind.LOCALE,
                DefinitionKind.LANGUAGE,
                DefinitionKind.CONSTRAINT);
        vocabularyElements.forEach(vocabulary -> vocabulary.write(xml));
        definitions.write(xml, DefinitionKind.LEXICON_REF);
        linkSets.forEach(set -> set.write(xml));
        definitions.write(xml, DefinitionKind.EXTERNAL_REF);
        return xml.close() + "\n";
    }

    private EafElement root() {
        EafElement former = EafElement.first(kept, "ANNOTATION_DOCUMENT");
        String author = Export.meta(document.head().metas(), Eaf.AUTHOR);
        return former.with("AUTHOR", author.isEmpty() ? former.get("AUTHOR") : author)
                .withDefault("DATE", DATE)
                .with("FORMAT", "3.0")
                .with("VERSION", "3.0");
    }

    /** Gives each annotation its former id or a new one, and returns the highest number that has been used. */
    private long giveIds(List<EafAnnotation> annotations) {
        long last = EafHeaderWriter.formerLastId(kept);
        for (EafAnnotation annotation : annotations) {
            List<String> former = Strings.words(annotation.clip.extras().getOrDefault(EafExtras.ANNOTATION, ""));
            if (!former.isEmpty() && formerIds.add(former.get(0))) {
                annotation.id = UniqueNames.claimXmlId(former.get(0), xmlIds);
                annotation.formerSlots =
                        annotation.tier.hasFormerRelation() ? former.subList(1, former.size()) : List.of();
                last = Math.max(
                        last, annotation.id.startsWith("a") ? EafExtras.number(annotation.id.substring(1), 0) : 0);
            } else if (!former.isEmpty()) {
                export.warn("copies and parts of an annotation were given ids of their own");
            }
        }
        for (EafAnnotation annotation : annotations) {
            if (annotation.id.isEmpty()) {
                last++;
                annotation.id = UniqueNames.claim("a" + last, xmlIds);
            }
            properties.put(EafProperties.CLIP_ID + annotation.id, annotation.clip.id());
        }
        return last;
    }

    /** Defines all that was kept, and returns the vocabularies. Types that have not changed get their names first. */
    private List<EafElement> defineAll(Map<String, EafElement> scope) {
        for (EafTier tier : tiers) {
            if (type(tier).equals(tier.formerType())) {
                types.put(tier, definitions.defineType(tier.formerType(), scopeOf(tier)));
            }
        }
        for (EafElement element : kept) {
            DefinitionKind kind = DefinitionKind.of(element);
            if (kind == DefinitionKind.LINGUISTIC_TYPE) {
                definitions.defineType(element.without("CONTROLLED_VOCABULARY_REF"), scope);
            } else if (kind != null) {
                definitions.define(kind, element);
            }
        }
        List<EafElement> elements = new ArrayList<>();
        for (EafVocabularyWriter vocabulary : vocabularies.values()) {
            Map<String, EafElement> own = definitions.scope(vocabulary.kept());
            vocabulary.unusedTypes().forEach(type -> definitions.defineType(type, own));
            elements.add(definitions.resolve(vocabulary.element(), own));
        }
        for (EafTier tier : tiers) {
            String name =
                    types.computeIfAbsent(tier, changed -> definitions.defineType(type(changed), scopeOf(changed)));
            String former = tier.formerType().get("LINGUISTIC_TYPE_ID");
            if (!former.isEmpty() && !former.equals(name)) {
                export.warn("tier " + Strings.quote(tier.name) + " no longer fits the type " + Strings.quote(former)
                        + ", so it has the type " + Strings.quote(name));
            }
        }
        return elements;
    }

    /** The tier's former type, changed as far as its relation and vocabulary demand. */
    private EafElement type(EafTier tier) {
        String vocabulary = vocabularies.containsKey(tier.track.vocabulary()) ? tier.track.vocabulary() : "";
        String alignable = Boolean.toString(!tier.isSymbolic());
        EafElement type = tier.formerType();
        if (type.attributes().isEmpty()) {
            String name = tier.relation == null ? "default-lt" : tier.relation.label();
            type = type.with("LINGUISTIC_TYPE_ID", vocabulary.isEmpty() ? name : vocabulary)
                    .with("GRAPHIC_REFERENCES", "false")
                    .with("TIME_ALIGNABLE", alignable);
        } else if (!tier.hasFormerRelation() || !type.get("TIME_ALIGNABLE").isEmpty()) {
            type = type.with("TIME_ALIGNABLE", alignable);
        }
        return type.withOptional("CONSTRAINTS", Stereotypes.name(tier.relation))
                .without("CONTROLLED_VOCABULARY_REF")
                .withOptional("CONTROLLED_VOCABULARY_REF", vocabulary);
    }

    private EafElement tag(EafTier tier) {
        EafElement stated = EafElement.first(tier.kept, "TIER")
                .without("LINGUISTIC_TYPE_REF")
                .with("TIER_ID", tier.name)
                .withOptional("PARENT_REF", tier.parent == null ? "" : tier.parent.name)
                .withOptional("PARTICIPANT", tier.track.participant())
                .withOptional("ANNOTATOR", tier.track.annotator())
                .withOptional("LANG_REF", tier.track.lang());
        EafElement tag = definitions.resolve(stated, scopeOf(tier));
        properties.describe(tier.name, tier.track, tag.get("LANG_REF"));
        return tag.with("LINGUISTIC_TYPE_REF", types.getOrDefault(tier, ""));
    }

    private List<EafElement> linkSets(Map<String, EafElement> scope) {
        EafLinkWriter links = new EafLinkWriter(export);
        links.add(kept, element -> definitions.resolve(element, scope));
        tiers.forEach(tier -> links.add(tier.kept, element -> definitions.resolve(element, scopeOf(tier))));
        formerIds.retainAll(xmlIds);
        return links.sets(formerIds, xmlIds);
    }

    private void writeAnnotations(EafTier tier, TimeOrder slots) {
        EafAnnotation previous = null;
        for (EafAnnotation annotation : tier.annotations) {
            EafAnnotation parent = tier.isSymbolic() ? annotation.parent : null;
            xml.open("ANNOTATION")
                    .open(parent == null ? "ALIGNABLE_ANNOTATION" : "REF_ANNOTATION")
                    .attribute("ANNOTATION_ID", annotation.id);
            if (parent == null) {
                xml.attribute("TIME_SLOT_REF1", slots.startOf(annotation))
                        .attribute("TIME_SLOT_REF2", slots.endOf(annotation));
            } else {
                xml.attribute("ANNOTATION_REF", parent.id)
                        .optional(
                                "PREVIOUS_ANNOTATION",
                                previous != null && parent.equals(previous.parent) ? previous.id : "");
            }
            references(annotation).attributes().forEach(xml::attribute);
            xml.open("ANNOTATION_VALUE").text(annotation.text).close().close().close();
            previous = annotation;
        }
    }

    /** An element with the optional attributes that still hold for an annotation. */
    private EafElement references(EafAnnotation annotation) {
        Map<String, String> extras = annotation.clip.extras();
        EafElement former = EafElement.first(EafExtras.elements(extras, export.problems()), "ANNOTATION");
        EafVocabularyWriter vocabulary = vocabularies.get(annotation.tier.track.vocabulary());
        String fingerprint = extras.getOrDefault(EafExtras.FINGERPRINT, "");
        String formerEntry = former.get("CVE_REF");
        boolean refers = !formerEntry.isEmpty() || !extras.containsKey(EafExtras.ANNOTATION);
        String entry =
                vocabulary != null && refers ? vocabulary.entryFor(annotation.text, formerEntry, fingerprint) : "";
        if (entry.isEmpty() && former.attributes().isEmpty()) {
            return former;
        }
        Map<String, EafElement> scope = scopeOf(annotation.tier);
        List<String> external = new ArrayList<>(DefinitionKind.EXTERNAL_REF.referredToBy(former));
        // Before 2.8 an external reference named the entry, and ELAN would put its value back.
        boolean edited = formerEntry.isEmpty()
                ? !fingerprint.equals(EafExtras.fingerprint(annotation.text, ""))
                : !entry.equals(formerEntry);
        boolean dropped = edited
                && external.removeIf(id -> scope.getOrDefault(DefinitionKind.EXTERNAL_REF.key(id), former)
                        .get("TYPE")
                        .equals("cve_id"));
        if (dropped || (entry.isEmpty() && !formerEntry.isEmpty())) {
            export.cannotHold(
                    "references to vocabulary entries that no longer match, on " + Strings.quote(annotation.tier.name));
        }
        EafElement current = former.withOptional("CVE_REF", entry).withOptional("EXT_REF", String.join(" ", external));
        if (annotation.tier.isSymbolic() && !current.get("SVG_REF").isEmpty()) {
            export.cannotHold("graphic references on tiers without times");
            current = current.without("SVG_REF");
        }
        return definitions.resolve(current, scope);
    }

    private Map<String, EafElement> scopeOf(EafTier tier) {
        return scopes.getOrDefault(tier, Map.of());
    }
}
