package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The names beside the lanes, with the buttons that hide, rename, move and delete a track. */
final class TrackHeaders {
    private final Workspace workspace;
    private final Html list;
    private final Commands commands;
    private final Runnable focusTimeline;

    /** By position: a row shows whichever track is there now. */
    private final List<TemplateView> rows = new ArrayList<>();

    TrackHeaders(Workspace workspace, Html list, Commands commands, Runnable focusTimeline) {
        this.workspace = workspace;
        this.list = list;
        this.commands = commands;
        this.focusTimeline = focusTimeline;
    }

    void refresh() {
        List<Lane> lanes = workspace.laneLayout().lanes();
        while (rows.size() > lanes.size()) {
            rows.remove(rows.size() - 1).root().remove();
        }
        while (rows.size() < lanes.size()) {
            rows.add(newRow(rows.size()));
        }
        for (int i = 0; i < lanes.size(); i++) {
            show(rows.get(i), lanes.get(i));
        }
    }

    private TemplateView newRow(int index) {
        TemplateView row = new TemplateView("track-header");
        Supplier<Lane> lane = () -> workspace.laneLayout().lanes().get(index);
        row.get("name").onClick(() -> {
            workspace.selection().activate(lane.get().name());
            focusTimeline.run();
        });
        row.get("name").on("dblclick", event -> {
            if (workspace.isEditable()) {
                new TrackActions(workspace, lane.get()).rename();
            }
        });
        row.get("hide").onClick(() -> new TrackActions(workspace, lane.get()).toggleHidden());
        row.get("menu").onClick(() -> menu(lane.get(), index).showUnder(row.get("menu")));
        list.append(row.root());
        return row;
    }

    private void show(TemplateView row, Lane lane) {
        boolean active = lane.equals(workspace.selection().lane());
        row.root().setPixels("height", TimelineGeometry.heightOf(lane));
        row.root().getStyle().setProperty("--colour", "var(--track-" + lane.colour() + ")");
        row.root().toggleAttribute("data-active", active);
        row.root().toggleAttribute("data-hidden", lane.isHidden());
        row.get("name").setText(lane.name());
        row.get("name").setAttribute("title", lane.name());
        row.get("name").setState("aria-current", active);
        row.get("count")
                .setText(
                        lane.clips().isEmpty()
                                ? ""
                                : Integer.toString(lane.clips().size()));
        row.get("hide").setAttribute("data-icon", lane.isHidden() ? "eye-off" : "eye");
        row.get("hide").setAttribute("aria-label", (lane.isHidden() ? "Show " : "Hide ") + lane.name());
        row.get("hide").setDisabled(!workspace.isEditable());
        row.get("menu").setAttribute("aria-label", "Options for " + lane.name());
        row.get("menu").setDisabled(!workspace.isEditable());
    }

    private Menu menu(Lane lane, int index) {
        TrackActions actions = new TrackActions(workspace, lane);
        return new Menu()
                .item("Rename…", "", true, actions::rename)
                .item("Move up", "", index > 0, () -> actions.moveTo(index - 1))
                .item("Move down", "", index < rows.size() - 1, () -> actions.moveTo(index + 1))
                .item("Select its clips", "", !lane.isHidden(), actions::selectClips)
                .separator()
                .item(commands.get("add-track"))
                .item("Delete track", "", rows.size() > 1 || !lane.clips().isEmpty(), actions::delete);
    }
}
