package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the tiers into tracks and the header into the head and an import. */
final class EafReader {
    private final XmlElement root;
    private final XmlElement header;
    private final Problems problems;
    private final Map<String, String> properties = new HashMap<>();

    EafReader(XmlElement root, Problems problems) {
        this.root = root;
        this.header = Objects.requireNonNullElse(root.first("header"), root);
        this.problems = problems;
        for (XmlElement property : header.elements("property")) {
            properties.put(property.get("name"), property.text().trimmed());
        }
    }

    Document document() {
        String units = header.get("time_units").trim();
        if (!units.isEmpty() && !units.equalsIgnoreCase("milliseconds")) {
            throw InputException.unsupported(
                    header.locationOf("time_units"),
                    "times in " + Strings.quote(units) + " are not read, only milliseconds");
        }
        List<XmlElement> media = header.elements("media_descriptor");
        Rational origin = media.isEmpty() ? Rational.ZERO : origin(media.get(0));
        EafAlignment alignment = new EafAlignment(root, problems);
        ClipCollector clips = new ClipCollector(problems);
        Ids ids = new Ids();
        List<Meta> metas = new ArrayList<>();
        if (!Strings.isBlank(root.get("author")) && !root.get("author").equals("unspecified")) {
            metas.add(Meta.of(Eaf.AUTHOR, root.get("author")));
        }
        for (XmlElement tier : root.elements("tier")) {
            String track = Strings.isBlank(tier.get("tier_id")) ? Clip.DEFAULT_TRACK : tier.get("tier_id");
            if (!tier.get("participant").isEmpty()) {
                metas.add(new Meta(Attributes.NONE, Eaf.PARTICIPANT, tier.get("participant"), track));
            }
            if (tier.has("parent_ref")) {
                problems.warn(
                        Location.NONE, "dependent tiers became tracks of their own, with the times that ELAN shows");
            }
            for (XmlElement annotation : EafAlignment.annotationsOf(tier)) {
                XmlElement value = annotation.first("annotation_value");
                String text = value == null ? "" : value.text().trimmed();
                Interval extent = alignment.extentOf(annotation);
                if (extent == null) {
                    clips.unreadableStart("", text, annotation.location());
                    continue;
                }
                String id = properties.getOrDefault(Eaf.ID_PROPERTY + annotation.get("annotation_id"), "");
                Interval shifted = extent.shifted(origin);
                Clip clip = ClipCollector.clip(track, shifted.start(), shifted.end())
                        .withAttributes(Attributes.NONE.withId(id.isEmpty() ? "" : ids.claimNearest(id)));
                clips.add(clip.withDescription(text), annotation.location());
            }
        }
        return clips.into(Document.EMPTY
                .withStream(Stream.NONE.withImports(imports(media)))
                .withHead(ClipCollector.head(properties.getOrDefault(Eaf.TITLE_PROPERTY, ""), metas, List.of())));
    }

    /** The place in the media that ELAN counts as time zero. */
    private Rational origin(XmlElement media) {
        if (!media.has("time_origin")) {
            return Rational.ZERO;
        }
        Rational origin = EafAlignment.milliseconds(media.get("time_origin"));
        if (origin == null) {
            throw InputException.malformed(
                    media.locationOf("time_origin"), Strings.quote(media.get("time_origin")) + " is not a valid time");
        }
        if (origin.signum() > 0) {
            problems.warn(
                    media.location(), "the media's offset of " + origin.toDecimal(3) + " s was added to all times");
        }
        return origin;
    }

    /** The first file is the one annotated; the others are usually its sound, or other views of the same scene. */
    private List<Import> imports(List<XmlElement> media) {
        if (media.size() > 1) {
            problems.warn(media.get(1).location(), "only the first of the linked media files was kept");
        }
        String relative =
                media.isEmpty() ? "" : media.get(0).get("relative_media_url").trim();
        String src = media.isEmpty() || !relative.isEmpty()
                ? relative
                : media.get(0).get("media_url").trim();
        return src.isEmpty() ? List.of() : List.of(Import.of(src.startsWith("./") ? src.substring(2) : src));
    }
}
