package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.document.structure.TrackTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The names beside the lanes, with the buttons that fold, hide, change, move and delete a track. */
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
        List<Lane> lanes = workspace.laneLayout().unfoldedLanes();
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
        Supplier<Lane> lane = () -> workspace.laneLayout().unfoldedLanes().get(index);
        row.get("name").onClick(() -> {
            workspace.selection().activate(lane.get().name());
            focusTimeline.run();
        });
        row.get("name").on("dblclick", event -> {
            if (workspace.isEditable()) {
                TrackDialog.change(workspace, lane.get());
            }
        });
        row.get("hide").onClick(() -> new TrackActions(workspace, lane.get()).toggleHidden());
        row.get("menu").onClick(() -> menu(lane.get()).showUnder(row.get("menu")));
        row.get("fold")
                .onClick(() -> workspace.setFolded(
                        lane.get().name(), !workspace.isFolded(lane.get().name())));
        list.append(row.root());
        return row;
    }

    private void show(TemplateView row, Lane lane) {
        boolean active = lane.equals(workspace.selection().lane());
        row.root().setPixels("height", TimelineGeometry.heightOf(lane));
        row.root().getStyle().setProperty("--colour", lane.colour().css());
        showPlaceInTree(row, lane);
        row.root().toggleAttribute("data-active", active);
        row.root().toggleAttribute("data-hidden", lane.isHidden());
        row.get("label").setText(lane.name());
        row.get("name")
                .setAttribute(
                        "title",
                        lane.name()
                                + (lane.isDependent()
                                        ? ", depends on " + lane.track().parent()
                                        : ""));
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

    private void showPlaceInTree(TemplateView row, Lane lane) {
        TrackTree tree = workspace.laneLayout().tree();
        boolean folded = workspace.isFolded(lane.name());
        row.root().getStyle().setProperty("--depth", Integer.toString(tree.depth(lane.name())));
        row.get("fold").setHidden(tree.branch(lane.name()).size() < 2);
        row.get("fold").setState("aria-expanded", !folded);
        row.get("fold").setAttribute("aria-label", "Tracks under " + lane.name());
        Lane parent = workspace.laneLayout().lane(lane.track().parent());
        boolean sameSpeaker = parent != null
                && parent.track().participant().equals(lane.track().participant());
        List<String> facts = new ArrayList<>(List.of(
                sameSpeaker ? "" : lane.track().participant(), lane.track().lang()));
        facts.removeIf(fact -> fact.isEmpty() || fact.equals(lane.name()));
        row.get("facts").setText(String.join(" · ", facts));
        row.get("name").setAttribute("aria-label", lane.name());
        row.get("name").setAttribute("aria-description", String.join(", ", facts));
    }

    private Menu menu(Lane lane) {
        TrackActions actions = new TrackActions(workspace, lane);
        TrackTree tree = workspace.laneLayout().tree();
        return new Menu()
                .item("Name and settings…", "", true, () -> TrackDialog.change(workspace, lane))
                .item("Move up", "", !tree.moved(lane.name(), -1).isEmpty(), () -> actions.move(-1))
                .item("Move down", "", !tree.moved(lane.name(), 1).isEmpty(), () -> actions.move(1))
                .item("Select its clips", "", !lane.isHidden(), actions::selectClips)
                .separator()
                .item(
                        "Add a translation track",
                        "",
                        true,
                        () -> actions.addTranslation(commands.get("type-in-list")::run))
                .item("Split into words", "", !lane.clips().isEmpty(), actions::splitIntoWords)
                .item(commands.get("add-track"))
                .separator()
                .item(
                        "Delete track",
                        "",
                        tree.tracks().size() > 1 || !lane.clips().isEmpty(),
                        actions::delete);
    }
}
