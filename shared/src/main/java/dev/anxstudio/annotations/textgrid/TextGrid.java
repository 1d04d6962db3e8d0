package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.textgrid.PraatTokenizer.Token;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
        Problems problems = file.problems();
        if (text.startsWith("ooBinary") || text.startsWith("\"Praat chronological")) {
            throw InputException.unsupported(
                    Location.at(1, 1), "this form of Praat file is not read; use \"Save as text file\" in Praat");
        }
        PraatTokenizer tokens = new PraatTokenizer(text);
        tokens.string("the file type");
        Token kind = tokens.string("the object class");
        if (!kind.text().equalsIgnoreCase("TextGrid")) {
            throw InputException.unsupported(
                    kind.location(), "this is a Praat " + Strings.quote(kind.text()) + ", not a TextGrid");
        }
        tokens.number("the start time");
        tokens.number("the end time");
        Token size = tokens.atEnd() ? null : tokens.number("the number of tiers");
        ClipCollector clips = new ClipCollector(problems);
        int tiers = 0;
        while (!tokens.atEnd()) {
            tier(tokens, ++tiers, clips, problems);
        }
        if (size != null) {
            checkCount(size, tiers, "tiers", problems);
        }
        return clips.into(Document.EMPTY);
    }

    private static void tier(PraatTokenizer tokens, int number, ClipCollector clips, Problems problems) {
        Token kind = tokens.string("a tier's class");
        boolean intervals = kind.text().equalsIgnoreCase(INTERVAL_TIER);
        if (!intervals && !kind.text().equalsIgnoreCase(POINT_TIER)) {
            throw InputException.malformed(kind.location(), Strings.quote(kind.text()) + " is not a class of tier");
        }
        String name = tokens.string("the tier's name").text().trim();
        String track = name.isEmpty() ? "tier " + number : name;
        tokens.number("the tier's start time");
        tokens.number("the tier's end time");
        Token size = tokens.number("the tier's size");
        int count = 0;
        while (tokens.seesNumber()) {
            Token start = tokens.number("a time");
            Token end = intervals ? tokens.number("the interval's end time") : null;
            String label = Strings.trim(tokens.string("a text in quotes").text());
            if (end == null || !label.isEmpty()) {
                item(track, start, end, label, clips);
            }
            count++;
        }
        checkCount(size, count, intervals ? "intervals" : "points", problems);
    }

    private static void item(String track, Token from, @Nullable Token to, String label, ClipCollector clips) {
        Rational start = TimeParser.parse(from.text());
        Rational end = to == null ? null : TimeParser.parse(to.text());
        if (start == null) {
            clips.unreadableStart(from.text(), label, from.location());
            return;
        }
        if (to != null && end == null) {
            clips.unreadableEnd(to.text(), to.location());
        }
        Clip clip = to == null ? ClipCollector.point(track, start) : ClipCollector.clip(track, start, end);
        clips.add(clip.withDescription(label), from.location());
    }

    private static void checkCount(Token size, int found, String what, Problems problems) {
        if (!Rational.of(found).equals(TimeParser.parse(size.text()))) {
            problems.violation(
                    size.location(),
                    "the file announces " + Strings.quote(size.text()) + " " + what + " but has " + found);
        }
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TRACKS, Feature.FINE_TIMES);
    }

    /** The long form, which is what Praat saves by default. */
    @Override
    public String write(Export export) {
        return new TextGridWriter(export, true).file();
    }
}
