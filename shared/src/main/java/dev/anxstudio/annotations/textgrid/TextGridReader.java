package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.textgrid.PraatTokenizer.Token;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a track of each tier, and a clip of each point and each labelled interval. */
final class TextGridReader {
    private final PraatTokenizer tokens;
    private final Problems problems;
    private final ClipCollector clips;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private int items;

    /** An interval or, without an end, a point. */
    private record Labelled(Token start, @Nullable Token end, String label) {}

    private record Tier(
            String name, boolean points, String start, String end, List<Labelled> items, List<Rational> boundaries) {}

    TextGridReader(String text, Problems problems) {
        this.tokens = new PraatTokenizer(text);
        this.problems = problems;
        this.clips = new ClipCollector(problems);
    }

    Document document() {
        tokens.string("the file type");
        Token kind = tokens.string("the object class");
        if (!kind.text().equalsIgnoreCase("TextGrid")) {
            throw InputException.unsupported(
                    kind.location(), "this is a Praat " + Strings.quote(kind.text()) + ", not a TextGrid");
        }
        String start = limit("the start time");
        String end = limit("the end time");
        Token size = tokens.atEnd() ? null : tokens.number("the number of tiers");
        List<Tier> tiers = new ArrayList<>();
        while (!tokens.atEnd()) {
            tiers.add(tier());
        }
        if (size != null) {
            checkCount(size, tiers.size(), "tiers");
        }
        tiers.forEach(tier -> names.add(tier.name.trim()));
        List<ClipTrack> tracks = new ArrayList<>();
        for (Tier tier : tiers) {
            ClipTrack track = ClipTrack.named(trackName(tier, tracks.size() + 1))
                    .withExtra(TextGridExtras.START, tier.start.equals(start) ? "" : tier.start)
                    .withExtra(TextGridExtras.END, tier.end.equals(end) ? "" : tier.end)
                    .withExtra(TextGridExtras.CLASS, tier.points && tier.items.isEmpty() ? TextGrid.POINT_TIER : "");
            tracks.add(TextGridExtras.withBoundaries(TextGridExtras.withTierName(track, tier.name), tier.boundaries));
            tier.items.forEach(item -> add(track.name(), item));
        }
        Map<String, String> domain =
                Map.of(TextGridExtras.START, start.equals("0") ? "" : start, TextGridExtras.END, end);
        return clips.into(Document.EMPTY.withTracks(tracks).withExtras(domain));
    }

    /** One end of a time domain; empty if it is unreadable. */
    private String limit(String what) {
        Rational time = TextGridExtras.seconds(tokens.number(what).text());
        return time == null ? "" : time.toDecimal(TextGridExtras.DECIMALS);
    }

    private Tier tier() {
        ClipCollector.requireWithinLimit(++items);
        Token kind = tokens.string("a tier's class");
        boolean points = kind.text().equalsIgnoreCase(TextGrid.POINT_TIER);
        if (!points && !kind.text().equalsIgnoreCase(TextGrid.INTERVAL_TIER)) {
            throw InputException.malformed(kind.location(), Strings.quote(kind.text()) + " is not a class of tier");
        }
        String name = tokens.string("the tier's name").text();
        Tier tier = new Tier(
                name,
                points,
                limit("the tier's start time"),
                limit("the tier's end time"),
                new ArrayList<>(),
                new ArrayList<>());
        Token size = tokens.number("the tier's size");
        int count = 0;
        boolean afterGap = false;
        while (tokens.seesNumber()) {
            Token start = tokens.number("a time");
            Token end = points ? null : tokens.number("the interval's end time");
            String label = Trigraphs.decode(
                    Strings.trim(tokens.string("a text in quotes").text()));
            boolean gap = !points && label.isEmpty();
            Rational boundary = gap && afterGap ? TextGridExtras.seconds(start.text()) : null;
            if (boundary != null) {
                ClipCollector.requireWithinLimit(++items);
                tier.boundaries.add(boundary);
            } else if (!gap) {
                ClipCollector.requireWithinLimit(++items);
                tier.items.add(new Labelled(start, end, label));
            }
            afterGap = gap;
            count++;
        }
        checkCount(size, count, points ? "points" : "intervals");
        return tier;
    }

    /** Praat lets tiers share a name, or have none. */
    private String trackName(Tier tier, int number) {
        String own = tier.name.trim();
        String wanted = own.isEmpty() ? "tier " + number : own;
        boolean first = own.isEmpty() ? names.add(wanted) : repeats.putIfAbsent(wanted, 1) == null;
        String name = wanted;
        while (!first && !names.add(name)) {
            name = wanted + "-" + repeats.merge(wanted, 1, Integer::sum);
        }
        return name;
    }

    private void add(String track, Labelled item) {
        Token to = item.end;
        Rational start = TextGridExtras.seconds(item.start.text());
        Rational end = to == null ? null : TimeParser.parse(to.text());
        if (start != null && start.signum() < 0 && end != null && end.signum() > 0) {
            problems.warn(item.start.location(), Strings.quote(item.label) + " starts before 0, so it now starts at 0");
            start = Rational.ZERO;
        }
        if (start == null) {
            clips.unreadableStart(item.start.text(), item.label, item.start.location());
            return;
        }
        if (start.signum() < 0) {
            problems.violation(item.start.location(), Strings.quote(item.label) + " lies before 0, so it was left out");
            return;
        }
        if (to != null && end == null) {
            clips.unreadableEnd(to.text(), to.location());
        }
        Clip clip = to == null ? ClipCollector.point(track, start) : ClipCollector.clip(track, start, end);
        clips.add(clip.withDescription(item.label), item.start.location());
    }

    private void checkCount(Token size, int found, String what) {
        if (!Rational.of(found).equals(TimeParser.parse(size.text()))) {
            problems.violation(
                    size.location(),
                    "the file announces " + Strings.quote(size.text()) + " " + what + " but has " + found);
        }
    }
}
