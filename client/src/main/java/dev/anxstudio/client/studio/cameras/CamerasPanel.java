package dev.anxstudio.client.studio.cameras;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.MediaEdits;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.TimelineView;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Tabs;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.io.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The side panel's tab with a row for each file. It is there once it has been asked for, or files play together. */
public final class CamerasPanel {
    private static final String TAB = "Cameras";

    private final Workspace workspace;
    private final Tabs tabs;
    private final TemplateView view = new TemplateView("cameras-panel");
    private final Redraw refreshing = new Redraw(this::refresh);
    private final KeyedRows<ProjectMedium> rows;

    /** The moment that has been marked in each file, on the file's own axis. */
    private final Map<ProjectMedium, Double> marks = new HashMap<>();

    private final Set<ProjectMedium> toldOfLimit = new HashSet<>();

    private CamerasPanel(Workspace workspace, Tabs tabs, TimelineView timeline, Consumer<List<LocalFile>> addFiles) {
        this.workspace = workspace;
        this.tabs = tabs;
        rows = new KeyedRows<>(
                view.get("rows"),
                medium -> Integer.toString(medium.hashCode()),
                () -> new CameraRow(workspace, marks, refreshing::request));
        FileChoice.onChosen(view.get("add"), addFiles);
        view.get("line-up").onClick(this::lineUp);
        workspace.changed().listen(this::offerTab);
        workspace.changed().listen(refreshing::request);
        workspace.media().changed().listen(refreshing::request);
        workspace.transport().moved().listen(this::placePlayhead);
        // The rows show the stretch that the timeline does.
        timeline.addOverlay(frame -> refreshing.request());

        refreshing.request();
        offerTab();
    }

    public static void addTo(
            Commands commands,
            Workspace workspace,
            Tabs tabs,
            TimelineView timeline,
            Consumer<List<LocalFile>> addFiles) {
        CamerasPanel panel = new CamerasPanel(workspace, tabs, timeline, addFiles);
        commands.add("cameras", "Cameras and sound files", () -> {
            panel.addTab();
            tabs.show(TAB);
        });
    }

    private void addTab() {
        if (!tabs.has(TAB)) {
            tabs.add(TAB, view.root(), this::refresh);
        }
    }

    private void offerTab() {
        if (workspace.media().all().stream().anyMatch(ProjectMedium::playsWithOthers)) {
            addTab();
        }
    }

    private void refresh() {
        for (ProjectMedium medium : workspace.media().all()) {
            if (medium.showing().crowdedOut() && toldOfLimit.add(medium)) {
                Toasts.tell(CameraRow.limitNotice(medium));
            }
        }
        if (!tabs.isShowing(TAB)) {
            return;
        }
        List<ProjectMedium> all = workspace.media().all();
        marks.keySet().retainAll(all);
        rows.show(all);
        view.get("add").setDisabled(!workspace.isEditable());
        view.get("lining-up").setHidden(all.size() < 2 || !workspace.isEditable());
        view.get("alone").setHidden(all.size() > 1);
        view.get("line-up").setDisabled(marks.size() < 2);
        placePlayhead();
    }

    private void placePlayhead() {
        if (tabs.isShowing(TAB)) {
            TimeRange visible = workspace.viewport().visible();
            double share = (workspace.transport().position() - visible.start()) / visible.length();
            view.get("rows").getStyle().setProperty("--playhead-at", Double.toString(share));
        }
    }

    /** The main picture stays, or else the first file with a mark; the other marks are moved to its mark. */
    private void lineUp() {
        List<ProjectMedium> marked =
                workspace.media().all().stream().filter(marks::containsKey).toList();
        ProjectMedium main = workspace.media().mainPicture();
        ProjectMedium fixed = main != null && marked.contains(main) ? main : marked.get(0);
        double moment = markedTime(fixed);
        Map<ProjectMedium, Double> moves = new HashMap<>();
        // Rounded down, so that the marked frame has begun in every file when it does in the one that stays.
        marked.forEach(medium -> moves.put(medium, -Seconds.ceilMillis(markedTime(medium) - moment)));
        try {
            new MediaEdits(workspace).move("Line up media", moves);
            marks.clear();
            workspace.transport().seek(Seconds.ceilMillis(moment));
            refresh();
        } catch (InputException e) {
            Toasts.failed("Nothing was changed", e);
        }
    }

    private double markedTime(ProjectMedium medium) {
        return marks.getOrDefault(medium, 0.0) + medium.placement().offset();
    }
}
