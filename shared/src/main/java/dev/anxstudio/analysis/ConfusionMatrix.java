package dev.anxstudio.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The seconds for which one coder gave one category while the other gave another. A category is the values that hold at
 * once: usually one, and none for uncoded time.
 */
public final class ConfusionMatrix {
    /** Below this, chance agreement counts as certain: what is left of it is rounding. */
    private static final double EPSILON = 1e-12;

    private final Map<Cell, Double> seconds = new LinkedHashMap<>();

    /** What the first coder said, and what the second did. */
    public record Cell(List<String> first, List<String> second) {}

    void add(Cell cell, double length) {
        seconds.put(cell, seconds.getOrDefault(cell, 0.0) + length);
    }

    /** Pools another recording's time with this one's. */
    public void addAll(ConfusionMatrix other) {
        other.seconds.forEach(this::add);
    }

    /** The cells that are not 0. */
    public Map<Cell, Double> cells() {
        return seconds;
    }

    /** In order of first use, with uncoded time last. */
    public List<List<String>> categories() {
        Set<List<String>> used = new LinkedHashSet<>();
        for (Cell cell : seconds.keySet()) {
            used.add(cell.first);
            used.add(cell.second);
        }
        List<List<String>> categories = new ArrayList<>(used);
        categories.sort(Comparator.comparing(List::isEmpty));
        return categories;
    }

    public double seconds(List<String> first, List<String> second) {
        return seconds.getOrDefault(new Cell(first, second), 0.0);
    }

    public double total() {
        double total = 0;
        for (double length : seconds.values()) {
            total += length;
        }
        return total;
    }

    /** The share of the time in which both gave the same category; NaN if there is no time. */
    public double agreement() {
        double agreed = 0;
        for (List<String> category : categories()) {
            agreed += seconds(category, category);
        }
        return agreed / total();
    }

    /** The agreement of two coders who gave each category for as long as these did, but at random. */
    public double chance() {
        Map<List<String>, Double> rows = new HashMap<>();
        Map<List<String>, Double> columns = new HashMap<>();
        seconds.forEach((cell, length) -> {
            rows.put(cell.first, rows.getOrDefault(cell.first, 0.0) + length);
            columns.put(cell.second, columns.getOrDefault(cell.second, 0.0) + length);
        });
        double sum = 0;
        for (List<String> category : categories()) {
            sum += rows.getOrDefault(category, 0.0) * columns.getOrDefault(category, 0.0);
        }
        return sum / (total() * total());
    }

    /** Cohen's kappa; NaN if both gave one category throughout, where it is not defined. */
    public double kappa() {
        double chance = chance();
        return 1 - chance > EPSILON ? (agreement() - chance) / (1 - chance) : Double.NaN;
    }
}
