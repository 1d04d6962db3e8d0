package dev.anxstudio.client.overlay;

import dev.anxstudio.document.Meta;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.List;

/**
 * Where a caption goes on the picture, by WebVTT's cue settings or by the <code>{\an8}</code> of SRT and ASS.
 * The captions' box is a flex column over the picture, 90% as wide, filled from below.
 */
final class CuePlacement {
    private static final String WEBVTT_SETTINGS = "vtt.settings";
    private static final String WEBVTT_REGION = "vtt.region";
    private static final String OVERRIDE = "srt.override";

    private static final String KEYPAD = "\\an";
    private static final List<String> KEYPAD_COLUMNS = List.of("left", "center", "right");
    private static final List<String> KEYPAD_ROWS = List.of("", "50%", "0");
    private static final int NONE = -1;

    /** WebVTT's height for a line of a region, in hundredths of the picture's. */
    private static final int REGION_LINE = 6;

    private String line = "";
    private String direction = "";
    private String region = "";
    private String align = "center";
    private int position = NONE;
    private int size = NONE;

    private CuePlacement() {}

    /** A style sheet for the shadow root of one of the clip's captions; empty if it goes at the bottom, in the centre. */
    static String css(List<Meta> metas, List<Meta> headMetas) {
        CuePlacement placement = new CuePlacement();
        for (Meta meta : metas) {
            if (meta.name().equals(WEBVTT_SETTINGS)) {
                for (String setting : Strings.words(meta.content())) {
                    placement.takeSetting(setting);
                }
            } else if (meta.name().equals(OVERRIDE)) {
                placement.takeOverride(meta.content());
            }
        }
        if (!placement.direction.isEmpty()) {
            return placement.column();
        }
        String inRegion = placement.inRegion(headMetas);
        if (!inRegion.isEmpty()) {
            return inRegion;
        }
        String box = placement.vertical() + placement.horizontal();
        return box.isEmpty() ? "" : ":host{" + box + "}caption{text-align:" + placement.align + "}";
    }

    private void takeSetting(String setting) {
        String value = Strings.split(setting.substring(setting.indexOf(':') + 1) + ",", ',')
                .get(0);
        if (setting.startsWith("line:")) {
            line = value;
        } else if (setting.equals("vertical:rl") || setting.equals("vertical:lr")) {
            direction = value;
        } else if (setting.startsWith("region:")) {
            region = value;
        } else if (setting.startsWith("position:")) {
            position = percent(value);
        } else if (setting.startsWith("size:")) {
            size = percent(value);
        } else if (setting.startsWith("align:")) {
            boolean left = value.equals("left") || value.equals("start");
            align = left ? "left" : value.equals("right") || value.equals("end") ? "right" : "center";
        }
    }

    /** The digits lie as on a keypad: 1 is the bottom left, and 9 the top right. */
    private void takeOverride(String overrides) {
        int at = overrides.indexOf(KEYPAD) + KEYPAD.length();
        int key = at >= KEYPAD.length() && at < overrides.length() ? overrides.charAt(at) - '1' : NONE;
        if (key >= 0 && key < 9) {
            align = KEYPAD_COLUMNS.get(key % 3);
            line = KEYPAD_ROWS.get(key / 3);
        }
    }

    /** A line's number counts from 0 at the top, or from -1 at the bottom. */
    private String vertical() {
        String free = "position:absolute;left:5%;right:5%;";
        int percent = percent(line);
        int number = whole(line.startsWith("-") ? line.substring(1) : line);
        if (percent != NONE) {
            // Moved up by the same share of its own height, it stays inside the picture.
            return free + "top:" + percent + "%;transform:translateY(-" + percent + "%);";
        } else if (line.startsWith("-")) {
            return number > 1 ? free + "bottom:min(85%,3% + " + (number - 1) + "*1.6em);" : "";
        } else if (number == 0) {
            return "order:-1;margin-bottom:auto;";
        }
        return number == NONE ? "" : free + "top:min(85%,3% + " + number + "*1.6em);";
    }

    /** The position is that of the edge to which the text is aligned, or of its centre. */
    private String horizontal() {
        boolean left = align.equals("left");
        boolean right = align.equals("right");
        if (!left && !right && position == NONE && size == NONE && line.isEmpty()) {
            return "";
        }
        int home = left ? 0 : right ? 100 : 50;
        int at = position == NONE ? home : position;
        int room = left ? 100 - at : right ? at : 2 * Math.min(at, 100 - at);
        int width = Math.max(10, size == NONE ? room : Math.min(size, room));
        return "width:fit-content;max-width:calc(" + width + "*.9cqw);translate:calc(" + (at - home) + "*.9cqw);"
                + "margin-left:" + (left ? "0" : "auto") + ";margin-right:" + (right ? "0" : "auto");
    }

    /** Vertical text. Its lines count from the side where writing begins, and its position is from the top. */
    private String column() {
        int number = whole(line.startsWith("-") ? line.substring(1) : line);
        boolean fromFirst = number != NONE && !line.startsWith("-");
        String side = fromFirst == direction.equals("rl") ? "right" : "left";
        int lines = fromFirst ? number : Math.max(0, number - 1);
        String across = percent(line) == NONE ? side + ":min(85%,3% + " + lines + "*1.6em)" : "left:" + number + "%";
        int share = align.equals("left") ? 0 : align.equals("right") ? 100 : 50;
        int top = position == NONE ? share : position;
        return ":host{position:absolute;writing-mode:vertical-" + direction + ";" + across + ";top:calc(3% + " + top
                + "*.94%);height:max-content;max-height:" + Math.max(10, size == NONE ? 94 : size) + "%;translate:-"
                + Math.max(0, percent(line)) + "% -" + share + "%}p{margin:0;padding:.45em .1em}";
    }

    /** Cues stay in the column, so that those of one region stack. One that has a line or a size leaves its region. */
    private String inRegion(List<Meta> headMetas) {
        for (Meta meta : region.isEmpty() || !line.isEmpty() || size != NONE ? List.<Meta>of() : headMetas) {
            List<String> settings = Strings.words(meta.content());
            if (meta.name().equals(WEBVTT_REGION) && settings.contains("id:" + region)) {
                int width = Math.max(10, number(settings, "width:", 0, 100));
                int height = number(settings, "lines:", 0, 3) * REGION_LINE;
                int left = number(settings, "viewportanchor:", 0, 0)
                        - number(settings, "regionanchor:", 0, 0) * width / 100;
                int bottom = number(settings, "viewportanchor:", 1, 100)
                        + (100 - number(settings, "regionanchor:", 1, 100)) * height / 100;
                return ":host{width:calc(" + width + "*.9cqw);translate:calc("
                        + Math.max(0, Math.min(left, 100 - width))
                        + "*.9cqw) " + Math.min(0, Math.max(bottom, 2 * REGION_LINE) - 100) + "cqh}caption{text-align:"
                        + align + "}"
                        + (align.equals("center") ? "" : "p{margin-" + align + ":0}");
            }
        }
        return "";
    }

    /** One of the numbers, with commas between, that a region's setting has. */
    private static int number(List<String> settings, String name, int place, int otherwise) {
        for (String setting : settings) {
            List<String> values = Strings.split(setting.substring(setting.indexOf(':') + 1), ',');
            if (setting.startsWith(name) && place < values.size() && whole(values.get(place)) != NONE) {
                return whole(values.get(place));
            }
        }
        return otherwise;
    }

    private static int percent(String value) {
        return value.endsWith("%") ? whole(value) : NONE;
    }

    /** The number from 0 to 100 that a value begins with, without any fraction. */
    private static int whole(String value) {
        int end = Ascii.digitsEnd(value, 0);
        int number = end == 0 || end > 3 ? NONE : Integer.parseInt(value.substring(0, end));
        return number > 100 ? NONE : number;
    }
}
