package dev.anxstudio.client.studio.statistics;

import dev.anxstudio.analysis.CodedEvent;
import dev.anxstudio.analysis.Figures;
import dev.anxstudio.analysis.Observation;
import dev.anxstudio.analysis.ValueStatistics;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.EditorSelection;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How often and how long each value occurs, as a table with a bar for each share of time. */
final class ValuesView {
    private static final int MAX_ROWS = 200;

    private final Workspace workspace;
    private final ProjectFigures figures;
    private final TemplateView view = new TemplateView("statistics-values");
    private final List<ValueStatistics> rows = new ArrayList<>();

    /** The selection that is counted. It stays as it is when a row selects its clips. */
    private @Nullable TimeRange stretch;

    private Set<String> clipKeys = Set.of();
    private boolean selecting;

    ValuesView(Workspace workspace, Html place) {
        this.workspace = workspace;
        figures = new ProjectFigures(workspace);
        place.append(view.root());
        view.get("scope").on("change", event -> {
            followSelection();
            refresh();
        });
        view.get("save").onClick(this::save);
    }

    Html root() {
        return view.root();
    }

    /** Whether the figures must be made anew. */
    boolean followSelection() {
        if (selecting || isWhole()) {
            return false;
        }
        EditorSelection selection = workspace.selection();
        stretch = selection.span();
        clipKeys = selection.marked() == null ? new HashSet<>(selection.keys()) : Set.of();
        return true;
    }

    void refresh() {
        Observation observation = figures.observe(workspace.document());
        TimeRange range =
                isWhole() ? new TimeRange(figures.origin(), figures.origin() + observation.length()) : stretch;
        rows.clear();
        view.get("rows").replaceChildren();
        if (range != null) {
            observation.tracks().forEach(track -> rows.addAll(count(observation, track, range)));
        }
        String track = null;
        for (ValueStatistics row : rows.subList(0, Math.min(rows.size(), MAX_ROWS))) {
            if (!row.track().equals(track)) {
                track = row.track();
                TemplateView heading = new TemplateView("statistics-track");
                heading.get("name").setText(track);
                view.get("rows").append(heading.root());
            }
            view.get("rows").append(tableRow(row));
        }
        view.get("table").setHidden(rows.isEmpty());
        view.get("save").setDisabled(rows.isEmpty());
        view.get("more").setText(ProjectFigures.shortened(MAX_ROWS, rows.size(), "values"));
        StringBuilder note = new StringBuilder(note(range, observation));
        observation.tracks().forEach(name -> note.append(ProjectFigures.openState(observation, name)));
        view.get("note").setText(note.toString());
    }

    private boolean isWhole() {
        return view.get("scope").getValue().equals("all");
    }

    private String note(@Nullable TimeRange range, Observation observation) {
        if (range == null) {
            return "Mark a stretch or select some clips.";
        }
        return rows.isEmpty()
                ? "There are no clips to count."
                : "Lengths are in seconds, and shares are of " + Figures.text(range.length(), 2) + " s."
                        + (observation.tracksWithGuessedEnds().isEmpty()
                                ? ""
                                : " Without media, a last clip that has no end is ended with the latest clip.");
    }

    private List<ValueStatistics> count(Observation observation, String track, TimeRange range) {
        if (isWhole()) {
            return ValueStatistics.of(track, observation.events(track), observation.length());
        }
        if (clipKeys.isEmpty()) {
            return ValueStatistics.of(
                    observation, track, range.start() - figures.origin(), range.end() - figures.origin());
        }
        List<CodedEvent> events = new ArrayList<>(observation.events(track));
        events.removeIf(event -> !clipKeys.contains(event.clipKey()));
        return ValueStatistics.of(track, events, range.length());
    }

    private Html tableRow(ValueStatistics row) {
        TemplateView line = new TemplateView("statistics-row");
        line.get("value").setText(Figures.label(List.of(row.value())));
        line.get("value").onClick(() -> select(row));
        line.get("bar").getStyle().setProperty("width", ProjectFigures.percent(row.share()));
        PlacedClip clip = workspace.laneLayout().clip(row.events().get(0).clipKey());
        if (clip != null) {
            Lane lane = workspace.laneLayout().laneOf(clip);
            line.get("bar")
                    .getStyle()
                    .setProperty("background", lane.colourOf(clip.clip()).css());
            line.get("value").setDisabled(lane.isHidden());
        }
        ProjectFigures.cell(line.root(), "td", Integer.toString(row.count()));
        for (double length : new double[] {row.total(), row.mean(), row.median(), row.min(), row.max()}) {
            ProjectFigures.cell(line.root(), "td", Figures.text(length, 2));
        }
        ProjectFigures.cell(line.root(), "td", ProjectFigures.percent(row.share()));
        return line.root();
    }

    private void select(ValueStatistics row) {
        double start = figures.origin() + row.events().get(0).start();
        selecting = true;
        workspace
                .selection()
                .select(row.events().stream().map(CodedEvent::clipKey).toList());
        selecting = false;
        workspace.viewport().reveal(start);
        workspace.transport().seek(start);
    }

    private void save() {
        List<List<String>> table = new ArrayList<>();
        table.add(Figures.STATISTICS_COLUMNS);
        rows.forEach(row -> table.add(Figures.cells(row, 6)));
        figures.saveCsv("statistics", table);
    }
}
