package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes tiers that cover the whole time without gaps, as Praat requires. */
final class TextGridWriter {
    private static final int DECIMALS = 9;

    private final Export export;
    private final boolean labelled;
    private final StringBuilder out = new StringBuilder();
    private Rational end;

    private record Entry(Rational start, Rational end, String text) {}

    private record Tier(String name, boolean points, List<Entry> entries) {}

    TextGridWriter(Export export, boolean labelled) {
        this.export = export;
        this.labelled = labelled;
        this.end = Objects.requireNonNullElse(export.mediaEnd(), Rational.ZERO);
    }

    String file() {
        List<Tier> tiers = tiers();
        if (end.signum() <= 0) {
            end = Rational.of(1);
        }
        out.append("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n");
        extent(0, Rational.ZERO, end);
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
        export.tiers().forEach((track, items) -> {
            List<Entry> intervals = new ArrayList<>();
            List<Entry> points = new ArrayList<>();
            for (Export.Item item : items) {
                Entry entry = entry(item);
                (item.isPoint() ? points : intervals).add(entry);
                end = end.max(entry.end);
            }
            if (!intervals.isEmpty()) {
                tiers.add(new Tier(track, false, intervals));
            }
            if (!points.isEmpty()) {
                tiers.add(new Tier(intervals.isEmpty() ? track : track + "-points", true, points));
            }
        });
        return tiers.isEmpty() ? List.of(new Tier(Clip.DEFAULT_TRACK, false, List.of())) : tiers;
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
        List<Entry> entries = tier.points ? tier.entries : withGaps(tier.entries);
        value(2, "class", quoted(tier.points ? TextGrid.POINT_TIER : TextGrid.INTERVAL_TIER));
        value(2, "name", quoted(tier.name));
        extent(2, Rational.ZERO, end);
        value(2, kind + ": size", Integer.toString(entries.size()));
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            heading(2, kind + " [" + (i + 1) + "]:");
            if (tier.points) {
                value(3, "number", entry.start.toDecimal(DECIMALS));
            } else {
                extent(3, entry.start, entry.end);
            }
            value(3, tier.points ? "mark" : "text", quoted(entry.text));
        }
    }

    private List<Entry> withGaps(List<Entry> entries) {
        List<Entry> all = new ArrayList<>();
        Rational reached = Rational.ZERO;
        for (Entry entry : entries) {
            if (entry.start.isAfter(reached)) {
                all.add(new Entry(reached, entry.start, ""));
            }
            all.add(entry);
            reached = entry.end;
        }
        if (end.isAfter(reached)) {
            all.add(new Entry(reached, end, ""));
        }
        return all;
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
