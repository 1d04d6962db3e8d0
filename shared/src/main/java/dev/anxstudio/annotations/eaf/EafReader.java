package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns the tiers into tracks, the annotations into clips, and the rest into the head, an import and extras. */
final class EafReader {
    /** Siblings shorter than this may get the same times. */
    private static final Rational SHORT = Rational.of(2, 1000);

    private final XmlElement root;
    private final XmlElement header;
    private final Problems problems;
    private final EafProperties properties = new EafProperties();
    private final DefinitionIndex definitions;
    private final EafTierReader tiers;
    private final EafAlignment alignment;

    /** The elements that belong to no one tier or vocabulary. */
    private final List<EafElement> kept = new ArrayList<>();

    EafReader(XmlElement root, Problems problems) {
        this.root = root;
        this.header = Objects.requireNonNullElse(root.first("header"), root);
        this.problems = problems;
        String units = header.get("time_units").trim();
        if (!units.isEmpty() && !units.equalsIgnoreCase("milliseconds")) {
            throw InputException.unsupported(
                    header.locationOf("time_units"),
                    "times in " + Strings.quote(units) + " are not read, only milliseconds");
        }
        this.definitions = new DefinitionIndex(root);
        this.tiers = new EafTierReader(root, problems);
        this.alignment = new EafAlignment(root, tiers.parentsFirst(), problems);
    }

    Document document() {
        String author =
                Strings.isBlank(root.get("author")) || root.get("author").equals("unspecified")
                        ? ""
                        : root.get("author");
        kept.add(EafElement.tagOf(root)
                .without("VERSION", "FORMAT")
                .with("AUTHOR", author.isEmpty() ? root.get("author") : ""));
        root.elements("license").forEach(licence -> kept.add(EafElement.of(licence)));
        readHeader();
        kept.addAll(alignment.unusedSlots());
        List<ClipTrack> tracks = tracks(links());
        List<Vocabulary> vocabularies = vocabularies(tracks);
        kept.addAll(definitions.unused());
        List<Meta> metas = author.isEmpty() ? List.of() : List.of(Meta.of(Eaf.AUTHOR, author));
        Document document = Document.EMPTY
                .withHead(ClipCollector.head(properties.get(EafProperties.TITLE), metas, List.of()))
                .withTracks(tracks)
                .withVocabularies(vocabularies)
                .withExtras(Map.of(EafExtras.ELEMENTS, EafExtras.encode(kept)));
        return withClips(withFirstMedium(document));
    }

    private void readHeader() {
        if (root.first("header") != null) {
            kept.add(EafElement.tagOf(header));
        }
        for (XmlElement xml : header.elements()) {
            if (xml.name().endsWith("_descriptor")) {
                String origin = xml.get("time_origin").trim();
                if (xml.has("time_origin")
                        && EafAlignment.milliseconds(origin) == null
                        && EafExtras.number(origin, 0) == 0) {
                    throw InputException.malformed(
                            xml.locationOf("time_origin"), Strings.quote(origin) + " is not a valid time");
                }
                kept.add(EafElement.tagOf(xml));
            } else if (xml.name().equals("property") && !properties.accept(EafElement.of(xml))) {
                kept.add(EafElement.of(xml));
            }
        }
    }

    /** The first picture is the one annotated; the others are usually its sound, or other views of the same scene. */
    private Document withFirstMedium(Document document) {
        List<LinkedMedia.Medium> media = LinkedMedia.of(document);
        if (media.isEmpty()) {
            return document;
        }
        LinkedMedia.Medium first = LinkedMedia.main(media);
        Map<String, String> extras = new LinkedHashMap<>(document.extras());
        if (first.originMillis() != 0) {
            String offset = "the offset of "
                    + Rational.of(first.originMillis(), 1000).toDecimal(3) + " s in " + Strings.quote(first.fileName());
            boolean applies = first.originMillis() > 0;
            problems.warn(
                    Location.NONE,
                    offset + (applies ? " was added to all times" : " is negative, so that file starts later"));
            extras.put(EafExtras.ORIGIN, applies ? Long.toString(first.originMillis()) : "");
        }
        Import item =
                MediaOffsets.importAt(first.addresses().get(0), Math.max(0, -first.originMillis()), Timeline.DEFAULT);
        return document.withExtras(extras).withStream(Stream.NONE.withImports(List.of(item)));
    }

    /** The links between annotations, by the tier of the first annotation that each leads to. */
    private Map<String, List<EafElement>> links() {
        Map<String, List<EafElement>> byTier = new HashMap<>();
        List<XmlElement> sets = root.elements("ref_link_set");
        Map<String, String> tierOf = new HashMap<>();
        for (XmlElement tier : sets.isEmpty() ? List.<XmlElement>of() : tiers.tiers()) {
            EafAlignment.annotationsOf(tier).forEach(one -> tierOf.put(one.get("annotation_id"), tiers.nameOf(tier)));
        }
        int position = 0;
        for (XmlElement set : sets) {
            kept.add(EafElement.tagOf(set));
            for (XmlElement xml : set.elements()) {
                EafElement link = EafElement.of(xml)
                        .with(EafExtras.LINK_SET, set.get("link_set_id"))
                        .with(EafExtras.LINK_POSITION, Integer.toString(position++));
                List<String> targets = EafLinkWriter.targets(link);
                targets.removeIf(target -> !tierOf.containsKey(target));
                String tier = targets.isEmpty() ? null : tierOf.get(targets.get(0));
                if (tier == null) {
                    kept.add(link);
                } else {
                    tierOf.put(link.get("REF_LINK_ID"), tier);
                    byTier.computeIfAbsent(tier, name -> new ArrayList<>()).add(link);
                }
            }
        }
        kept.addAll(definitions.usedBy(kept));
        return byTier;
    }

    private List<ClipTrack> tracks(Map<String, List<EafElement>> links) {
        Set<String> vocabularies = new HashSet<>(List.of(""));
        root.elements("controlled_vocabulary").forEach(xml -> vocabularies.add(xml.get("cv_id")));
        List<ClipTrack> tracks = new ArrayList<>();
        for (XmlElement tier : tiers.tiers()) {
            EafElement type = definitions.typeOf(tier);
            String vocabulary = type.get("CONTROLLED_VOCABULARY_REF");
            if (!vocabularies.contains(vocabulary)) {
                problems.warn(
                        tier.location(),
                        "the vocabulary " + Strings.quote(vocabulary) + " is not in the file, so its tiers have none");
                vocabulary = "";
            }
            List<EafElement> own = new ArrayList<>(List.of(EafTierReader.rest(tier)));
            own.addAll(links.getOrDefault(tiers.nameOf(tier), List.of()));
            List<EafElement> users = new ArrayList<>(own);
            for (XmlElement annotation : EafAlignment.annotationsOf(tier)) {
                users.addAll(rest(annotation));
            }
            own.addAll(definitions.usedBy(users));
            String home = properties.overflowOf(tiers.nameOf(tier));
            boolean follows = !home.isEmpty()
                    && tracks.stream().anyMatch(earlier -> earlier.name().equals(home));
            tracks.add(properties
                    .applyTo(tiers.track(tier, type))
                    .withOverflowOf(follows ? home : "")
                    .withVocabulary(vocabulary)
                    .withExtra(EafExtras.ELEMENTS, EafExtras.encode(own)));
        }
        return tracks;
    }

    private List<Vocabulary> vocabularies(List<ClipTrack> tracks) {
        Map<String, String> languages = new HashMap<>();
        for (ClipTrack track : tracks) {
            if (!track.lang().isEmpty()) {
                languages.putIfAbsent(track.vocabulary(), track.lang());
            }
        }
        List<Vocabulary> vocabularies = new ArrayList<>();
        Set<String> names = new HashSet<>(List.of(""));
        for (XmlElement xml : root.elements("controlled_vocabulary")) {
            String name = xml.get("cv_id");
            if (names.add(name)) {
                vocabularies.add(
                        new EafVocabularyReader(xml, languages.getOrDefault(name, ""), properties).read(definitions));
            } else {
                problems.violation(
                        xml.location(),
                        "the vocabulary " + Strings.quote(name) + " has no name of its own, so it was left out");
            }
        }
        return vocabularies;
    }

    private Document withClips(Document document) {
        Rational origin = Rational.of(LinkedMedia.appliedOrigin(document), 1000);
        ClipCollector collector = new ClipCollector(problems);
        Ids ids = new Ids();
        Map<XmlElement, Integer> positions = new HashMap<>();
        Map<XmlElement, XmlElement> parents = new HashMap<>();
        for (XmlElement tier : tiers.tiers()) {
            Vocabulary vocabulary = document.vocabulary(definitions.typeOf(tier).get("CONTROLLED_VOCABULARY_REF"));
            Map<String, String> values = EafVocabularyReader.valuesById(vocabulary, problems);
            XmlElement parentTier = tiers.parentOf(tier);
            if (parentTier != null) {
                parents.putAll(alignment.parents(tier, parentTier));
            }
            for (XmlElement annotation : EafAlignment.annotationsOf(tier)) {
                Interval extent = alignment.extentOf(annotation);
                if (extent == null) {
                    collector.unreadableStart("", text(annotation), annotation.location());
                    continue;
                }
                String id = properties
                        .get(EafProperties.CLIP_ID + annotation.get("annotation_id"))
                        .trim();
                Clip clip = clip(annotation, tiers.nameOf(tier), extent.shifted(origin), values);
                positions.put(annotation, positions.size());
                collector.add(
                        id.isEmpty() ? clip : clip.withAttributes(Attributes.NONE.withId(ids.claimNearest(id))),
                        annotation.location());
            }
        }
        Document collected = collector.into(document);
        List<Clip> clips = new ArrayList<>(collected.clips());
        parents.forEach((child, parent) -> {
            Integer from = positions.get(child);
            Integer to = positions.get(parent);
            if (from != null && to != null) {
                clips.set(from, clips.get(from).withParent(clips.get(to).key()));
            }
        });
        return ParentLinks.resolved(new CodedPoints(collected.withClips(clips)).restored());
    }

    private Clip clip(XmlElement annotation, String track, Interval extent, Map<String, String> values) {
        String text = text(annotation);
        Rational end = extent.end();
        Clip clip = ClipCollector.clip(track, extent.start(), end)
                .withDescription(text)
                .withExtra(EafExtras.ANNOTATION, alignment.identity(annotation));
        if (alignment.position(annotation) >= 0
                && (end == null || end.minus(extent.start()).isBefore(SHORT))) {
            clip = clip.withExtra(EafExtras.POSITION, Integer.toString(alignment.position(annotation)));
        }
        List<EafElement> rest = rest(annotation);
        return rest.isEmpty()
                ? clip
                : clip.withExtra(EafExtras.ELEMENTS, EafExtras.encode(rest))
                        .withExtra(
                                EafExtras.FINGERPRINT,
                                EafExtras.fingerprint(text, values.getOrDefault(annotation.get("cve_ref"), "")));
    }

    private static String text(XmlElement annotation) {
        XmlElement value = annotation.first("annotation_value");
        return value == null ? "" : value.text().exact();
    }

    /** An element with an annotation's optional attributes, if it has any. */
    private static List<EafElement> rest(XmlElement annotation) {
        EafElement rest = EafElement.named("ANNOTATION");
        for (String name : List.of("CVE_REF", "EXT_REF", "LANG_REF", "SVG_REF")) {
            rest = rest.withOptional(name, annotation.get(name));
        }
        return rest.attributes().isEmpty() ? List.of() : List.of(rest);
    }
}
