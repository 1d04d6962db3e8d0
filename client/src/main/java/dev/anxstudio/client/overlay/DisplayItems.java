package dev.anxstudio.client.overlay;

import static dev.anxstudio.text.Strings.firstNonEmpty;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Style;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the clips, lines and regions of a {@link DisplayModel} have in common. */
final class DisplayItems {
    private DisplayItems() {}

    static Json item(Clip clip, Rational start, @Nullable Rational end) {
        return Json.object()
                .put("id", clip.id())
                .put("track", clip.track())
                .put("start", start)
                .put("until", end == null ? Rational.of(DisplayModelWriter.OPEN_END) : end)
                .put("styles", styles(Json.array(), clip.styles()));
    }

    static String language(Clip clip, Document document, TrackRoles roles) {
        return firstNonEmpty(
                clip.attributes().lang(),
                roles.lang(clip.track()),
                document.attributes().lang());
    }

    static String direction(Clip clip, Document document) {
        return firstNonEmpty(clip.attributes().dir(), document.attributes().dir());
    }

    /** Adds those that are CSS to {@code sheets}. CMML 3.1, section 5.4, gives CSS a type of its own. */
    static Json styles(Json sheets, List<Style> styles) {
        for (Style style : styles) {
            String type = Ascii.lower(style.type());
            if (type.isEmpty() || type.startsWith("text/css") || type.startsWith("text/x-css-cmml")) {
                sheets.add(Json.object()
                        .put("css", CssFilter.filter(CueSelectors.rewrite(style.text())))
                        .put("media", style.media()));
            }
        }
        return sheets;
    }

    /** The style sheets that put a clip's captions in their place: one, or none. */
    static Json placement(Clip clip, List<Meta> headMetas) {
        Json sheets = Json.array();
        String css = CuePlacement.css(clip.metas(), headMetas);
        if (!css.isEmpty()) {
            sheets.add(Json.object().put("css", css).put("media", ""));
        }
        return sheets;
    }
}
