package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.List;
import java.util.Set;

/** Reads and writes TextGrids. */
public final class TextGrid implements ReadableFormat, WritableFormat {
    static final String INTERVAL_TIER = "IntervalTier";
    static final String POINT_TIER = "TextTier";

    @Override
    public FormatNames names() {
        return new FormatNames("textgrid", "Praat TextGrid", "TextGrid", "text/plain", List.of("praat"));
    }

    @Override
    public String description() {
        return "a TextGrid";
    }

    @Override
    public int sidecarPriority() {
        return 10;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE && isPraatFile(file.firstLines());
    }

    /** Whether it is one of Praat's files at all; {@link #read} names the kinds that are not handled. */
    private static boolean isPraatFile(List<String> firstLines) {
        String first = firstLines.isEmpty() ? "" : Ascii.lower(Strings.oneLine(firstLines.get(0)));
        return first.startsWith("oobinaryfile")
                || first.startsWith("\"praat chronological")
                || ((first.startsWith("file type") || first.startsWith("\"oo")) && first.contains("\"ootextfile"));
    }

    @Override
    public Document read(ReadContext file) {
        String text = file.text();
        if (text.startsWith("ooBinary") || text.startsWith("\"Praat chronological")) {
            throw InputException.unsupported(
                    Location.at(1, 1), "this form of Praat file is not read; use \"Save as text file\" in Praat");
        }
        return new TextGridReader(text, file.problems()).document();
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TRACKS, Feature.EMPTY_TRACKS, Feature.FINE_TIMES);
    }

    @Override
    public String metaPrefix() {
        return TextGridExtras.PREFIX;
    }

    /** The long form, which is what Praat saves by default. */
    @Override
    public String write(Export export) {
        return new TextGridWriter(export, true).file();
    }
}
