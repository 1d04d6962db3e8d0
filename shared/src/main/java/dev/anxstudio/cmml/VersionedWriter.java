package dev.anxstudio.cmml;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.ElementRule;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.text.xml.XmlWriter;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes only what a version's grammar has, and warns of each kind of thing that it leaves out. */
final class VersionedWriter {
    private final CmmlVersion version;
    private final CmmlGrammar vocabulary;
    private final Problems problems;
    private final XmlWriter xml;
    private String element = "";

    VersionedWriter(CmmlVersion version, Problems problems) {
        this.version = version;
        this.vocabulary = CmmlGrammar.of(version);
        this.problems = problems;
        this.xml = new XmlWriter(problems);
    }

    CmmlVersion version() {
        return version;
    }

    XmlWriter xml() {
        return xml;
    }

    boolean allows(String parent, String child) {
        return vocabulary.rule(parent).children().containsKey(child);
    }

    /** The items that can be written as {@code child} elements: all of them, or none and a warning. */
    <T> List<T> fitting(String parent, String child, List<T> items) {
        if (items.isEmpty() || allows(parent, child)) {
            return items;
        }
        lost("has no <" + child + "> element, so those were left out");
        return List.of();
    }

    VersionedWriter open(String name, Attributes attributes) {
        element = name;
        xml.open(name);
        return put("id", attributes.id())
                .put("class", attributes.classes())
                .put("title", attributes.title())
                .put("lang", attributes.lang())
                .put("dir", attributes.dir())
                .put("style", attributes.style());
    }

    /** Adds an attribute. An empty one is written only if it is required. */
    VersionedWriter put(String name, String value) {
        ElementRule.Count count = vocabulary.rule(element).attributes().get(name);
        if (count == ElementRule.Count.REQUIRED) {
            xml.attribute(name, value);
        } else if (count != null) {
            xml.optional(name, value);
        } else if (!value.isEmpty()) {
            lost("has no " + name + " attribute on <" + element + ">, so it was left out");
        }
        return this;
    }

    VersionedWriter time(String name, @Nullable Timestamp time) {
        if (time == null) {
            return this;
        }
        boolean named = !time.bareText().equals(time.text());
        char separator = version == CmmlVersion.V1_0 ? '=' : ':';
        return put(name, named ? time.scheme().label() + separator + time.bareText() : time.text());
    }

    VersionedWriter granulerate(@Nullable Rational rate) {
        return put("granulerate", rate == null ? "" : rate.toString());
    }

    VersionedWriter text(String text) {
        xml.text(text);
        return this;
    }

    void close() {
        xml.close();
    }

    void metas(List<Meta> metas) {
        for (Meta meta : metas) {
            String name = XmlNames.toToken(meta.name());
            if (!name.equals(meta.name())) {
                lost("does not allow the meta name " + Strings.quote(meta.name()) + ", so it became " + name);
            }
            open("meta", meta.attributes()).put("name", name).put("content", meta.content());
            put("scheme", meta.scheme()).close();
        }
    }

    void styles(String parent, List<Style> styles) {
        for (Style style : fitting(parent, "style", styles)) {
            open("style", style.attributes()).put("type", style.type()).put("media", style.media());
            xml.preformatted(style.text()).close();
        }
    }

    /** Warns with a sentence that begins with the version's name. */
    void lost(String predicate) {
        problems.warn(Location.NONE, "CMML " + version.label() + " " + predicate);
    }
}
