package dev.anxstudio.annotations.webannotation;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Set;

/** Reads and writes a collection with one annotation for each clip, whose target is a media fragment of the recording. */
public final class WebAnnotations implements ReadableFormat, WritableFormat {
    /** The label that tells a caption from a description. */
    static final String CAPTION = "caption";

    /** The label and value of the tag of a point. A fragment without an end would reach to the end of the media. */
    static final String EXTENT = "extent";

    static final String POINT = "point";

    /** What annotations point to if the address of the media is not known. */
    static final String UNKNOWN_MEDIA = "media";

    private static final int DECIMALS = 9;

    @Override
    public FormatNames names() {
        return new FormatNames("jsonld", "Web Annotation", "jsonld", "application/ld+json", List.of("json", "json-ld"));
    }

    @Override
    public String description() {
        return "Web Annotations";
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE && WebAnnotationReader.recognises(file.json());
    }

    @Override
    public Document read(ReadContext file) {
        return new WebAnnotationReader(file).document(file.json());
    }

    @Override
    public boolean isOfferedOnPages() {
        return true;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.TITLE,
                Feature.IMPORTS,
                Feature.TRACKS,
                Feature.TRACK_LANGUAGES,
                Feature.PARTICIPANTS,
                Feature.IDS,
                Feature.CLIP_TITLES,
                Feature.DESCRIPTION_AND_CAPTION,
                Feature.FURTHER_DESCRIPTIONS,
                Feature.LINKS,
                Feature.IMAGES,
                Feature.REGIONS,
                Feature.METAS,
                Feature.FINE_TIMES);
    }

    @Override
    public String write(Export export) {
        String media = export.mediaUri();
        if (media.isEmpty()) {
            export.warn("the address of the media is not known, so the annotations point to \"media\"");
            media = UNKNOWN_MEDIA;
        }
        Ids ids = new Ids();
        List<Export.Item> items = export.items();
        items.forEach(item -> ids.claim(item.clip().id()));
        Json annotations = Json.array();
        for (Export.Item item : items) {
            String id = item.clip().id().isEmpty()
                    ? ids.claimNearest("clip")
                    : item.clip().id();
            annotations.add(annotation(id, item, media, export));
        }
        Json collection = Json.object()
                .put("@context", "http://www.w3.org/ns/anno.jsonld")
                .put("id", "#" + ids.claimNearest("annotations"))
                .put("type", "AnnotationCollection");
        optional(collection, "label", export.document().head().title().text()).put("total", items.size());
        if (!items.isEmpty()) {
            collection.put(
                    "first",
                    Json.object()
                            .put("id", "#" + ids.claimNearest("page"))
                            .put("type", "AnnotationPage")
                            .put("startIndex", 0)
                            .put("items", annotations));
        }
        return collection.toPrettyString() + "\n";
    }

    private static Json annotation(String id, Export.Item item, String media, Export export) {
        boolean open = item.isPoint() || (item.end() == null && export.canStayOpen(item));
        String end = open ? "" : "," + export.closedEnd(item).toDecimal(DECIMALS);
        String region = item.clip().region() == null ? "" : "&" + item.clip().region();
        Json selector = Json.object()
                .put("type", "FragmentSelector")
                .put("conformsTo", "http://www.w3.org/TR/media-frags/")
                .put("value", "t=" + item.start().toDecimal(DECIMALS) + end + region);
        Json bodies = bodies(item, export.document().attributes().lang());
        Json annotation = Json.object()
                .put("id", "#" + PercentEncoding.encode(id))
                .put("type", "Annotation")
                .put("motivation", bodies.items().isEmpty() ? "bookmarking" : "describing");
        optional(annotation, "label", item.clip().attributes().title());
        if (item.isPoint()) {
            bodies.add(text("classifying", POINT).put("label", EXTENT));
        }
        if (!bodies.items().isEmpty()) {
            annotation.put("body", bodies);
        }
        return annotation.put(
                "target",
                Json.object()
                        .put("type", "SpecificResource")
                        .put("source", media)
                        .put("selector", selector));
    }

    private static Json bodies(Export.Item item, String documentLanguage) {
        Clip clip = item.clip();
        ClipTrack track = item.track();
        String inherited = track.lang().isEmpty() ? documentLanguage : track.lang();
        String language = clip.attributes().lang().isEmpty()
                ? inherited
                : clip.attributes().lang();
        Json bodies = Json.array();
        for (Clip.Description description : clip.descriptions()) {
            String own = description.attributes().lang();
            bodies.add(optional(text("describing", description.text()), "language", own.isEmpty() ? language : own));
        }
        if (clip.caption() != null) {
            bodies.add(optional(text("describing", clip.caption().text()), "language", language)
                    .put("label", CAPTION));
        }
        if (clip.anchor() != null) {
            bodies.add(resource("linking", clip.anchor().href(), clip.anchor().text()));
        }
        if (clip.image() != null) {
            bodies.add(resource("describing", clip.image().src(), clip.image().alt()));
        }
        for (Meta meta : clip.metas()) {
            bodies.add(optional(text("tagging", meta.content()), "label", meta.name()));
        }
        if (!track.name().equals(Clip.DEFAULT_TRACK)) {
            bodies.add(text("classifying", track.name()).put("label", "track"));
        }
        if (!track.participant().isEmpty()) {
            bodies.add(text("identifying", track.participant()).put("label", "participant"));
        }
        return bodies;
    }

    private static Json text(String purpose, String value) {
        return Json.object()
                .put("type", "TextualBody")
                .put("purpose", purpose)
                .put("value", value)
                .put("format", "text/plain");
    }

    private static Json resource(String purpose, String source, String label) {
        return optional(
                Json.object()
                        .put("type", "SpecificResource")
                        .put("purpose", purpose)
                        .put("source", source),
                "label",
                label);
    }

    private static Json optional(Json object, String name, String value) {
        return value.isEmpty() ? object : object.put(name, value);
    }
}
