package dev.anxstudio.client.studio.statistics;

import dev.anxstudio.analysis.Agreement;
import dev.anxstudio.analysis.ConfusionMatrix;
import dev.anxstudio.analysis.Figures;
import dev.anxstudio.analysis.Observation;
import dev.anxstudio.analysis.PointMatching;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.files.ComparedFile;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How far a track agrees with another, of this project or of another coder's file. */
final class AgreementView {
    private static final int MAX_CATEGORIES = 20;
    private static final int MAX_DISAGREEMENTS = 200;

    /** A disagreement is played for at least this many seconds, so that a point can be seen. */
    private static final double LEAST_PLAYED = 1;

    /** The first character of an option's value says where its track is. */
    private static final String OWN = "p";

    private static final String OTHER = "f";

    private final Workspace workspace;
    private final ProjectFigures figures;
    private final TemplateView view = new TemplateView("statistics-agreement");
    private @Nullable ComparedFile file;
    private List<Agreement.Disagreement> disagreements = List.of();

    AgreementView(Workspace workspace, Html place) {
        this.workspace = workspace;
        figures = new ProjectFigures(workspace);
        place.append(view.root());
        view.get("first").on("change", event -> refresh());
        view.get("second").on("change", event -> refresh());
        view.get("tolerance").on("input", event -> refresh());
        view.get("save").onClick(this::save);
        FileChoice.onChosen(
                view.get("file"),
                files -> ComparedFile.read(files.get(0), workspace)
                        .then(this::compareWith, failure -> Toasts.failed("Could not compare", failure)));
    }

    Html root() {
        return view.root();
    }

    void refresh() {
        Observation own = figures.observe(workspace.document());
        ComparedFile compared = file;
        Observation other = compared == null ? own : figures.observe(compared.document());
        Map<String, String> options = new LinkedHashMap<>();
        own.tracks().forEach(track -> options.put(OWN + track, track));
        TemplateView.setOptions(view.get("first"), options);
        String first = view.get("first").getValue();
        options.remove(first);
        if (compared != null) {
            other.tracks().forEach(track -> options.put(OTHER + track, track + " (" + compared.name() + ")"));
        }
        TemplateView.setOptions(view.get("second"), options);
        String second = view.get("second").getValue();
        double tolerance = tolerance();
        String problem = first.isEmpty() || second.isEmpty()
                ? "Agreement needs two tracks. Add one, or choose another coder’s file."
                : tolerance < 0 ? "Give the tolerance in seconds, such as 0.5." : "";
        view.get("problem").setText(problem);
        view.get("result").setHidden(!problem.isEmpty());
        if (problem.isEmpty()) {
            Observation theirs = second.startsWith(OWN) ? own : other;
            show(
                    new Agreement(own, first.substring(1), theirs, second.substring(1), tolerance),
                    ProjectFigures.openState(own, first.substring(1))
                            + ProjectFigures.openState(theirs, second.substring(1)));
        }
    }

    /** Negative if what is typed is no length of time. */
    private double tolerance() {
        try {
            return TimeDisplay.parseOffset(view.get("tolerance").getValue().trim());
        } catch (InputException notATime) {
            return -1;
        }
    }

    private void compareWith(ComparedFile read) {
        List<String> tracks = figures.observe(read.document()).tracks();
        if (read.document().clips().isEmpty()) {
            Toasts.tell(read.name() + " has no clips to compare.", read.warnings());
            return;
        }
        if (!read.warnings().isEmpty()) {
            Toasts.tell("Read " + read.name() + ".", read.warnings());
        }
        file = read;
        refresh();
        String first = view.get("first").getValue();
        String namesake = first.isEmpty() ? "" : first.substring(1);
        view.get("second").setValue(OTHER + (tracks.contains(namesake) ? namesake : tracks.get(0)));
        refresh();
    }

    private void show(Agreement agreement, String warnings) {
        ConfusionMatrix matrix = agreement.matrix();
        boolean timed = matrix.total() > 0;
        view.get("kappa").setText(Double.isNaN(matrix.kappa()) ? "Not defined" : Figures.text(matrix.kappa(), 3));
        view.get("agreed").setText(timed ? ProjectFigures.percent(matrix.agreement()) : "–");
        view.get("chance").setText(timed ? ProjectFigures.percent(matrix.chance()) : "–");
        PointMatching points = agreement.points();
        view.get("note")
                .setText("Over " + Figures.text(agreement.length(), 2) + " s, uncoded time included."
                        + (agreement.overhang() > Seconds.TOLERANCE ? " Time after the media’s end is left out." : "")
                        + (points.isEmpty()
                                ? ""
                                : " Points: " + points.matched() + " matched, "
                                        + points.onlyFirst().size() + " only in the first track, "
                                        + points.onlySecond().size() + " only in the second.")
                        + warnings);
        showMatrix(matrix);
        disagreements = agreement.disagreements();
        view.get("count").setText(Wording.count(disagreements.size(), "disagreement"));
        view.get("save").setDisabled(disagreements.isEmpty());
        view.get("list").replaceChildren();
        for (Agreement.Disagreement one : disagreements.subList(0, Math.min(disagreements.size(), MAX_DISAGREEMENTS))) {
            TemplateView row = new TemplateView("disagreement");
            row.get("time").setText(workspace.times().format(figures.origin() + one.start()));
            row.get("values").setText(Figures.label(one.first()) + " / " + Figures.label(one.second()));
            row.get("length")
                    .setText(one.end() == one.start() ? "point" : Figures.text(one.end() - one.start(), 2) + " s");
            row.get("play").onClick(() -> play(one));
            view.get("list").append(row.root());
        }
        view.get("more").setText(ProjectFigures.shortened(MAX_DISAGREEMENTS, disagreements.size(), "disagreements"));
    }

    private void showMatrix(ConfusionMatrix matrix) {
        List<List<String>> all = matrix.categories();
        List<List<String>> categories = all.subList(0, Math.min(all.size(), MAX_CATEGORIES));
        Html table = view.get("matrix");
        table.replaceChildren();
        Html head = ProjectFigures.cell(table, "tr", "");
        ProjectFigures.cell(head, "td", "");
        for (List<String> first : categories) {
            ProjectFigures.cell(head, "th", Figures.label(first)).setAttribute("scope", "col");
            Html row = ProjectFigures.cell(table, "tr", "");
            ProjectFigures.cell(row, "th", Figures.label(first)).setAttribute("scope", "row");
            for (List<String> second : categories) {
                double seconds = matrix.seconds(first, second);
                ProjectFigures.cell(row, "td", Figures.text(seconds, 2))
                        .setAttribute("class", seconds == 0 ? "none" : first.equals(second) ? "agreed" : "differs");
            }
        }
        view.get("more-categories").setText(ProjectFigures.shortened(MAX_CATEGORIES, all.size(), "categories"));
    }

    private void play(Agreement.Disagreement one) {
        double margin = Math.max(0, LEAST_PLAYED - (one.end() - one.start())) / 2;
        TimeRange extent = workspace.laneLayout().extent();
        double start = extent.clamp(figures.origin() + one.start() - margin);
        workspace.selection().select(List.of());
        workspace.selection().mark(start, extent.clamp(figures.origin() + one.end() + margin));
        workspace.viewport().reveal(start);
        workspace.transport().playSelection();
    }

    private void save() {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("start", "end", "first", "second"));
        for (Agreement.Disagreement one : disagreements) {
            table.add(List.of(
                    Figures.text(one.start(), 6),
                    Figures.text(one.end(), 6),
                    Figures.label(one.first()),
                    Figures.label(one.second())));
        }
        figures.saveCsv("disagreements", table);
    }
}
