package dev.anxstudio.annotations.webannotation;

import dev.anxstudio.annotations.format.JsonInput;
import dev.anxstudio.annotations.format.PixelRegions;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.document.AttributeWalk;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.structure.RegionReader;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a clip of each annotation whose target is a time. It undoes what {@link WebAnnotations} writes. */
final class WebAnnotationReader {
    private final ReadContext file;
    private final Problems problems;
    private final ClipCollector clips;
    private final Ids ids = new Ids();
    private final Map<String, ClipTrack> tracks = new LinkedHashMap<>();
    /** By track, the language that its texts share; empty if they have none or several. */
    private final Map<String, String> languages = new HashMap<>();

    private final Set<String> sources = new LinkedHashSet<>();

    WebAnnotationReader(ReadContext file) {
        this.file = file;
        this.problems = file.problems();
        this.clips = new ClipCollector(problems);
    }

    static boolean recognises(Json root) {
        Json first = JsonInput.first(root);
        return (first.has("target") && text(first, "@context").contains("/ns/anno.jsonld"))
                || List.of("Annotation", "AnnotationPage", "AnnotationCollection")
                        .contains(text(first, "type"));
    }

    Document document(Json root) {
        collect(root);
        List<ClipTrack> declared = new ArrayList<>();
        tracks.forEach((name, track) -> declared.add(track.withLang(languages.getOrDefault(name, ""))));
        if (declared.stream().allMatch(ClipTrack::isPlain)) {
            declared.clear();
        }
        if (sources.size() > 1) {
            problems.violation(Location.NONE, "the annotations are about several recordings, but were read as one's");
        }
        sources.removeAll(List.of("", WebAnnotations.UNKNOWN_MEDIA));
        List<Import> imports = new ArrayList<>();
        if (!sources.isEmpty()) {
            imports.add(Import.of(sources.iterator().next()));
        }
        Document document = clips.into(Document.EMPTY
                .withHead(Head.titled(root.has("target") ? "" : label(root)))
                .withStream(new Stream("", null, null, imports))
                .withTracks(declared));
        return withoutInheritedLanguages(document);
    }

    private static Document withoutInheritedLanguages(Document document) {
        Set<String> stated = new HashSet<>();
        document.declaredTracks().stream()
                .filter(track -> !track.lang().isEmpty())
                .forEach(track -> stated.add(track.name()));
        List<Clip> all = new ArrayList<>(document.clips());
        all.replaceAll(
                clip -> stated.contains(clip.track()) ? AttributeWalk.over(clip, own -> own.withLang("")) : clip);
        return document.withClips(all);
    }

    private void collect(Json value) {
        for (Json item : JsonInput.list(value)) {
            if (item.isString()) {
                problems.violation(
                        Location.NONE, "the annotations at " + Strings.quote(item.asString()) + " were not fetched");
            } else if (item.has("items")
                    || item.has("first")
                    || text(item, "type").equals("AnnotationCollection")) {
                List.of("items", "first", "next").forEach(name -> collect(item.get(name)));
            } else {
                add(item);
            }
        }
    }

    private void add(Json annotation) {
        List<Json> bodies = JsonInput.list(JsonInput.member(annotation, "body", "bodyValue"));
        String id = text(annotation, "id");
        List<Json> targets = JsonInput.list(annotation.get("target"));
        if (targets.size() > 1) {
            problems.violation(
                    Location.NONE, Strings.quote(id) + " has several targets; all but the first were left out");
        }
        Fragment fragment = fragmentOf(JsonInput.first(annotation.get("target")));
        List<String> times = Strings.split(fragment.time(), ',');
        String start = times.size() > 1 && times.get(0).isEmpty() ? "0" : times.get(0);
        String name = Strings.trim(labelled(bodies, "classifying", "track"));
        String track = name.isEmpty() ? Clip.DEFAULT_TRACK : name;
        Clip clip = clips.timed(track, start, times.size() > 1 ? times.get(1) : "", id, Location.NONE);
        if (clip == null) {
            return;
        }
        tracks.putIfAbsent(
                track, ClipTrack.named(track).withParticipant(labelled(bodies, "identifying", "participant")));
        String own =
                id.startsWith("#") && id.length() > 1 ? ids.claimNearest(PercentEncoding.decode(id.substring(1))) : "";
        clip = clip.withAttributes(Attributes.NONE.withId(own).withTitle(label(annotation)));
        List<Clip.Description> descriptions = new ArrayList<>();
        List<Meta> metas = new ArrayList<>();
        for (Json body : bodies) {
            boolean address = body.isString() ? annotation.has("body") : !body.has("value");
            clip = address ? withResource(clip, body) : withText(clip, body, descriptions, metas);
        }
        clip = clip.withDescriptions(descriptions).withMetas(metas);
        for (String region : fragment.regions()) {
            clip = RegionReader.read(clip, PixelRegions.inPercent(region, file), Location.NONE, problems);
        }
        clips.add(clip, Location.NONE);
    }

    /** The value of {@code t}, empty if there is none, and each different {@code xywh}. */
    private record Fragment(String time, Set<String> regions) {}

    /** What the target's address and its selectors say, with those that refine them. */
    private Fragment fragmentOf(Json target) {
        Json source = target.isString() ? target : JsonInput.member(target, "source", "id");
        String address = (source.isString() ? source.asString() : text(source, "id")).trim();
        int hash = target.has("selector") ? -1 : address.indexOf('#');
        sources.add(hash < 0 ? address : address.substring(0, hash));
        List<String> fragments = new ArrayList<>(List.of(hash < 0 ? "" : address.substring(hash + 1)));
        List<Json> selectors = new ArrayList<>(JsonInput.list(target.get("selector")));
        for (int i = 0; i < selectors.size(); i++) {
            Json selector = selectors.get(i);
            fragments.add(selector.has("t") ? "t=" + text(selector, "t") : text(selector, "value"));
            if (selector.has("x") && selector.has("y")) {
                fragments.add("xywh=" + text(selector, "x") + "," + text(selector, "y") + ",0,0");
            }
            selectors.addAll(JsonInput.list(selector.get("refinedBy")));
        }
        Set<String> regions = new LinkedHashSet<>();
        String time = "";
        for (String part : Strings.split(String.join("&", fragments), '&')) {
            if (part.startsWith("t=")) {
                time = part.substring(2).replace("npt:", "");
            } else if (part.startsWith("xywh=")) {
                regions.add(PercentEncoding.decode(part));
            } else if (!part.isEmpty()) {
                problems.violation(
                        Location.NONE,
                        "only times and rectangles are read of a target; " + Strings.quote(part) + " was left out");
            }
        }
        return new Fragment(time, regions);
    }

    private Clip withResource(Clip clip, Json body) {
        String address = JsonInput.text(body.isString() ? body : JsonInput.member(body, "source", "id"))
                .trim();
        boolean image =
                text(body, "purpose").equals("describing") || text(body, "type").equals("Image");
        if (address.isEmpty() || (image ? clip.image() != null : clip.anchor() != null)) {
            problems.violation(Location.NONE, "the body " + Strings.quote(body.toString()) + " was left out");
            return clip;
        }
        return image
                ? clip.withImage(new Clip.Image(Attributes.NONE, address, label(body)))
                : clip.withAnchor(new Clip.Anchor(Attributes.NONE, address, label(body)));
    }

    private Clip withText(Clip clip, Json body, List<Clip.Description> descriptions, List<Meta> metas) {
        String value = body.isString() ? body.asString() : text(body, "value");
        if (text(body, "purpose").equals("tagging")) {
            metas.add(Meta.of(label(body).isEmpty() ? "" : XmlNames.toToken(label(body)), value));
            return clip;
        } else if (is(body, "classifying", WebAnnotations.EXTENT) && value.equals(WebAnnotations.POINT)) {
            return clip.end() == null ? ClipCollector.asPoint(clip) : clip;
        } else if (is(body, "classifying", "track") || is(body, "identifying", "participant")) {
            return clip;
        }
        String stated = JsonInput.text(JsonInput.first(body.get("language")));
        Attributes attributes = Attributes.NONE.withLang(stated.isEmpty() ? "" : XmlNames.toToken(stated));
        languages.merge(clip.track(), attributes.lang(), (one, other) -> one.equals(other) ? one : "");
        if (!is(body, "describing", WebAnnotations.CAPTION) || clip.caption() != null) {
            descriptions.add(new Clip.Description(attributes, value));
            return clip;
        }
        CaptionBuilder builder = new CaptionBuilder();
        builder.text(value);
        Caption caption = builder.caption();
        return caption == null ? clip : clip.withCaption(new Caption(attributes, caption.paragraphs()));
    }

    private static String labelled(List<Json> bodies, String purpose, String label) {
        for (Json body : bodies) {
            if (is(body, purpose, label)) {
                return text(body, "value");
            }
        }
        return "";
    }

    private static boolean is(Json body, String purpose, String label) {
        return text(body, "purpose").equals(purpose) && label(body).equals(label);
    }

    /** IIIF gives a label as lists of strings by language. */
    private static String label(Json object) {
        Json label = object.get("label");
        boolean byLanguage = label.isObject() && !label.members().isEmpty();
        return JsonInput.text(
                JsonInput.first(byLanguage ? label.members().values().iterator().next() : label));
    }

    private static String text(Json object, String name) {
        return JsonInput.text(object.get(name));
    }
}
