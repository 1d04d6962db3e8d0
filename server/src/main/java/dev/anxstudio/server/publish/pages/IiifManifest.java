package dev.anxstudio.server.publish.pages;

import static dev.anxstudio.server.publish.pages.IiifJson.file;
import static dev.anxstudio.server.publish.pages.IiifJson.resource;
import static dev.anxstudio.server.publish.pages.IiifJson.text;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.ClipListing;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.media.Track;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.MediaSummary;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.live.LiveResponder;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A recording in IIIF Presentation 3: one canvas, with its chapters as ranges and its clips as annotations. */
final class IiifManifest {
    /** What follows the address of a recording's page. */
    static final String SUFFIX = "/manifest.json";

    private static final int DECIMALS = 6;

    /** A WebVTT file counts from the basetime. It is offered only if the canvas starts no further than this from there. */
    private static final double MAX_CAPTION_SHIFT_SECONDS = 0.25;

    private final String title;
    private final Document document;
    private final PublicAddress address;
    private final List<MediaSummary> parts;
    private final boolean onAir;
    private final Outline outline;
    private final LinkResolver links;
    private final Track.@Nullable Video video;

    /** Where the canvas starts on the document's axis, and how long it is. */
    private final Rational origin;

    private final Rational duration;

    private IiifManifest(PublishedRecording published, LiveResponder.@Nullable Aired aired, String baseUrl) {
        this.title = published.title();
        this.onAir = aired != null;
        this.document = aired == null ? published.document() : aired.document();
        this.parts = aired == null ? published.parts() : aired.parts();
        this.address = new PublicAddress(baseUrl, published.path());
        this.outline = new Outline(document);
        this.links = new LinkResolver(document, address.file("anx"));
        this.video = parts.stream()
                .map(MediaSummary::video)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.origin = parts.isEmpty()
                ? document.timeline().basetime()
                : parts.get(0).extent().start();
        // Without media the canvas holds every clip. One without an end gets a second.
        Stream<Rational> ends = parts.isEmpty()
                ? outline.schedule().entries().stream()
                        .map(entry -> Objects.requireNonNullElse(
                                entry.extent().end(), entry.extent().start().plus(Rational.of(1))))
                : parts.stream().map(IiifManifest::endOf);
        this.duration = ends.reduce(origin, Rational::max).minus(origin);
    }

    /** With {@code aired}, the manifest is of the broadcast so far. */
    static void send(Call call, PublishedRecording published, LiveResponder.@Nullable Aired aired) {
        IiifManifest manifest = new IiifManifest(published, aired, call.baseUrl());
        if (manifest.duration.signum() == 0) {
            throw HttpError.notFound("there is neither media nor a clip here yet, so there is no manifest");
        }
        if (!published.isListed()) {
            call.context().header("X-Robots-Tag", "noindex");
        }
        IiifJson.send(call, manifest.manifest());
    }

    private Json manifest() {
        String lang = document.attributes().lang();
        Json manifest = IiifJson.root(address.page() + SUFFIX, "Manifest").put("label", text(title, lang));
        String summary = ClipListing.description(document);
        if (!summary.isBlank()) {
            // A viewer takes a summary that begins with "<" for HTML.
            manifest.put("summary", text(summary.startsWith("<") ? " " + summary : summary, lang));
        }
        if (onAir || parts.isEmpty()) {
            String status = onAir ? "On air. This is the broadcast so far." : "Annotations without their recording.";
            manifest.put(
                    "metadata",
                    List.of(Json.object().put("label", text("Status", "en")).put("value", text(status, "en"))));
        }
        if (!parts.isEmpty()) {
            manifest.put(
                    "rendering", List.of(file(address.file("anx"), typeOf(video), MediaTypes.of("anx"), "Annodex")));
        }
        manifest.put("thumbnail", IiifJson.thumbnail(address.page()))
                .put("homepage", List.of(file(address.page(), "Text", "text/html", title)))
                .put("seeAlso", List.of(file(address.file("cmml"), "Dataset", MediaTypes.of("cmml"), "CMML")))
                .put("items", List.of(canvas()));
        List<Json> chapters = chapters();
        if (chapters.isEmpty()) {
            return manifest;
        }
        Json contents = part("contents", "Range").put("label", text("Contents", "en"));
        return manifest.put("structures", List.of(contents.put("items", chapters)));
    }

    private Json canvas() {
        Json paintings = Json.array();
        parts.forEach(media -> paintings.add(painting(media, paintings.items().size() + 1)));
        Json captions = Json.array();
        Json captionFiles = Json.array();
        boolean inStep = Math.abs(origin.minus(document.timeline().basetime()).toDouble()) <= MAX_CAPTION_SHIFT_SECONDS;
        for (SubtitleLanguage language : inStep ? SubtitleLanguage.of(outline) : List.<SubtitleLanguage>of()) {
            Json subtitles = file(address.file("vtt") + language.query(), "Text", "text/vtt", language.name());
            captionFiles.add(subtitles);
            String name = "captions/" + captionFiles.items().size();
            captions.add(annotation(name, "supplementing", id("canvas"))
                    .put("body", inLanguage(subtitles, language.lang())));
        }
        Json pages = Json.array();
        Json canvas = sized(part("canvas", "Canvas"), video, duration)
                .put("label", text(title, ""))
                .put("thumbnail", IiifJson.thumbnail(address.page()))
                .put("items", List.of(page("painting", paintings)));
        if (!captions.items().isEmpty()) {
            // Universal Viewer looks for captions here, and other viewers among the annotations.
            canvas.put("rendering", captionFiles);
            pages.add(page("captions", captions));
        }
        return canvas.put("annotations", pages.add(page("clips", clips())));
    }

    /** No browser plays a chain as one file, and a broadcast grows. So each link of those is asked for by its times. */
    private Json painting(MediaSummary media, int number) {
        String extension =
                media.extensions().isEmpty() ? "anx" : media.extensions().get(0);
        String url = address.file(extension);
        String target = id("canvas");
        Rational start = media.extent().start();
        if (onAir || parts.size() > 1) {
            // Rounded inwards, so that nothing of a neighbour is asked for.
            long first = -start.times(-1000).floor();
            long last = endOf(media).times(1000).floor();
            url += "?t=" + Rational.of(first, 1000).toDecimal(3) + "/"
                    + Rational.of(last, 1000).toDecimal(3);
        }
        if (parts.size() > 1) {
            target += "#" + times(start.minus(origin), endOf(media).minus(origin));
        }
        Json body = resource(url, typeOf(media.video())).put("format", MediaTypes.of(extension));
        return annotation("painting/" + number, "painting", target)
                .put("body", sized(body, media.video(), media.duration()));
    }

    private static Rational endOf(MediaSummary media) {
        return media.extent().start().plus(media.duration());
    }

    private static String typeOf(Track.@Nullable Video picture) {
        return picture == null ? "Sound" : "Video";
    }

    /** Adds the duration, and the picture's size as it is shown. */
    private static Json sized(Json resource, Track.@Nullable Video picture, Rational length) {
        if (picture != null) {
            long width = picture.pixelAspect().times(picture.croppedWidth()).round();
            boolean upright = picture.rotation() % 180 == 0;
            resource.put("width", upright ? width : picture.croppedHeight());
            resource.put("height", upright ? picture.croppedHeight() : width);
        }
        return resource.put("duration", length);
    }

    private List<Json> chapters() {
        Json ranges = Json.array();
        List<String> tracks = outline.initial().contents();
        for (Schedule.Entry entry : outline.schedule().entries()) {
            Clip clip = entry.clip();
            if (tracks.contains(clip.track()) && Outline.isListed(clip) && isOnCanvas(entry)) {
                String name = clip.attributes().title().isBlank()
                        ? clip.text()
                        : clip.attributes().title();
                String label = name.isBlank() ? HtmlPage.clock(start(entry).toDouble()) : PageMetadata.shortened(name);
                ranges.add(part("contents/" + (ranges.items().size() + 1), "Range")
                        .put("label", text(label, languageOf(clip)))
                        .put("items", List.of(resource(id("canvas") + "#" + times(entry), "Canvas"))));
            }
        }
        return ranges.items();
    }

    private Json clips() {
        Json annotations = Json.array();
        int number = 0;
        for (Schedule.Entry entry : outline.schedule().entries()) {
            Clip clip = entry.clip();
            if (isOnCanvas(entry)) {
                String region = clip.region() == null || video == null ? "" : clip.region() + "&";
                Json annotation =
                        annotation("clips/" + ++number, "commenting", id("canvas") + "#" + region + times(entry));
                String name = clip.attributes().title();
                if (!name.isBlank()) {
                    annotation.put("label", text(name, languageOf(clip)));
                }
                annotations.add(annotation.put("body", bodies(clip)));
            }
        }
        return annotations;
    }

    /** Its text, its link, and its track as a tag. */
    private Json bodies(Clip clip) {
        String said = outline.roles().text(clip);
        Json bodies = Json.array()
                .add(inLanguage(textBody(said.isBlank() ? clip.attributes().title() : said), languageOf(clip)));
        String href =
                clip.anchor() == null ? "" : asUri(links.href(clip.anchor().href()));
        if (LinkResolver.isWeb(href)) {
            bodies.add(resource(href, "Text").put("purpose", "linking"));
        }
        return clip.track().equals(Clip.DEFAULT_TRACK)
                ? bodies
                : bodies.add(textBody(clip.track()).put("purpose", "tagging"));
    }

    private boolean isOnCanvas(Schedule.Entry entry) {
        Rational end = entry.extent().end();
        return start(entry).isBefore(duration) && (end == null || end.isAfter(origin));
    }

    /** A canvas counts from the start of the media, whatever its basetime. */
    private Rational start(Schedule.Entry entry) {
        return entry.extent().start().minus(origin).max(Rational.ZERO);
    }

    private String times(Schedule.Entry entry) {
        Rational end = entry.extent().end();
        return times(start(entry), end == null ? duration : end.minus(origin).min(duration));
    }

    /** A Media Fragment's end must be after its start, so an instant has none. */
    private static String times(Rational start, Rational end) {
        return "t=" + start.toDecimal(DECIMALS) + (end.isAfter(start) ? "," + end.toDecimal(DECIMALS) : "");
    }

    private String languageOf(Clip clip) {
        String own = clip.attributes().lang();
        return own.isEmpty() ? outline.roles().lang(clip.track()) : own;
    }

    private String id(String name) {
        return address.page() + "/iiif/" + name;
    }

    private Json part(String name, String type) {
        return resource(id(name), type);
    }

    private Json page(String name, Json annotations) {
        return part(name, "AnnotationPage").put("items", annotations);
    }

    private Json annotation(String name, String motivation, String target) {
        return part(name, "Annotation").put("motivation", motivation).put("target", target);
    }

    private static Json textBody(String value) {
        return Json.object().put("type", "TextualBody").put("value", value).put("format", "text/plain");
    }

    private static Json inLanguage(Json body, String lang) {
        Json copy = Json.object();
        body.members().forEach(copy::put);
        return lang.isEmpty() ? copy : copy.put("language", lang);
    }

    /** Browsers follow links that are no URIs, but a manifest may not hold them. Empty for one of those. */
    private static String asUri(String href) {
        try {
            return new URI(href).toASCIIString();
        } catch (URISyntaxException malformed) {
            return "";
        }
    }
}
