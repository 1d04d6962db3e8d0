package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.SplitJoinEdits;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.EditorSelection;
import dev.anxstudio.client.studio.session.Segmenter;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.TrackDialog;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The commands that change clips and tracks. */
final class EditCommands {
    /** The length of a new clip that may lie anywhere in its parent. */
    private static final double CHILD_SECONDS = 0.5;

    private final Workspace workspace;
    private final EditorSelection selection;
    private final Runnable editText;

    /** The ends that new clips were given for want of a mark, by the clips' keys. The next new clip may move them. */
    private final Map<String, Double> guessedEnds = new HashMap<>();

    /** {@code editText} puts the caret in the selected clip's text. */
    EditCommands(Workspace workspace, Runnable editText) {
        this.workspace = workspace;
        this.selection = workspace.selection();
        this.editText = editText;
    }

    void addTo(Commands commands) {
        BooleanSupplier editable = workspace::isEditable;
        BooleanSupplier selected = () -> workspace.isEditable() && !selection.isEmpty();
        Replica replica = workspace.stored().replica();
        commands.group("Edit");
        commands.add("enter", "Make a clip, or edit its text", this::enter)
                .keys("Enter")
                .when(editable);
        commands.add("new-clip", "New clip", this::newClip).keys("N").when(editable);
        addSegmenting(commands);
        commands.add("split", "Split at the playhead", this::split).keys("S").when(editable);
        commands.add("merge", "Merge", this::merge)
                .keys("M")
                .when(() -> editable.getAsBoolean() && mergeable().size() > 1);
        commands.add("delete", "Delete", this::delete)
                .keys("Delete", "Backspace")
                .when(selected);
        new Clipboard(workspace).addTo(commands);
        commands.add("undo", "Undo", workspace.segmenter()::undo)
                .anywhere("Ctrl+Z")
                .when(() -> workspace.isEditable()
                        && (workspace.canUndo() || workspace.segmenter().isOpen()))
                .describedBy(() -> Objects.toString(replica.undoLabel(), ""));
        commands.add("redo", "Redo", workspace::redo)
                .anywhere("Ctrl+Shift+Z", "Ctrl+Y")
                .when(() -> workspace.isEditable() && replica.canRedo())
                .describedBy(() -> Objects.toString(replica.redoLabel(), ""));
        commands.add("add-track", "Add a track…", () -> TrackDialog.add(workspace))
                .keys("T")
                .when(editable);
        commands.add("fix-overlaps", "Trim overlapping clips, and move nested ones to a new track", this::fixOverlaps)
                .when(editable);

        commands.group("Retime");
        commands.add("trim-start", "Start the clip at the playhead", () -> trim(true))
                .keys("[")
                .when(selected);
        commands.add("trim-end", "End the clip at the playhead", () -> trim(false))
                .keys("]")
                .when(selected);
        commands.add("nudge-back", "One frame earlier", () -> nudge(-1))
                .keys(",")
                .when(selected);
        commands.add("nudge-forward", "One frame later", () -> nudge(1))
                .keys(".")
                .when(selected);
        commands.add("move-up", "To the track above", () -> workspace.moveSelection(0, -1))
                .keys("Alt+↑")
                .when(selected);
        commands.add("move-down", "To the track below", () -> workspace.moveSelection(0, 1))
                .keys("Alt+↓")
                .when(selected);
        commands.add("shift", "Shift in time…", this::shift)
                .keys("Shift+S")
                .when(() ->
                        workspace.isEditable() && !workspace.document().clips().isEmpty());
        commands.add("snap", "Snap while dragging", workspace::toggleSnapping)
                .pressedWhen(workspace::isSnapping)
                .describedBy(() -> "hold Alt to drag freely");
    }

    private void addSegmenting(Commands commands) {
        Segmenter segmenter = workspace.segmenter();
        commands.add("boundary", "Mark a boundary while listening", () -> segmenter.press(true))
                .keys("B")
                .when(workspace::isEditable);
        commands.add("last-boundary", "End the open segment", () -> segmenter.press(false))
                .keys("Shift+B")
                .when(() -> workspace.isEditable() && segmenter.isOpen());
    }

    private double playhead() {
        return workspace.transport().position();
    }

    private void enter() {
        PlacedClip clip =
                Optional.ofNullable(selection.latest()).orElse(selection.lane().at(playhead()));
        if (clip == null || marked() != null) {
            newClip();
        } else {
            selection.select(List.of(clip.key()));
            editText.run();
        }
    }

    /** Between the marks; with only one of them, between it and the playhead. Both at one instant are a point. */
    private @Nullable TimeRange marked() {
        if (Math.abs(selection.out() - selection.in()) < TimingEdits.MIN_LENGTH) {
            return new TimeRange(selection.in(), selection.in());
        }
        double start = Double.isNaN(selection.in()) ? playhead() : selection.in();
        double end = Double.isNaN(selection.out()) ? playhead() : selection.out();
        return end - start >= TimingEdits.MIN_LENGTH ? new TimeRange(start, end) : null;
    }

    /** Ends the clip under the playhead there, if its end was only a guess. */
    private boolean makeRoom() {
        PlacedClip under = selection.lane().at(playhead());
        boolean guessed = under != null
                && Double.valueOf(under.end()).equals(guessedEnds.get(under.key()))
                && SplitJoinEdits.canSplit(under, playhead());
        if (under != null && guessed) {
            workspace.trim(under, false, playhead());
        }
        return guessed;
    }

    private void newClip() {
        boolean guessing = marked() == null && !selection.lane().isDependent();
        boolean trimmed = guessing && makeRoom();
        Lane lane = selection.lane();
        TimeRange span = Optional.ofNullable(marked())
                .orElse(
                        lane.isDependent()
                                ? new TimeRange(playhead(), playhead() + CHILD_SECONDS)
                                : lane.room(
                                        playhead(),
                                        workspace.laneLayout().extent().end()));
        if (lane.isHidden()) {
            Toasts.tell("Every track is hidden. Show one, or add one.");
        } else if (span == null) {
            Toasts.tell(
                    "There is no room after the playhead on this track. Press S to split a clip, or T to add a track.");
        } else if (workspace.addClip(lane.name(), span)) {
            if (trimmed) {
                workspace.stored().replica().joinLastEdits();
            }
            if (guessing) {
                selection.clips().forEach(clip -> guessedEnds.put(clip.key(), clip.end()));
            }
            if (guessing && span.start() - playhead() > TimingEdits.MIN_LENGTH) {
                Toasts.tell("There is a clip at the playhead, so the new one is in the next gap.");
            }
            workspace.viewport().reveal(span.start());
            editText.run();
        }
    }

    /** Splits the selected clips that lie under the playhead, else the active track's. */
    private void split() {
        double time = playhead();
        List<PlacedClip> clips = selection.clips();
        clips.removeIf(clip -> !SplitJoinEdits.canSplit(clip, time));
        PlacedClip under = selection.lane().at(time);
        if (clips.isEmpty() && under != null && SplitJoinEdits.canSplit(under, time)) {
            clips.add(under);
        }
        if (clips.isEmpty()) {
            Toasts.tell("Put the playhead inside a clip to split it there.");
            return;
        }
        List<String> halves = new ArrayList<>();
        workspace.edit("Split", edit -> halves.addAll(SplitJoinEdits.split(edit, workspace.laneLayout(), clips, time)));
        selection.select(halves);
    }

    /** The selected clips if they share a track; for a single one, it and the next. */
    private List<PlacedClip> mergeable() {
        List<PlacedClip> clips = selection.clips();
        Lane lane = clips.isEmpty()
                ? null
                : workspace.laneLayout().lane(clips.get(0).clip().track());
        if (lane == null || !clips.stream().allMatch(clip -> clip.clip().track().equals(lane.name()))) {
            return List.of();
        }
        PlacedClip next = clips.size() == 1 ? lane.neighbour(clips.get(0), 1) : null;
        return next == null ? clips : List.of(clips.get(0), next);
    }

    private void merge() {
        List<PlacedClip> clips = mergeable();
        workspace.edit("Merge", edit -> SplitJoinEdits.merge(edit, clips));
    }

    private void delete() {
        List<String> keys = new ArrayList<>(selection.keys());
        workspace.edit("Delete " + Wording.count(keys.size(), "clip"), edit -> keys.forEach(edit::removeClip));
    }

    private void trim(boolean start) {
        PlacedClip clip = selection.latest();
        if (clip != null && (start ? playhead() < clip.end() : playhead() > clip.start())) {
            workspace.trim(clip, start, playhead());
        }
    }

    private void nudge(int direction) {
        double start = selection.clips().get(0).start();
        workspace.moveSelection(workspace.media().step(start, direction) - start, 0);
    }

    private void shift() {
        List<PlacedClip> clips = new RelatedTiming(workspace.laneLayout()).movers(selection.clips());
        if (clips.isEmpty()) {
            workspace.laneLayout().lanes().forEach(lane -> clips.addAll(lane.clips()));
            clips.sort(Comparator.comparingDouble(PlacedClip::start));
        }
        String title = selection.isEmpty() ? "Shift all clips" : "Shift " + Wording.count(clips.size(), "clip");
        Project base = workspace.project();
        LaneLayout layout = workspace.laneLayout();
        Dialog.prompt(title, "Shift by", "", "In seconds, or as m:s. A minus sign moves them earlier: -1.5", typed -> {
            double seconds = TimeDisplay.parseOffset(typed);
            if (TimingEdits.allowedShift(layout, clips, seconds) > seconds + Seconds.TOLERANCE) {
                throw InputException.malformed(Location.NONE, "the first clip would start before the recording");
            }
            workspace.apply(base, title, edit -> TimingEdits.move(edit, layout, clips, seconds, 0));
        });
    }

    private void fixOverlaps() {
        workspace.edit("Fix overlaps", edit -> TimingEdits.fixOverlaps(edit, workspace.laneLayout()));
    }
}
