package dev.anxstudio.edit;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** The fields of a document apart from its clips. */
record DocumentForm() implements ItemForm<Document> {

    @Override
    public String key(Document document) {
        return "";
    }

    @Override
    public Json write(Document document) {
        Stream stream = document.stream();
        Head head = document.head();
        Fields fields = new Fields()
                .part("root", Fields.of(document.attributes()))
                .spelled("granulerate", document.granulerate())
                .text("stream", stream.id())
                .spelled("basetime", stream.basetime())
                .spelled("utc", stream.utc())
                .list("imports", stream.imports(), DocumentForm::writeImport)
                .part("head", Fields.of(head.attributes()).text("profile", head.profile()))
                .part(
                        "title",
                        Fields.of(head.title().attributes())
                                .text("text", head.title().text()))
                .list("metas", head.metas(), DocumentForm::writeMeta)
                .list("links", head.links(), DocumentForm::writeLink)
                .list("styles", head.styles(), DocumentForm::writeStyle);
        Head.Base base = head.base();
        if (base != null) {
            fields.value(
                    "base",
                    new Fields().text("id", base.id()).text("href", base.href()).json());
        }
        return fields.json();
    }

    @Override
    public Document read(String key, Json json) {
        if (!key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the document's key is empty");
        }
        Stream stream = new Stream(
                Fields.text(json, "stream"),
                Fields.time(json, "basetime"),
                Fields.time(json, "utc"),
                Fields.list(json, "imports", DocumentForm::readImport));
        Json base = json.get("base");
        Head head = new Head(
                Fields.attributes(json.get("head")),
                Fields.text(json.get("head"), "profile"),
                new Head.Title(Fields.attributes(json.get("title")), Fields.text(json.get("title"), "text")),
                base.isNull() ? null : new Head.Base(Fields.text(base, "id"), Fields.text(base, "href")),
                Fields.list(json, "metas", DocumentForm::readMeta),
                Fields.list(json, "links", DocumentForm::readLink),
                Fields.list(json, "styles", DocumentForm::readStyle));
        return new Document(
                Fields.attributes(json.get("root")), Fields.rate(json, "granulerate"), stream, head, List.of());
    }

    static Json writeMeta(Meta meta) {
        return Fields.of(meta.attributes())
                .text("name", meta.name())
                .text("content", meta.content())
                .text("scheme", meta.scheme())
                .json();
    }

    static Meta readMeta(Json json) {
        return new Meta(
                Fields.attributes(json),
                Fields.text(json, "name"),
                Fields.text(json, "content"),
                Fields.text(json, "scheme"));
    }

    static Json writeStyle(Style style) {
        return Fields.of(style.attributes())
                .text("type", style.type())
                .text("media", style.media())
                .text("text", style.text())
                .json();
    }

    static Style readStyle(Json json) {
        return new Style(
                Fields.attributes(json),
                Fields.text(json, "type"),
                Fields.text(json, "media"),
                Fields.text(json, "text"));
    }

    private static Json writeLink(Head.Link link) {
        return Fields.of(link.attributes())
                .text("href", link.href())
                .text("type", link.type())
                .text("rel", link.rel())
                .text("rev", link.rev())
                .text("media", link.media())
                .json();
    }

    private static Head.Link readLink(Json json) {
        return new Head.Link(
                Fields.attributes(json),
                Fields.text(json, "href"),
                Fields.text(json, "type"),
                Fields.text(json, "rel"),
                Fields.text(json, "rev"),
                Fields.text(json, "media"));
    }

    private static Json writeImport(Import media) {
        return Fields.of(media.attributes())
                .text("src", media.src())
                .text("contenttype", media.contentType())
                .spelled("granulerate", media.granulerate())
                .spelled("start", media.start())
                .spelled("end", media.end())
                .list("params", media.params(), DocumentForm::writeParam)
                .json();
    }

    private static Import readImport(Json json) {
        return new Import(
                Fields.attributes(json),
                Fields.text(json, "src"),
                Fields.text(json, "contenttype"),
                Fields.rate(json, "granulerate"),
                Fields.time(json, "start"),
                Fields.time(json, "end"),
                Fields.list(json, "params", DocumentForm::readParam));
    }

    private static Json writeParam(Import.Param param) {
        return new Fields()
                .text("id", param.id())
                .text("name", param.name())
                .text("value", param.value())
                .json();
    }

    private static Import.Param readParam(Json json) {
        return new Import.Param(Fields.text(json, "id"), Fields.text(json, "name"), Fields.text(json, "value"));
    }
}
