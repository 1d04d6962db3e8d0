package dev.anxstudio.annotations.ass;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads ASS and SSA, and writes ASS. */
public final class Ass implements ReadableFormat, WritableFormat {
    static final String PREFIX = "ass.";

    /** An extra of the document: the script's settings and styles, as their lines. */
    static final String HEADER = PREFIX + "header";

    /** An extra of a clip: the override tags that place, move, fade or clip the whole line. */
    static final String LINE_TAGS = PREFIX + "tags";

    /** The fields of an event that are kept in a clip's extras, unless they are empty or 0. */
    static final List<String> KEPT_FIELDS = List.of("layer", "style", "marginl", "marginr", "marginv", "effect");

    static final String EVENT_FORMAT = "Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text";

    @Override
    public FormatNames names() {
        return new FormatNames("ass", "SubStation Alpha (ASS)", "ass", "text/x-ssa", List.of());
    }

    @Override
    public String description() {
        return "ASS";
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence != Evidence.SIGNATURE) {
            return false;
        }
        for (String line : file.firstLines()) {
            String start = Ascii.lower(line.trim());
            if (!start.startsWith(";")) {
                return start.startsWith("[script info]")
                        || start.startsWith("[v4")
                        || start.startsWith("[events]")
                        || (start.startsWith("dialogue:") && Strings.count(start, ',') >= 9);
            }
        }
        return false;
    }

    @Override
    public Document read(ReadContext file) {
        return new AssReader(file.problems()).document(file.text());
    }

    @Override
    public ClipTrack.Kind purpose() {
        return ClipTrack.Kind.CAPTIONS;
    }

    /** Of a clip's metadata only its placement is kept; the writer reports any other. */
    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TITLE, Feature.PARTICIPANTS, Feature.CAPTION_DETAIL, Feature.METAS);
    }

    @Override
    public String metaPrefix() {
        return PREFIX;
    }

    @Override
    public String write(Export export) {
        return new AssWriter(export).file();
    }

    /** The values of a line by the names in its section's {@code Format}. The last may have commas. */
    static Map<String, String> fields(String format, String line) {
        Map<String, String> fields = new HashMap<>();
        int name = 0;
        int value = 0;
        while (true) {
            int nameEnd = format.indexOf(',', name);
            int valueEnd = nameEnd < 0 ? -1 : line.indexOf(',', value);
            fields.put(
                    Ascii.lower(format.substring(name, nameEnd < 0 ? format.length() : nameEnd)
                            .trim()),
                    line.substring(value, valueEnd < 0 ? line.length() : valueEnd)
                            .trim());
            if (valueEnd < 0) {
                return fields;
            }
            name = nameEnd + 1;
            value = valueEnd + 1;
        }
    }

    /** The list of a {@code Format} line, which is gone through for every line after it. */
    static String format(NumberedLine line) {
        if (line.text().length() > 1000) {
            throw InputException.overLimit(line.place(), "a Format line can have at most 1000 characters");
        }
        return line.value(':');
    }
}
