package dev.anxstudio.cli;

import static dev.anxstudio.analysis.Figures.label;
import static dev.anxstudio.analysis.Figures.rounded;

import dev.anxstudio.analysis.Agreement;
import dev.anxstudio.analysis.ConfusionMatrix;
import dev.anxstudio.analysis.Figures;
import dev.anxstudio.analysis.PointMatching;
import dev.anxstudio.annotations.csv.CsvRows;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/** What {@code anx agreement} prints: each comparison, and all of them pooled as if they were one recording. */
final class AgreementReport {
    /** A matrix of more categories does not fit a terminal; a transcript has one for each sentence. */
    private static final int MAX_CATEGORIES_SHOWN = 12;

    private static final int MAX_DISAGREEMENTS_SHOWN = 20;

    private final List<Comparison> comparisons;
    private final double tolerance;
    private final ConfusionMatrix pooled = new ConfusionMatrix();

    record Coder(String file, String track) {}

    record Comparison(Coder first, Coder second, Agreement agreement) {}

    AgreementReport(List<Comparison> comparisons, double tolerance) {
        this.comparisons = comparisons;
        this.tolerance = tolerance;
        comparisons.forEach(comparison -> pooled.addAll(comparison.agreement.matrix()));
    }

    Json json() {
        return figures(Json.object(), pooled)
                .put("tolerance", rounded(tolerance))
                .put(
                        "comparisons",
                        comparisons.stream().map(AgreementReport::json).toList());
    }

    String csv() {
        StringBuilder csv = new StringBuilder(CsvRows.line(List.of(
                "first_file",
                "first_track",
                "second_file",
                "second_track",
                "kappa",
                "agreement",
                "duration",
                "points_matched",
                "points_only_first",
                "points_only_second")));
        for (Comparison comparison : comparisons) {
            ConfusionMatrix matrix = comparison.agreement.matrix();
            PointMatching points = comparison.agreement.points();
            csv.append(CsvRows.line(List.of(
                    comparison.first.file,
                    comparison.first.track,
                    comparison.second.file,
                    comparison.second.track,
                    Figures.text(matrix.kappa(), 6),
                    Figures.text(matrix.agreement(), 6),
                    Figures.text(matrix.total(), 6),
                    Integer.toString(points.matched()),
                    Integer.toString(points.onlyFirst().size()),
                    Integer.toString(points.onlySecond().size()))));
        }
        return csv.toString();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (Comparison comparison : comparisons) {
            PointMatching points = comparison.agreement.points();
            text.append(name(comparison.first) + " and " + name(comparison.second) + "\n  ")
                    .append(summary(comparison.agreement.matrix()));
            if (!points.isEmpty()) {
                text.append("  points within " + Figures.text(tolerance, 3) + " s: " + points.matched() + " matched, "
                        + points.onlyFirst().size() + " only in the first, "
                        + points.onlySecond().size()
                        + " only in the second\n");
            }
        }
        if (comparisons.size() > 1) {
            text.append("All together\n  ").append(summary(pooled));
        }
        text.append(matrixText());
        return comparisons.size() > 1
                ? text.toString()
                : text + differences(comparisons.get(0).agreement.disagreements());
    }

    private String matrixText() {
        List<List<String>> categories = pooled.categories();
        if (categories.size() > MAX_CATEGORIES_SHOWN) {
            return "\nThe matrix has " + categories.size() + " categories; --json gives it.\n";
        }
        TextTable table = new TextTable(1);
        List<String> headings = new ArrayList<>(List.of(""));
        categories.forEach(category -> headings.add(label(category)));
        table.add(headings);
        for (List<String> first : categories) {
            List<String> cells = new ArrayList<>(List.of(label(first)));
            categories.forEach(second -> cells.add(Figures.text(pooled.seconds(first, second), 3)));
            table.add(cells);
        }
        return "\nSeconds, with the first coder in rows and the second in columns\n" + table;
    }

    private static String differences(List<Agreement.Disagreement> all) {
        TextTable table = new TextTable(2);
        table.add(List.of("first", "second", "from", "to"));
        all.stream()
                .limit(MAX_DISAGREEMENTS_SHOWN)
                .forEach(one -> table.add(List.of(
                        label(one.first()),
                        label(one.second()),
                        Figures.text(one.start(), 3),
                        Figures.text(one.end(), 3))));
        int more = all.size() - MAX_DISAGREEMENTS_SHOWN;
        return all.isEmpty()
                ? ""
                : "\nDisagreements\n" + table + (more > 0 ? "and " + more + " more; --json gives all\n" : "");
    }

    private static String summary(ConfusionMatrix matrix) {
        String kappa = Figures.text(matrix.kappa(), 3);
        String agreed = matrix.total() == 0 ? "" : ", agreed for " + Figures.text(100 * matrix.agreement(), 1) + "%";
        return "kappa " + (kappa.isEmpty() ? "not defined" : kappa) + agreed + " of " + Figures.text(matrix.total(), 3)
                + " s\n";
    }

    private static String name(Coder coder) {
        return TextTable.oneLine(coder.track) + " (" + coder.file + ")";
    }

    private static Json json(Comparison comparison) {
        PointMatching points = comparison.agreement.points();
        Json json = Json.object().put("first", json(comparison.first)).put("second", json(comparison.second));
        return figures(json, comparison.agreement.matrix())
                .put(
                        "points",
                        Json.object()
                                .put("matched", points.matched())
                                .put("onlyFirst", points.onlyFirst().size())
                                .put("onlySecond", points.onlySecond().size()))
                .put(
                        "disagreements",
                        comparison.agreement.disagreements().stream()
                                .map(one -> Json.object()
                                        .put("start", rounded(one.start()))
                                        .put("end", rounded(one.end()))
                                        .put("first", one.first())
                                        .put("second", one.second()))
                                .toList());
    }

    private static Json json(Coder coder) {
        return Json.object().put("file", coder.file).put("track", coder.track);
    }

    private static Json figures(Json json, ConfusionMatrix matrix) {
        Json cells = Json.array();
        matrix.cells()
                .forEach((cell, seconds) -> cells.add(Json.object()
                        .put("first", cell.first())
                        .put("second", cell.second())
                        .put("seconds", rounded(seconds))));
        return json.put("kappa", rounded(matrix.kappa()))
                .put("agreement", rounded(matrix.agreement()))
                .put("chance", rounded(matrix.chance()))
                .put("duration", rounded(matrix.total()))
                .put("matrix", cells);
    }
}
