package dev.anxstudio.annotations.ttml;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.subtitles.CueTag;
import dev.anxstudio.annotations.subtitles.TextStyle;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the head defines: the title and other metadata, the speakers, and the styles and regions. */
final class TtmlHead {
    private static final List<String> PROPERTIES = List.of("fontWeight", "fontStyle", "textDecoration", "color");

    private final Problems problems;
    private final Map<String, XmlElement> definitions = new HashMap<>();
    private final Map<String, Map<String, String>> resolved = new HashMap<>();
    private final Map<String, String> agents = new HashMap<>();
    private final List<Meta> metas = new ArrayList<>();
    private String title = "";

    TtmlHead(@Nullable XmlElement head, Problems problems) {
        this.problems = problems;
        if (head != null) {
            collect(head);
        }
    }

    Head head() {
        return ClipCollector.head(title, metas, List.of());
    }

    /** The names of those who speak an element; {@code inherited} if it names none. */
    String voice(XmlElement element, String inherited) {
        List<String> names = new ArrayList<>(Strings.words(Ttml.attribute(element, "agent")));
        names.replaceAll(id -> agents.getOrDefault(id, id));
        return names.isEmpty() ? inherited : String.join(" & ", names);
    }

    /** The style of an element's text: its region's, then that of the styles it names, then its own. */
    TextStyle style(XmlElement element, TextStyle inherited) {
        Map<String, String> values = new HashMap<>(defined(Ttml.attribute(element, "region"), 0));
        values.putAll(properties(element, 0));
        TextStyle style = inherited;
        for (Map.Entry<String, String> property : values.entrySet()) {
            String value = property.getValue();
            style = switch (property.getKey()) {
                case "fontWeight" -> style.with(CueTag.Kind.BOLD, value.equals("bold"));
                case "fontStyle" -> style.with(CueTag.Kind.ITALIC, !value.equals("normal"));
                case "textDecoration" ->
                    style.with(CueTag.Kind.UNDERLINE, value.contains("underline"))
                            .with(CueTag.Kind.STRIKE, value.contains("lineThrough"));
                default -> style.withColour(colour(Ascii.lower(value)));
            };
        }
        return style;
    }

    private void collect(XmlElement parent) {
        for (XmlElement element : parent.elements()) {
            String id = Ttml.attribute(element, "id");
            switch (Ttml.name(element)) {
                case "title" -> title = prose(element);
                case "desc" -> metas.add(Meta.of("description", prose(element)));
                case "copyright" -> metas.add(Meta.of("copyright", prose(element)));
                case "style", "region" -> definitions.put(id, element);
                case "agent" -> {
                    String name = element.elements().isEmpty()
                            ? ""
                            : prose(element.elements().get(0));
                    agents.put(id, name.isEmpty() ? id : name);
                }
                default -> collect(element);
            }
        }
        definitions.remove("");
    }

    private static String prose(XmlElement element) {
        return Strings.oneLine(element.text().exact());
    }

    /** Styles that refer to each other in a circle, or in a longer chain than any real one, add nothing more. */
    private Map<String, String> defined(String id, int depth) {
        XmlElement definition = definitions.get(id);
        if (definition != null && depth < 20 && resolved.putIfAbsent(id, Map.of()) == null) {
            Map<String, String> values = new HashMap<>();
            definition.elements().forEach(nested -> values.putAll(properties(nested, depth + 1)));
            values.putAll(properties(definition, depth + 1));
            resolved.put(id, values);
        }
        return resolved.getOrDefault(id, Map.of());
    }

    private Map<String, String> properties(XmlElement element, int depth) {
        Map<String, String> values = new HashMap<>();
        Strings.words(element.get("style")).forEach(id -> values.putAll(defined(id, depth)));
        for (XmlElement.Attribute attribute : element.attributes()) {
            String name = attribute.name().substring(attribute.name().indexOf(':') + 1);
            if (PROPERTIES.contains(name)) {
                values.put(name, attribute.value().trim());
            } else if (attribute.name().startsWith("tts:")) {
                problems.warn(Location.NONE, "of TTML's styles only emphasis and colour are kept, not fonts or layout");
            }
        }
        return values;
    }

    /** Empty for white, which is what captions are anyway. Transparency is dropped. */
    private static String colour(String value) {
        String colour = value.startsWith("#") ? Strings.start(value, 7) : value;
        int open = value.indexOf('(');
        List<String> parts = Strings.split(value.substring(open + 1).replace(')', ' '), ',');
        if (open > 0 && parts.size() >= 3) {
            long rgb = 1;
            for (String part : parts.subList(0, 3)) {
                rgb = rgb << 8 | (Decimals.count(part) & 0xFF);
            }
            colour = "#" + Long.toHexString(rgb).substring(1);
        }
        boolean usable = XmlNames.isToken(colour.replace("#", ""));
        return usable && !colour.equals("white") && !colour.equals("#ffffff") ? colour : "";
    }
}
