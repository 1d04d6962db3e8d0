package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.EditorSelection;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.TimelineView;
import dev.anxstudio.client.studio.ui.Commands;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commands that choose clips, tracks and ranges. */
final class SelectCommands {
    private final Workspace workspace;
    private final EditorSelection selection;
    private final TimelineView timeline;

    SelectCommands(Workspace workspace, TimelineView timeline) {
        this.workspace = workspace;
        this.selection = workspace.selection();
        this.timeline = timeline;
    }

    void addTo(Commands commands) {
        commands.group("Select");
        commands.add("mark-in", "Mark in", this::markIn).keys("I");
        commands.add("mark-out", "Mark out", this::markOut).keys("O");
        commands.add("previous-clip", "Previous clip", () -> step(-1, false)).keys("↑");
        commands.add("next-clip", "Next clip", () -> step(1, false)).keys("↓");
        commands.add("add-previous", "Add the previous clip", () -> step(-1, true))
                .keys("Shift+↑");
        commands.add("add-next", "Add the next clip", () -> step(1, true)).keys("Shift+↓");
        commands.add("track-above", "Track above", () -> changeTrack(-1)).keys("PageUp");
        commands.add("track-below", "Track below", () -> changeTrack(1)).keys("PageDown");
        commands.add("select-all", "The track's clips; again for all", this::selectAll)
                .keys("Ctrl+A");
        commands.add("escape", "Leave a field, or select nothing", this::escape).anywhere("Escape");
    }

    private void markIn() {
        double time = workspace.transport().position();
        selection.mark(time, selection.out() > time ? selection.out() : Double.NaN);
    }

    private void markOut() {
        double time = workspace.transport().position();
        selection.mark(selection.in() <= time ? selection.in() : Double.NaN, time);
    }

    /** Goes on from the selected clip if the playhead is still at it, else from the playhead. */
    private void step(int direction, boolean adding) {
        Lane lane = selection.lane();
        PlacedClip current = selection.latest();
        double time = workspace.transport().position();
        PlacedClip next;
        if (current != null
                && current.clip().track().equals(lane.name())
                && (adding || current.span().clamp(time) == time)) {
            next = lane.neighbour(current, direction);
        } else if (direction > 0) {
            next = Optional.ofNullable(lane.at(time)).orElse(lane.after(time));
        } else {
            next = lane.upTo(time);
        }
        if (next == null) {
            return;
        }
        if (adding && current != null) {
            // Going back over the selection shrinks it.
            selection.toggle(selection.keys().contains(next.key()) ? current.key() : next.key());
            workspace.transport().seek(next.start());
        } else {
            workspace.goTo(next);
        }
        timeline.revealLane();
    }

    private void changeTrack(int step) {
        List<Lane> lanes = workspace.laneLayout().visibleLanes();
        int index = lanes.indexOf(selection.lane()) + step;
        if (index >= 0 && index < lanes.size()) {
            PlacedClip under = selection.marked() == null
                    ? lanes.get(index).at(workspace.transport().position())
                    : null;
            selection.select(under == null ? List.of() : List.of(under.key()));
            selection.activate(lanes.get(index).name());
            timeline.revealLane();
        }
    }

    private void selectAll() {
        Lane active = selection.lane();
        boolean again =
                active.clips().stream().allMatch(clip -> selection.keys().contains(clip.key()));
        List<String> keys = new ArrayList<>();
        for (Lane lane : again ? workspace.laneLayout().visibleLanes() : List.of(active)) {
            lane.clips().forEach(clip -> keys.add(clip.key()));
        }
        selection.select(keys);
        selection.activate(active.name());
    }

    private void escape() {
        if (Html.focused().matches("body, .surface")) {
            workspace.segmenter().cancel();
            selection.select(List.of());
            selection.mark(Double.NaN, Double.NaN);
        }
        timeline.focus();
        workspace.untypedClip().drop();
    }
}
