package dev.anxstudio.smil;

import dev.anxstudio.document.Meta;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.LayoutRegion.Fit;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the metadata and the basic layout. */
final class HeadReader {
    private static final int DEFAULT_WIDTH = 640;
    private static final int DEFAULT_HEIGHT = 480;
    private static final int MAX_SIDE = 100_000;
    private static final List<String> BASIC_TYPES = List.of("", "text/smil-basic-layout", "text/smil-basic");

    private final Problems problems;
    private final List<Meta> metas = new ArrayList<>();
    private final Map<String, LayoutRegion> regions = new LinkedHashMap<>();
    private final RootLayout layout;
    /** A layout that is not read may define regions, so naming one is then no fault. */
    private final boolean ignoresLayout;

    private String title = "";
    private String base = "";

    HeadReader(XmlElement root, TestAttributes tests, Problems problems) {
        this.problems = problems;
        XmlElement head = root.first("head");
        List<XmlElement> layouts = new ArrayList<>();
        for (XmlElement child : head == null ? List.<XmlElement>of() : SmilGrammar.children(head)) {
            if (child.name().equals("meta")) {
                meta(child);
            } else {
                layouts.addAll(child.name().equals("switch") ? SmilGrammar.children(child) : List.of(child));
            }
        }
        layouts.removeIf(element -> !element.name().equals("layout"));
        boolean any = !layouts.isEmpty();
        layouts.removeIf(
                element -> !BASIC_TYPES.contains(Ascii.lower(element.get("type").trim())) || !tests.hold(element));
        ignoresLayout = any && layouts.isEmpty();
        if (ignoresLayout) {
            problems.warn(
                    root.location(),
                    "there is no basic layout to use, and others such as CSS are ignored, so each object fills the window");
        }
        layout = readLayout(layouts.isEmpty() ? List.of() : SmilGrammar.children(layouts.get(0)));
    }

    String title() {
        return title;
    }

    String base() {
        return base;
    }

    List<Meta> metas() {
        return metas;
    }

    RootLayout layout() {
        return layout;
    }

    /** The region that an element names, else the one it inherits, else one that covers the window. */
    LayoutRegion regionOf(XmlElement element, @Nullable LayoutRegion inherited) {
        String id = element.get("region").trim();
        LayoutRegion region = id.isEmpty() ? inherited : regions.get(id);
        if (region == null && !id.isEmpty() && !ignoresLayout) {
            problems.violation(
                    element.locationOf("region"),
                    "there is no region " + Strings.quote(id) + ", so the window was used");
        }
        return region != null ? region : new LayoutRegion(id, 0, 0, layout.width(), layout.height(), 0, Fit.MEET, "");
    }

    private void meta(XmlElement meta) {
        String name = meta.get("name").trim();
        if (name.equalsIgnoreCase("title")) {
            title = meta.get("content").trim();
        } else if (name.equalsIgnoreCase("base")) {
            base = meta.get("content").trim();
        } else {
            metas.add(Meta.of(XmlNames.toToken(name), meta.get("content")));
        }
    }

    private RootLayout readLayout(List<XmlElement> parts) {
        XmlElement window = null;
        List<XmlElement> boxes = new ArrayList<>();
        for (XmlElement part : parts) {
            if (part.name().equals("region")) {
                boxes.add(part);
            } else if (part.name().equals("root-layout") && window == null) {
                window = part;
            }
        }
        int width = side(window, boxes, "left", "width", DEFAULT_WIDTH);
        int height = side(window, boxes, "top", "height", DEFAULT_HEIGHT);
        for (XmlElement box : boxes) {
            double left = pixels(box, "left", width, 0);
            double top = pixels(box, "top", height, 0);
            String id = SmilGrammar.get(box, "id");
            regions.putIfAbsent(
                    id,
                    new LayoutRegion(
                            id,
                            left,
                            top,
                            Math.max(0, pixels(box, "width", width, width - left)),
                            Math.max(0, pixels(box, "height", height, height - top)),
                            zIndex(box, problems),
                            fit(box),
                            colour(box)));
        }
        return new RootLayout(width, height, window == null ? "" : colour(window), new ArrayList<>(regions.values()));
    }

    /** The window's own size, else what the regions that are sized in pixels need, else the default. */
    private int side(@Nullable XmlElement window, List<XmlElement> boxes, String offset, String name, int fallback) {
        double side = window == null ? 0 : pixels(window, name, fallback, 0);
        double needed = 0;
        for (XmlElement box : boxes) {
            double size = pixels(box, name, 0, 0);
            needed = Math.max(needed, size > 0 ? pixels(box, offset, 0, 0) + size : 0);
        }
        return (int) Math.min(MAX_SIDE, Math.ceil(side > 0 ? side : needed > 0 ? needed : fallback));
    }

    private double pixels(XmlElement box, String name, double whole, double fallback) {
        String text = box.get(name).trim();
        LayoutLength length = LayoutLength.parse(text);
        if (length == null && !text.isEmpty() && !text.equals("auto")) {
            problems.violation(
                    box.locationOf(name), name + " must be pixels or a percentage, not " + Strings.quote(text));
        }
        return length == null ? fallback : length.of(whole);
    }

    static int zIndex(XmlElement element, Problems problems) {
        String text = element.get("z-index").trim();
        long size = Decimals.count(text.startsWith("-") ? text.substring(1) : text);
        if (size < 0 && !text.isEmpty() && !text.equals("auto")) {
            problems.violation(
                    element.locationOf("z-index"), "z-index must be a whole number, not " + Strings.quote(text));
        }
        return (int) Math.min(Integer.MAX_VALUE, Math.max(0, size)) * (text.startsWith("-") ? -1 : 1);
    }

    private static Fit fit(XmlElement box) {
        return switch (Ascii.lower(box.get("fit").trim())) {
            case "fill", "fit" -> Fit.FILL;
            case "meet" -> Fit.MEET;
            case "slice" -> Fit.SLICE;
            case "scroll" -> Fit.SCROLL;
            default -> Fit.HIDDEN;
        };
    }

    /** A name, {@code #hex} or {@code rgb(...)}, and nothing that could load or run anything in a style sheet. */
    private String colour(XmlElement box) {
        String colour = Ascii.lower(SmilGrammar.get(box, "background-color"));
        boolean rgb = colour.startsWith("rgb(") && colour.endsWith(")");
        String inside = rgb ? colour.substring(4, colour.length() - 1) : colour;
        for (int i = 0; i < inside.length(); i++) {
            char c = inside.charAt(i);
            if (!Ascii.isDigit(c) && !(rgb ? ", .%".indexOf(c) >= 0 : Ascii.isLetter(c) || (c == '#' && i == 0))) {
                problems.violation(box.locationOf("background-color"), Strings.quote(colour) + " is not a colour");
                return "";
            }
        }
        return colour.equals("transparent") ? "" : colour;
    }
}
