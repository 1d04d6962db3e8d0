package dev.anxstudio.edit;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timestamp;
import java.util.List;

/** The fields of a clip, named after CMML's attributes and elements. */
record ClipForm() implements ItemForm<Clip> {

    @Override
    public String key(Clip clip) {
        return clip.key();
    }

    @Override
    public Json write(Clip clip) {
        Fields fields = Fields.of(clip.attributes())
                .text("track", clip.track())
                .spelled("start", clip.start())
                .spelled("end", clip.end())
                .list("metas", clip.metas(), DocumentForm::writeMeta)
                .list("styles", clip.styles(), DocumentForm::writeStyle);
        Clip.Anchor link = clip.anchor();
        if (link != null) {
            Fields element = Fields.of(link.attributes()).text("href", link.href());
            fields.value("link", element.text("text", link.text()).json());
        }
        Clip.Image image = clip.image();
        if (image != null) {
            Fields element = Fields.of(image.attributes()).text("src", image.src());
            fields.value("image", element.text("alt", image.alt()).json());
        }
        List<Clip.Description> descriptions = clip.descriptions();
        if (!descriptions.isEmpty()) {
            // The first is a field of its own: two people who each add one must end up with one.
            fields.value("description", writeDescription(descriptions.get(0)));
            fields.list("translations", descriptions.subList(1, descriptions.size()), ClipForm::writeDescription);
        }
        Caption caption = clip.caption();
        if (caption != null) {
            Fields element = Fields.of(caption.attributes());
            element.list("paragraphs", caption.paragraphs(), ClipForm::writeParagraph);
            fields.value("caption", element.json());
        }
        return fields.json();
    }

    @Override
    public Clip read(String key, Json json) {
        Timestamp start = Fields.time(json, "start");
        if (start == null || key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a clip needs a key and a start");
        }
        List<Clip.Description> descriptions = Fields.list(json, "translations", ClipForm::readDescription);
        if (json.has("description")) {
            descriptions.add(0, readDescription(json.get("description")));
        }
        String track = Fields.text(json, "track");
        return new Clip(
                key,
                Fields.attributes(json),
                track.isEmpty() ? Clip.DEFAULT_TRACK : track,
                start,
                Fields.time(json, "end"),
                Fields.list(json, "metas", DocumentForm::readMeta),
                Fields.list(json, "styles", DocumentForm::readStyle),
                json.has("link") ? readLink(json.get("link")) : null,
                json.has("image") ? readImage(json.get("image")) : null,
                descriptions,
                json.has("caption") ? readCaption(json.get("caption")) : null);
    }

    private static Json writeDescription(Clip.Description description) {
        return Fields.of(description.attributes())
                .text("text", description.text())
                .json();
    }

    private static Json writeParagraph(Paragraph paragraph) {
        return Fields.of(paragraph.attributes())
                .spelled("start", paragraph.start())
                .spelled("end", paragraph.end())
                .list("content", paragraph.content(), ClipForm::writeInline)
                .json();
    }

    private static Json writeInline(Inline inline) {
        if (inline instanceof Caption.Break lineBreak) {
            return Fields.of(lineBreak.attributes()).text("element", "br").json();
        }
        Fields fields = inline instanceof Caption.Span span
                ? Fields.of(span.attributes()).text("element", "span")
                : new Fields();
        return fields.text("text", inline.text()).json();
    }

    private static Clip.Anchor readLink(Json json) {
        return new Clip.Anchor(Fields.attributes(json), Fields.text(json, "href"), Fields.text(json, "text"));
    }

    private static Clip.Image readImage(Json json) {
        return new Clip.Image(Fields.attributes(json), Fields.text(json, "src"), Fields.text(json, "alt"));
    }

    private static Clip.Description readDescription(Json json) {
        return new Clip.Description(Fields.attributes(json), Fields.text(json, "text"));
    }

    private static Caption readCaption(Json json) {
        return new Caption(Fields.attributes(json), Fields.list(json, "paragraphs", ClipForm::readParagraph));
    }

    private static Paragraph readParagraph(Json json) {
        return new Paragraph(
                Fields.attributes(json),
                Fields.time(json, "start"),
                Fields.time(json, "end"),
                Fields.list(json, "content", ClipForm::readInline));
    }

    private static Inline readInline(Json json) {
        return switch (Fields.text(json, "element")) {
            case "br" -> new Caption.Break(Fields.attributes(json));
            case "span" -> new Caption.Span(Fields.attributes(json), Fields.text(json, "text"));
            default -> new Caption.Text(Fields.text(json, "text"));
        };
    }
}
