package dev.anxstudio.client.overlay;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the trees of elements that show a clip. They keep CMML's names, nesting, ids and classes, so that a document's
 * style sheets select what their author meant.
 */
final class ClipRenderer {
    private final Attributes root;

    /** Takes the attributes of the {@code cmml} element, whose language and direction everything inherits. */
    ClipRenderer(Attributes root) {
        this.root = root;
    }

    /** The clip's image, title, description and link. */
    Json card(Clip clip) {
        List<Json> parts = new ArrayList<>();
        Clip.Image image = clip.image();
        if (image != null) {
            Json img = element("img", image.attributes(), List.of());
            img.get("attributes").put("alt", image.alt()).put("src", image.src());
            parts.add(img);
        }
        if (!clip.attributes().title().isEmpty()) {
            parts.add(withText("strong", Attributes.NONE, clip.attributes().title()));
        }
        for (Clip.Description description : clip.descriptions()) {
            parts.add(withText("desc", description.attributes(), unwrapped(description.text())));
        }
        Clip.Anchor anchor = clip.anchor();
        if (anchor != null) {
            Json link = withText("a", anchor.attributes(), textOf(anchor));
            link.get("attributes").put("href", anchor.href().trim());
            parts.add(link);
        }
        return inClip(clip, parts);
    }

    /** One paragraph of the clip's caption. */
    Json line(Clip clip, Caption caption, Caption.Paragraph paragraph) {
        List<Json> pieces = new ArrayList<>();
        for (Caption.Inline inline : paragraph.content()) {
            if (inline instanceof Caption.Span span) {
                pieces.add(withText("span", span.attributes(), span.text()));
            } else if (inline instanceof Caption.Break lineBreak) {
                pieces.add(element("br", lineBreak.attributes(), List.of()));
            } else {
                pieces.add(text(inline.text()));
            }
        }
        Json p = element("p", paragraph.attributes(), pieces);
        return inClip(clip, List.of(element("caption", caption.attributes(), List.of(p))));
    }

    /** A link by itself, without the attributes that would style it. */
    static Json link(Clip.Anchor anchor) {
        Json link = withText("a", Attributes.NONE.withTitle(anchor.href()), textOf(anchor));
        link.get("attributes").put("href", anchor.href());
        return link;
    }

    /** A link without text shows where it leads. */
    static String textOf(Clip.Anchor anchor) {
        return Strings.isBlank(anchor.text()) ? anchor.href() : anchor.text().trim();
    }

    private Json inClip(Clip clip, List<Json> children) {
        Json element = element("clip", clip.attributes().withTitle(""), children);
        element.get("attributes").put("track", clip.track());
        return element("cmml", root.dir().isEmpty() ? root.withDir("auto") : root, List.of(element));
    }

    /** A line break before an indented line is the layout of the file; any other is the author's. */
    private static String unwrapped(String text) {
        return text.trim().replace("\n ", " ").replace("\n\t", " ");
    }

    static Json withText(String tag, Attributes attributes, String text) {
        return element(tag, attributes, List.of(text(text)));
    }

    private static Json text(String text) {
        return Json.object().put("tag", "").put("text", text);
    }

    static Json element(String tag, Attributes given, List<Json> children) {
        Json attributes = Json.object();
        putUnlessEmpty(attributes, "id", given.id());
        putUnlessEmpty(attributes, "class", given.classes());
        putUnlessEmpty(attributes, "title", given.title());
        putUnlessEmpty(attributes, "lang", given.lang());
        putUnlessEmpty(attributes, "dir", given.dir());
        putUnlessEmpty(attributes, "style", CssFilter.filterDeclarations(given.style()));
        Json array = Json.array();
        children.forEach(array::add);
        return Json.object().put("tag", tag).put("attributes", attributes).put("children", array);
    }

    private static void putUnlessEmpty(Json object, String name, String value) {
        if (!value.isEmpty()) {
            object.put(name, value);
        }
    }
}
