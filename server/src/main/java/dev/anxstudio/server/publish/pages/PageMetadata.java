package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.ClipListing;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.TrackRoles.Role;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.MediaSummary;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.poster.PosterRoutes;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What a recording's page tells machines: schema.org, Open Graph, and where its oEmbed is. */
record PageMetadata(
        PublishedRecording published,
        Outline outline,
        PublicAddress address,
        @Nullable MediaSummary media) {
    private static final int MAX_PARTS = 1000;
    private static final int SHORT_LENGTH = 160;

    /** The first of the clips' pictures that has an address of its own, or else the poster. */
    static String thumbnail(Document document, PublicAddress address) {
        LinkResolver links = new LinkResolver(document, address.file("anx"));
        return document.clips().stream()
                .map(clip ->
                        clip.image() == null ? "" : links.image(clip.image().src()))
                .filter(LinkResolver::isWeb)
                .findFirst()
                .orElse(address.page() + PosterRoutes.SUFFIX);
    }

    static String shortened(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        boolean fits = line.codePointCount(0, line.length()) <= SHORT_LENGTH;
        return fits ? line : line.substring(0, line.offsetByCodePoints(0, SHORT_LENGTH - 1)) + "…";
    }

    void addTo(Element html, boolean hasOwnPoster) {
        Element head = html.expectFirst("head");
        Document document = published.document();
        String description = ClipListing.description(document);
        if (description.isBlank()) {
            description = shortened(document.clips().stream()
                    .filter(this::isProse)
                    .limit(10)
                    .map(Clip::text)
                    .collect(Collectors.joining(" ")));
        }
        String thumbnail = hasOwnPoster ? address.page() + PosterRoutes.SUFFIX : thumbnail(document, address);
        boolean video = media != null && media.video() != null;
        String playable = media == null || media.extensions().isEmpty()
                ? ""
                : media.extensions().get(0);
        head.appendElement("link").attr("rel", "canonical").attr("href", address.page());
        head.appendElement("link")
                .attr("rel", "alternate")
                .attr("type", "application/json+oembed")
                .attr("title", published.title())
                .attr("href", address.base() + "/oembed?format=json&url=" + PercentEncoding.encode(address.page()));
        meta(head, "name", "description", description);
        meta(head, "property", "og:type", video ? "video.other" : "website");
        meta(head, "property", "og:title", published.title());
        meta(head, "property", "og:url", address.page());
        meta(head, "property", "og:description", description);
        meta(head, "property", "og:image", thumbnail);
        if (!playable.isEmpty()) {
            meta(head, "property", video ? "og:video" : "og:audio", address.file(playable));
            meta(head, "property", video ? "og:video:type" : "og:audio:type", MediaTypes.of(playable));
        }
        // In a script element only "<" could end the data, and JSON can spell that another way.
        String json =
                linkedData(video, description, thumbnail, playable).toString().replace("<", "\\u003c");
        head.appendElement("script").attr("type", "application/ld+json").appendChild(new DataNode(json));
    }

    private Json linkedData(boolean video, String description, String thumbnail, String playable) {
        Document document = published.document();
        Json object = Json.object()
                .put("@context", "https://schema.org")
                .put("@type", video ? "VideoObject" : "AudioObject")
                .put("name", published.title())
                .put("url", address.page())
                .put(
                        "uploadDate",
                        Instant.ofEpochMilli(published.modifiedMillis())
                                .truncatedTo(ChronoUnit.SECONDS)
                                .toString());
        putText(object, "description", description);
        putText(object, "thumbnailUrl", thumbnail);
        putText(object, "inLanguage", document.attributes().lang());
        if (media != null) {
            object.put(
                            "duration",
                            Duration.ofMillis(media.duration().toTicks(1000)).toString())
                    .put("contentUrl", address.file(playable.isEmpty() ? "anx" : playable))
                    .put("embedUrl", address.page() + PublicAddress.EMBED_SUFFIX);
        }
        // Google's guide to video data allows no two clips with one start.
        Set<Long> starts = new HashSet<>();
        return object.put(
                "hasPart",
                outline.schedule().entries().stream()
                        .filter(entry -> isPart(entry.clip()))
                        .filter(entry ->
                                starts.add(entry.extent().start().max(zero()).toTicks(1000)))
                        .limit(MAX_PARTS)
                        .map(this::part)
                        .toList());
    }

    private boolean isProse(Clip clip) {
        Role role = outline.roles().of(clip.track());
        return role == Role.CHAPTERS || role == Role.NOTES || role == Role.SPEECH;
    }

    /** The parts are the contents. Where tracks say nothing of themselves, any clip may be a chapter. */
    private boolean isPart(Clip clip) {
        return outline.roles().isStructured() ? outline.initial().contents().contains(clip.track()) : isProse(clip);
    }

    /** Offsets count from the start of the media, whatever its basetime. */
    private Rational zero() {
        return media == null
                ? published.document().timeline().basetime()
                : media.extent().start();
    }

    private Json part(Schedule.Entry entry) {
        Clip clip = entry.clip();
        Rational zero = zero();
        Rational end = entry.extent().end() == null && media != null
                ? media.extent().end()
                : entry.extent().end();
        String name = clip.attributes().title().isBlank()
                ? clip.text()
                : clip.attributes().title();
        Json part = Json.object()
                .put("@type", "Clip")
                .put(
                        "name",
                        name.isBlank() ? HtmlPage.clock(entry.extent().start().toDouble()) : shortened(name))
                .put(
                        "url",
                        address.page() + "?t="
                                + entry.extent().start().max(zero).toDecimal(3))
                .put("startOffset", entry.extent().start().max(zero).minus(zero));
        return end == null ? part : part.put("endOffset", end.max(zero).minus(zero));
    }

    private static void putText(Json object, String name, String value) {
        if (!value.isBlank()) {
            object.put(name, value);
        }
    }

    private static void meta(Element head, String key, String name, String content) {
        if (!content.isBlank()) {
            head.appendElement("meta").attr(key, name).attr("content", content);
        }
    }
}
