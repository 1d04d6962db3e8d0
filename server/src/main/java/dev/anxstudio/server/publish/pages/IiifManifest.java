package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Clip;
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
import dev.anxstudio.server.publish.poster.PosterRoutes;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** A recording in IIIF Presentation 3: one canvas, with its chapters as ranges and its clips as annotations. */
final class IiifManifest {
    /** What follows the address of a recording's page. */
    static final String SUFFIX = "/manifest.json";

    private static final String CONTEXT = "http://iiif.io/api/presentation/3/context.json";
    private static final int DECIMALS = 6;

    /** The language tags that IIIF's schema takes. */
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z-]+");

    private final PublishedRecording published;
    private final PublicAddress address;
    private final MediaSummary media;
    private final Outline outline;
    private final LinkResolver links;

    private IiifManifest(PublishedRecording published, String baseUrl) {
        this.published = published;
        this.address = new PublicAddress(baseUrl, published.path());
        this.media = published.summary();
        this.outline = new Outline(published.document());
        this.links = new LinkResolver(published.document(), address.file("anx"));
    }

    static void send(Call call, PublishedRecording published) {
        if (!published.hasMedia()) {
            throw HttpError.notFound("these annotations have no recording, so they have no manifest");
        }
        if (!published.isListed()) {
            call.context().header("X-Robots-Tag", "noindex");
        }
        call.context()
                .header("Cache-Control", "no-cache")
                .contentType("application/ld+json;profile=\"" + CONTEXT + "\"")
                .result(new IiifManifest(published, call.baseUrl())
                        .manifest()
                        .toString()
                        .getBytes(StandardCharsets.UTF_8));
    }

    private Json manifest() {
        String lang = published.document().attributes().lang();
        Json manifest = Json.object()
                .put("@context", CONTEXT)
                .put("id", address.page() + SUFFIX)
                .put("type", "Manifest")
                .put("label", text(published.title(), lang));
        String summary = ClipListing.description(published.document());
        if (!summary.isBlank()) {
            // A viewer takes a summary that begins with "<" for HTML.
            manifest.put("summary", text(summary.startsWith("<") ? " " + summary : summary, lang));
        }
        manifest.put("thumbnail", thumbnail())
                .put("homepage", List.of(file(address.page(), "Text", "text/html", published.title())))
                .put("rendering", List.of(file(address.file("anx"), mediaType(), MediaTypes.of("anx"), "Annodex")))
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
        String extension =
                media.extensions().isEmpty() ? "anx" : media.extensions().get(0);
        Json file = sized(resource(address.file(extension), mediaType()).put("format", MediaTypes.of(extension)));
        Json painting = annotation("painting/1", "painting", id("canvas")).put("body", file);
        Json captions = Json.array();
        Json captionFiles = Json.array();
        for (SubtitleLanguage language : SubtitleLanguage.of(outline)) {
            Json subtitles = file(address.file("vtt") + language.query(), "Text", "text/vtt", language.name());
            captionFiles.add(subtitles);
            String name = "captions/" + captionFiles.items().size();
            captions.add(annotation(name, "supplementing", id("canvas"))
                    .put("body", inLanguage(subtitles, language.lang())));
        }
        Json pages = Json.array();
        Json canvas = sized(part("canvas", "Canvas"))
                .put("label", text(published.title(), ""))
                .put("thumbnail", thumbnail())
                .put("items", List.of(page("painting", Json.array().add(painting))));
        if (!captions.items().isEmpty()) {
            // Universal Viewer looks for captions here, and other viewers among the annotations.
            canvas.put("rendering", captionFiles);
            pages.add(page("captions", captions));
        }
        return canvas.put("annotations", pages.add(page("clips", clips())));
    }

    private List<Json> thumbnail() {
        return List.of(resource(address.page() + PosterRoutes.SUFFIX, "Image"));
    }

    private String mediaType() {
        return media.video() == null ? "Sound" : "Video";
    }

    /** Adds the duration, and the picture's size as it is shown. */
    private Json sized(Json resource) {
        Track.Video video = media.video();
        if (video != null) {
            long width = video.pixelAspect().times(video.croppedWidth()).round();
            boolean upright = video.rotation() % 180 == 0;
            resource.put("width", upright ? width : video.croppedHeight());
            resource.put("height", upright ? video.croppedHeight() : width);
        }
        return resource.put("duration", media.duration());
    }

    private List<Json> chapters() {
        Json ranges = Json.array();
        List<String> tracks = outline.initial().contents();
        for (Schedule.Entry entry : outline.schedule().entries()) {
            Clip clip = entry.clip();
            if (tracks.contains(clip.track()) && Outline.isListed(clip) && isOnCanvas(entry)) {
                String title = clip.attributes().title().isBlank()
                        ? clip.text()
                        : clip.attributes().title();
                String label =
                        title.isBlank() ? HtmlPage.clock(start(entry).toDouble()) : PageMetadata.shortened(title);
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
                String region = clip.region() == null || media.video() == null ? "" : clip.region() + "&";
                Json annotation =
                        annotation("clips/" + ++number, "commenting", id("canvas") + "#" + region + times(entry));
                String title = clip.attributes().title();
                if (!title.isBlank()) {
                    annotation.put("label", text(title, languageOf(clip)));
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
        return start(entry).isBefore(media.duration())
                && (end == null || end.isAfter(media.extent().start()));
    }

    /** A canvas counts from the start of the media, whatever its basetime. */
    private Rational start(Schedule.Entry entry) {
        return entry.extent().start().minus(media.extent().start()).max(Rational.ZERO);
    }

    private String times(Schedule.Entry entry) {
        Rational end = entry.extent().end();
        Rational last = end == null
                ? media.duration()
                : end.minus(media.extent().start()).min(media.duration());
        return "t=" + start(entry).toDecimal(DECIMALS) + "," + last.toDecimal(DECIMALS);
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

    private static Json resource(String id, String type) {
        return Json.object().put("id", id).put("type", type);
    }

    private static Json file(String id, String type, String format, String label) {
        return resource(id, type).put("format", format).put("label", text(label, ""));
    }

    private static Json textBody(String value) {
        return Json.object().put("type", "TextualBody").put("value", value).put("format", "text/plain");
    }

    private static Json inLanguage(Json body, String lang) {
        Json copy = Json.object();
        body.members().forEach(copy::put);
        return lang.isEmpty() ? copy : copy.put("language", lang);
    }

    /** A language map. */
    private static Json text(String value, String lang) {
        return Json.object().put(LANGUAGE.matcher(lang).matches() ? lang : "none", List.of(value));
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
