package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.studio.model.ClipIds;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of the elements that come in lists. */
final class ElementRows {
    private static final String DETAILS = "details";

    private ElementRows() {}

    static <T> void metas(Form<T> owner, Function<T, List<Meta>> get, BiFunction<T, List<Meta>, T> with) {
        RepeatedFields.of(owner, "metas", "meta-row", get, with, ElementRows::meta)
                .adding(Meta.of("", ""));
    }

    static <T> void styles(Form<T> owner, Function<T, List<Style>> get, BiFunction<T, List<Style>, T> with) {
        RepeatedFields.of(owner, "styles", "style-row", get, with, ElementRows::style)
                .adding(new Style(Attributes.NONE, "text/css", "", ""));
    }

    static void description(Form<Clip.Description> row) {
        row.text("text", Clip.Description::text, (old, text) -> new Clip.Description(old.attributes(), text));
        row.attributes(
                DETAILS,
                Form.ALL_ATTRIBUTES,
                Clip.Description::attributes,
                (old, a) -> new Clip.Description(a, old.text()));
    }

    static void link(Form<Head.Link> row) {
        row.text(
                "href",
                Head.Link::href,
                (l, v) -> new Head.Link(l.attributes(), v, l.type(), l.rel(), l.rev(), l.media()));
        row.text(
                "type",
                Head.Link::type,
                (l, v) -> new Head.Link(l.attributes(), l.href(), v, l.rel(), l.rev(), l.media()));
        row.text(
                "rel",
                Head.Link::rel,
                (l, v) -> new Head.Link(l.attributes(), l.href(), l.type(), v, l.rev(), l.media()));
        row.text(
                "rev",
                Head.Link::rev,
                (l, v) -> new Head.Link(l.attributes(), l.href(), l.type(), l.rel(), v, l.media()));
        row.text(
                "media",
                Head.Link::media,
                (l, v) -> new Head.Link(l.attributes(), l.href(), l.type(), l.rel(), l.rev(), v));
        row.attributes(
                DETAILS,
                "id class title lang dir",
                Head.Link::attributes,
                (l, v) -> new Head.Link(v, l.href(), l.type(), l.rel(), l.rev(), l.media()));
    }

    static void media(Form<Import> row) {
        row.checked("src", Import::src, (old, src) -> {
            if (src.isEmpty()) {
                throw InputException.malformed(Location.NONE, "media needs a file name or an address");
            }
            return old.withSrc(src);
        });
        row.time("start", Import::start, (i, v) -> timed(i, v, i.end()));
        row.time("end", Import::end, (i, v) -> timed(i, i.start(), v));
        row.text("type", Import::contentType, (i, v) -> described(i, i.attributes(), v, i.granulerate(), i.params()));
        row.rate(
                "granulerate",
                Import::granulerate,
                (i, v) -> described(i, i.attributes(), i.contentType(), v, i.params()));
        row.attributes(
                DETAILS,
                "id title lang dir",
                Import::attributes,
                (i, v) -> described(i, v, i.contentType(), i.granulerate(), i.params()));
        RepeatedFields.of(
                        row,
                        "params",
                        "param-row",
                        Import::params,
                        (i, v) -> described(i, i.attributes(), i.contentType(), i.granulerate(), v),
                        ElementRows::param)
                .adding(new Import.Param("", "", ""));
    }

    private static void meta(Form<Meta> row) {
        row.text("name", Meta::name, (m, v) -> new Meta(m.attributes(), v, m.content(), m.scheme()));
        row.text("content", Meta::content, (m, v) -> new Meta(m.attributes(), m.name(), v, m.scheme()));
        row.text("scheme", Meta::scheme, (m, v) -> new Meta(m.attributes(), m.name(), m.content(), v));
        row.attributes(
                DETAILS,
                Form.BASIC_ATTRIBUTES,
                Meta::attributes,
                (m, v) -> new Meta(v, m.name(), m.content(), m.scheme()));
    }

    private static void style(Form<Style> row) {
        row.text("text", Style::text, (s, v) -> new Style(s.attributes(), s.type(), s.media(), v));
        row.text("type", Style::type, (s, v) -> new Style(s.attributes(), v, s.media(), s.text()));
        row.text("media", Style::media, (s, v) -> new Style(s.attributes(), s.type(), v, s.text()));
        row.attributes(
                DETAILS, "id title lang dir", Style::attributes, (s, v) -> new Style(v, s.type(), s.media(), s.text()));
    }

    private static void param(Form<Import.Param> row) {
        row.text("name", Import.Param::name, (p, v) -> new Import.Param(p.id(), v, p.value()));
        row.text("value", Import.Param::value, (p, v) -> new Import.Param(p.id(), p.name(), v));
        row.checked("id", Import.Param::id, (p, v) -> new Import.Param(ClipIds.requireName(v), p.name(), p.value()));
    }

    private static Import timed(Import old, @Nullable Timestamp start, @Nullable Timestamp end) {
        return new Import(old.attributes(), old.src(), old.contentType(), old.granulerate(), start, end, old.params());
    }

    private static Import described(
            Import old, Attributes attributes, String type, @Nullable Rational rate, List<Import.Param> params) {
        return new Import(attributes, old.src(), type, rate, old.start(), old.end(), params);
    }
}
