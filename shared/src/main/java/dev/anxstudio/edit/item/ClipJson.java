package dev.anxstudio.edit.item;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Region;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The fields of a clip, named after CMML's attributes and elements. */
public record ClipJson() implements ItemJson<Clip> {
    private static final Set<String> FIELDS = Set.of(
            "id",
            "class",
            "title",
            "lang",
            "dir",
            "style",
            "track",
            "start",
            "end",
            "metas",
            "styles",
            "link",
            "image",
            "description",
            "translations",
            "caption",
            "region",
            "parent",
            "extras");

    @Override
    public Set<String> fieldNames() {
        return FIELDS;
    }

    @Override
    public String key(Clip clip) {
        return clip.key();
    }

    @Override
    public Json write(Clip clip) {
        SparseObject fields = SparseObject.of(clip.attributes())
                .text("track", clip.track())
                .spelled("start", clip.start())
                .spelled("end", clip.end())
                .list("metas", clip.metas(), DocumentJson::writeMeta)
                .list("styles", clip.styles(), DocumentJson::writeStyle);
        Clip.Anchor link = clip.anchor();
        if (link != null) {
            SparseObject element = SparseObject.of(link.attributes()).text("href", link.href());
            fields.value("link", element.text("text", link.text()).json());
        }
        Clip.Image image = clip.image();
        if (image != null) {
            SparseObject element = SparseObject.of(image.attributes()).text("src", image.src());
            fields.value("image", element.text("alt", image.alt()).json());
        }
        List<Clip.Description> descriptions = clip.descriptions();
        if (!descriptions.isEmpty()) {
            // The first is a field of its own: two people who each add one must end up with one.
            fields.value("description", writeDescription(descriptions.get(0)));
            fields.list("translations", descriptions.subList(1, descriptions.size()), ClipJson::writeDescription);
        }
        Caption caption = clip.caption();
        if (caption != null) {
            SparseObject element = SparseObject.of(caption.attributes());
            element.list("paragraphs", caption.paragraphs(), ClipJson::writeParagraph);
            fields.value("caption", element.json());
        }
        // A field of its own, so that a change or a conflict is about the region and not about all extras.
        Region region = clip.region();
        return fields.spelled("region", region)
                .text("parent", clip.parent())
                .extras((region == null ? clip : clip.withRegion(null)).extras())
                .json();
    }

    @Override
    public Clip read(String key, Json json) {
        Timestamp start = SparseObject.time(json, "start");
        if (start == null || key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a clip needs a key and a start");
        }
        List<Clip.Description> descriptions =
                json.has("description") ? List.of(readDescription(json.get("description"))) : List.of();
        if (json.has("translations")) {
            descriptions = new ArrayList<>(descriptions);
            descriptions.addAll(SparseObject.list(json, "translations", ClipJson::readDescription));
        }
        String track = SparseObject.text(json, "track");
        Clip clip = new Clip(
                key,
                SparseObject.attributes(json),
                track.isEmpty() ? Clip.DEFAULT_TRACK : track,
                start,
                SparseObject.time(json, "end"),
                json.has("metas") ? SparseObject.list(json, "metas", DocumentJson::readMeta) : List.of(),
                json.has("styles") ? SparseObject.list(json, "styles", DocumentJson::readStyle) : List.of(),
                json.has("link") ? readLink(json.get("link")) : null,
                json.has("image") ? readImage(json.get("image")) : null,
                descriptions,
                json.has("caption") ? readCaption(json.get("caption")) : null,
                SparseObject.text(json, "parent"),
                SparseObject.extrasOf(json));
        String region = SparseObject.text(json, "region");
        return region.isEmpty() ? clip : clip.withRegion(Region.parse(region));
    }

    private static Json writeDescription(Clip.Description description) {
        return SparseObject.of(description.attributes())
                .text("text", description.text())
                .json();
    }

    private static Json writeParagraph(Paragraph paragraph) {
        return SparseObject.of(paragraph.attributes())
                .spelled("start", paragraph.start())
                .spelled("end", paragraph.end())
                .list("content", paragraph.content(), ClipJson::writeInline)
                .json();
    }

    private static Json writeInline(Inline inline) {
        if (inline instanceof Caption.Break lineBreak) {
            return SparseObject.of(lineBreak.attributes()).text("element", "br").json();
        }
        SparseObject fields = inline instanceof Caption.Span span
                ? SparseObject.of(span.attributes()).text("element", "span")
                : new SparseObject();
        return fields.text("text", inline.text()).json();
    }

    private static Clip.Anchor readLink(Json json) {
        return new Clip.Anchor(
                SparseObject.attributes(json), SparseObject.text(json, "href"), SparseObject.text(json, "text"));
    }

    private static Clip.Image readImage(Json json) {
        return new Clip.Image(
                SparseObject.attributes(json), SparseObject.text(json, "src"), SparseObject.text(json, "alt"));
    }

    private static Clip.Description readDescription(Json json) {
        return new Clip.Description(SparseObject.attributes(json), SparseObject.text(json, "text"));
    }

    private static Caption readCaption(Json json) {
        return new Caption(
                SparseObject.attributes(json), SparseObject.list(json, "paragraphs", ClipJson::readParagraph));
    }

    private static Paragraph readParagraph(Json json) {
        return new Paragraph(
                SparseObject.attributes(json),
                SparseObject.time(json, "start"),
                SparseObject.time(json, "end"),
                SparseObject.list(json, "content", ClipJson::readInline));
    }

    private static Inline readInline(Json json) {
        return switch (SparseObject.text(json, "element")) {
            case "br" -> new Caption.Break(SparseObject.attributes(json));
            case "span" -> new Caption.Span(SparseObject.attributes(json), SparseObject.text(json, "text"));
            default -> new Caption.Text(SparseObject.text(json, "text"));
        };
    }
}
