package dev.anxstudio.edit.item;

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
import java.util.Set;

/** The fields of a document apart from its clips. */
public record DocumentJson() implements ItemJson<Document> {
    private static final Set<String> FIELDS = Set.of(
            "root",
            "granulerate",
            "stream",
            "basetime",
            "utc",
            "imports",
            "head",
            "title",
            "metas",
            "links",
            "styles",
            "base",
            "extras");

    @Override
    public Set<String> fieldNames() {
        return FIELDS;
    }

    @Override
    public String key(Document document) {
        return "";
    }

    @Override
    public Json write(Document document) {
        Stream stream = document.stream();
        Head head = document.head();
        SparseObject fields = new SparseObject()
                .part("root", SparseObject.of(document.attributes()))
                .spelled("granulerate", document.granulerate())
                .text("stream", stream.id())
                .spelled("basetime", stream.basetime())
                .spelled("utc", stream.utc())
                .list("imports", stream.imports(), DocumentJson::writeImport)
                .part("head", SparseObject.of(head.attributes()).text("profile", head.profile()))
                .part(
                        "title",
                        SparseObject.of(head.title().attributes())
                                .text("text", head.title().text()))
                .list("metas", head.metas(), DocumentJson::writeMeta)
                .list("links", head.links(), DocumentJson::writeLink)
                .list("styles", head.styles(), DocumentJson::writeStyle);
        Head.Base base = head.base();
        if (base != null) {
            fields.value(
                    "base",
                    new SparseObject()
                            .text("id", base.id())
                            .text("href", base.href())
                            .json());
        }
        return fields.extras(document.extras()).json();
    }

    @Override
    public Document read(String key, Json json) {
        if (!key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the document's key is empty");
        }
        Stream stream = new Stream(
                SparseObject.text(json, "stream"),
                SparseObject.time(json, "basetime"),
                SparseObject.time(json, "utc"),
                SparseObject.list(json, "imports", DocumentJson::readImport));
        Json base = json.get("base");
        Head head = new Head(
                SparseObject.attributes(json.get("head")),
                SparseObject.text(json.get("head"), "profile"),
                new Head.Title(
                        SparseObject.attributes(json.get("title")), SparseObject.text(json.get("title"), "text")),
                base.isNull() ? null : new Head.Base(SparseObject.text(base, "id"), SparseObject.text(base, "href")),
                SparseObject.list(json, "metas", DocumentJson::readMeta),
                SparseObject.list(json, "links", DocumentJson::readLink),
                SparseObject.list(json, "styles", DocumentJson::readStyle));
        return new Document(
                        SparseObject.attributes(json.get("root")),
                        SparseObject.rate(json, "granulerate"),
                        stream,
                        head,
                        List.of())
                .withExtras(SparseObject.extrasOf(json));
    }

    static Json writeMeta(Meta meta) {
        return SparseObject.of(meta.attributes())
                .text("name", meta.name())
                .text("content", meta.content())
                .text("scheme", meta.scheme())
                .json();
    }

    static Meta readMeta(Json json) {
        return new Meta(
                SparseObject.attributes(json),
                SparseObject.text(json, "name"),
                SparseObject.text(json, "content"),
                SparseObject.text(json, "scheme"));
    }

    static Json writeStyle(Style style) {
        return SparseObject.of(style.attributes())
                .text("type", style.type())
                .text("media", style.media())
                .text("text", style.text())
                .json();
    }

    static Style readStyle(Json json) {
        return new Style(
                SparseObject.attributes(json),
                SparseObject.text(json, "type"),
                SparseObject.text(json, "media"),
                SparseObject.text(json, "text"));
    }

    private static Json writeLink(Head.Link link) {
        return SparseObject.of(link.attributes())
                .text("href", link.href())
                .text("type", link.type())
                .text("rel", link.rel())
                .text("rev", link.rev())
                .text("media", link.media())
                .json();
    }

    private static Head.Link readLink(Json json) {
        return new Head.Link(
                SparseObject.attributes(json),
                SparseObject.text(json, "href"),
                SparseObject.text(json, "type"),
                SparseObject.text(json, "rel"),
                SparseObject.text(json, "rev"),
                SparseObject.text(json, "media"));
    }

    private static Json writeImport(Import media) {
        return SparseObject.of(media.attributes())
                .text("src", media.src())
                .text("contenttype", media.contentType())
                .spelled("granulerate", media.granulerate())
                .spelled("start", media.start())
                .spelled("end", media.end())
                .list("params", media.params(), DocumentJson::writeParam)
                .json();
    }

    private static Import readImport(Json json) {
        return new Import(
                SparseObject.attributes(json),
                SparseObject.text(json, "src"),
                SparseObject.text(json, "contenttype"),
                SparseObject.rate(json, "granulerate"),
                SparseObject.time(json, "start"),
                SparseObject.time(json, "end"),
                SparseObject.list(json, "params", DocumentJson::readParam));
    }

    private static Json writeParam(Import.Param param) {
        return new SparseObject()
                .text("id", param.id())
                .text("name", param.name())
                .text("value", param.value())
                .json();
    }

    private static Import.Param readParam(Json json) {
        return new Import.Param(
                SparseObject.text(json, "id"), SparseObject.text(json, "name"), SparseObject.text(json, "value"));
    }
}
