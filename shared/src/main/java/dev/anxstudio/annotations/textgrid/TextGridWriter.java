package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes tiers that cover the whole time without gaps, as Praat requires. */
final class TextGridWriter {
    private static final int DECIMALS = TextGridExtras.DECIMALS;

    private final Export export;
    private final boolean labelled;
    private final StringBuilder out = new StringBuilder();
    private Rational start;
    private Rational end;

    private record Entry(Rational start, Rational end, String text) {}

    private record Tier(ClipTrack track, String name, boolean points, List<Entry> entries) {}

    TextGridWriter(Export export, boolean labelled) {
        this.export = export;
        this.labelled = labelled;
        Map<String, String> extras = export.document().extras();
        this.start = TextGridExtras.time(extras, TextGridExtras.START, Rational.ZERO);
        this.end = TextGridExtras.time(
                extras, TextGridExtras.END, Objects.requireNonNullElse(export.mediaEnd(), Rational.ZERO));
    }

    String file() {
        List<Tier> tiers = tiers();
        if (!end.isAfter(start)) {
            end = start.plus(Rational.of(1));
        }
        out.append("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n");
        extent(0, start, end);
        out.append(labelled ? "tiers? <exists> \n" : "<exists>\n");
        value(0, "size", Integer.toString(tiers.size()));
        heading(0, "item []: ");
        for (int i = 0; i < tiers.size(); i++) {
            heading(1, "item [" + (i + 1) + "]:");
            tier(tiers.get(i));
        }
        return out.toString();
    }

    private List<Tier> tiers() {
        List<Tier> tiers = new ArrayList<>();
        Map<String, List<Export.Item>> items = export.tiers();
        for (ClipTrack track : export.separated().clipTracks()) {
            List<Entry> intervals = new ArrayList<>();
            List<Entry> points = new ArrayList<>();
            for (Export.Item item : items.getOrDefault(track.name(), List.of())) {
                Entry entry = entry(item);
                (item.isPoint() ? points : intervals).add(entry);
                start = start.min(entry.start);
                end = end.max(entry.end);
            }
            String name = TextGridExtras.tierName(track);
            boolean onlyPoints = intervals.isEmpty()
                    && (!points.isEmpty()
                            || TextGrid.POINT_TIER.equals(track.extras().get(TextGridExtras.CLASS)));
            tiers.add(new Tier(track, name, onlyPoints, onlyPoints ? points : intervals));
            if (!onlyPoints && !points.isEmpty()) {
                tiers.add(new Tier(track, name + "-points", true, points));
            }
        }
        ClipTrack only = ClipTrack.named(Clip.DEFAULT_TRACK);
        return tiers.isEmpty() ? List.of(new Tier(only, only.name(), false, List.of())) : tiers;
    }

    private Entry entry(Export.Item item) {
        if (item.isPoint()) {
            return new Entry(item.start(), item.start(), item.text());
        }
        String text = item.text();
        if (Strings.isBlank(text)) {
            export.warn("an empty interval is a gap in a TextGrid, so clips without text got their id or a dash");
            text = item.clip().id().isEmpty() ? "-" : item.clip().id();
        }
        return new Entry(item.start(), export.closedEnd(item), text);
    }

    private void tier(Tier tier) {
        String kind = tier.points ? "points" : "intervals";
        Rational from = TextGridExtras.time(tier.track.extras(), TextGridExtras.START, start);
        Rational to = TextGridExtras.time(tier.track.extras(), TextGridExtras.END, end);
        for (Entry entry : tier.entries) {
            from = from.min(entry.start);
            to = to.max(entry.end);
        }
        to = to.isAfter(from) ? to : from.plus(Rational.of(1));
        List<Entry> entries = tier.points ? tier.entries : withGaps(tier, from, to);
        value(2, "class", quoted(tier.points ? TextGrid.POINT_TIER : TextGrid.INTERVAL_TIER));
        value(2, "name", quoted(tier.name));
        extent(2, from, to);
        value(2, kind + ": size", Integer.toString(entries.size()));
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            heading(2, kind + " [" + (i + 1) + "]:");
            if (tier.points) {
                value(3, "number", entry.start.toDecimal(DECIMALS));
            } else {
                extent(3, entry.start, entry.end);
            }
            value(3, tier.points ? "mark" : "text", quoted(Trigraphs.escape(entry.text)));
        }
    }

    private static List<Entry> withGaps(Tier tier, Rational from, Rational to) {
        Deque<Rational> boundaries = new ArrayDeque<>();
        if (tier.track.overflowOf().isEmpty()) {
            boundaries.addAll(TextGridExtras.boundaries(tier.track));
        }
        List<Entry> all = new ArrayList<>();
        Rational reached = from;
        for (Entry entry : tier.entries) {
            gap(reached, entry.start, boundaries, all);
            all.add(entry);
            reached = entry.end;
        }
        gap(reached, to, boundaries, all);
        return all;
    }

    /** Adds unlabelled intervals, divided at the boundaries that no clip has come to cover. */
    private static void gap(Rational from, Rational to, Deque<Rational> boundaries, List<Entry> into) {
        Rational reached = from;
        while (to.isAfter(reached)) {
            boolean divided = !boundaries.isEmpty() && boundaries.element().isBefore(to);
            Rational next = divided ? boundaries.remove() : to;
            if (next.isAfter(reached)) {
                into.add(new Entry(reached, next, ""));
                reached = next;
            }
        }
    }

    private void extent(int depth, Rational from, Rational to) {
        value(depth, "xmin", from.toDecimal(DECIMALS));
        value(depth, "xmax", to.toDecimal(DECIMALS));
    }

    private void value(int depth, String label, String value) {
        if (labelled) {
            heading(depth, label + " = " + value + " ");
        } else {
            out.append(value).append('\n');
        }
    }

    private void heading(int depth, String line) {
        if (labelled) {
            out.append("    ".repeat(depth)).append(line).append('\n');
        }
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
