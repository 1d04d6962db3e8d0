package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Segmenting by ear: each press of a key ends a clip and starts the next. The open segment is not in the project until it
 * ends. It lies on whichever track is active, and gives way to the clips that are there.
 */
public final class Segmenter {
    private static final String REACTION = "reaction-ms";
    private static final String USUAL_REACTION_MS = "200";

    private final Workspace workspace;
    private final WorkspaceHost host;
    private final Signal changed = new Signal();
    private final List<Press> presses = new ArrayList<>();

    /** Where the open segment starts; NaN if none is open. */
    private double start = Double.NaN;

    /**
     * What undo needs to know of a press.
     *
     * @param clip the key of the clip that it made; empty if it only opened a segment
     * @param undoLabel that of the project's last edit, after the press
     */
    private record Press(
            double startBefore, String clip, @Nullable String undoLabel) {}

    Segmenter(Workspace workspace, WorkspaceHost host) {
        this.workspace = workspace;
        this.host = host;
    }

    /** Fires when a segment opens or closes. */
    public Signal changed() {
        return changed;
    }

    public boolean isOpen() {
        return !Double.isNaN(start);
    }

    /** How long after hearing a boundary the user presses the key. */
    public int reactionMs() {
        return Integer.parseInt(host.preference(REACTION, USUAL_REACTION_MS));
    }

    public void setReactionMs(int milliseconds) {
        host.setPreference(REACTION, Integer.toString(milliseconds));
    }

    /** What the open segment would be if it ended at the playhead; null if none is open. */
    public @Nullable TimeRange open() {
        return isOpen() ? free(workspace.transport().position()) : null;
    }

    /** Ends the open segment, if there is one, and opens the next if {@code goOn}. */
    public void press(boolean goOn) {
        Lane lane = workspace.selection().lane();
        if (lane.isDependent() || lane.isHidden()) {
            refuse("choose a track that is shown and has no parent");
            return;
        }
        Transport transport = workspace.transport();
        TimeRange extent = workspace.laneLayout().extent();
        double time = extent.clamp(
                heardAt(transport.position(), transport.isPlaying() ? transport.speed() : 0, reactionMs()));
        String made = "";
        if (isOpen() && time - start >= TimingEdits.MIN_LENGTH) {
            TimeRange span = free(time);
            if (span.length() < TimingEdits.MIN_LENGTH) {
                refuse("this track has a clip there already");
            } else if (workspace.addClip(lane.name(), span)) {
                made = workspace.selection().clips().get(0).key();
            }
        }
        presses.add(new Press(start, made, undoLabel()));
        openAt(goOn && time < extent.end() ? time : Double.NaN);
    }

    /** Drops the open segment. The clips that were made stay. */
    public void cancel() {
        presses.clear();
        openAt(Double.NaN);
    }

    /** Undoes the last edit or press. The segment that a press had ended is then open again. */
    public void undo() {
        Press last = presses.isEmpty() ? null : presses.get(presses.size() - 1);
        boolean undone = last != null && last.clip.isEmpty() && Objects.equals(last.undoLabel, undoLabel());
        if (!undone) {
            boolean there = last != null && exists(last.clip);
            workspace.undo();
            undone = last != null && there && !exists(last.clip);
        }
        if (undone) {
            openAt(presses.remove(presses.size() - 1).startBefore);
        }
    }

    /** Where the playhead was one reaction time ago. */
    static double heardAt(double position, double speed, int reactionMs) {
        return position - speed * reactionMs / 1000;
    }

    /** The first stretch between the start and a time that no clip of the active track covers. */
    private TimeRange free(double time) {
        double from = start;
        double to = Math.max(start, time);
        for (PlacedClip clip : workspace.selection().lane().within(new TimeRange(from, to))) {
            if (clip.start() < from + TimingEdits.MIN_LENGTH) {
                from = Math.max(from, clip.end());
            } else {
                to = Math.min(to, clip.start());
            }
        }
        return new TimeRange(from, Math.max(from, to));
    }

    private void openAt(double time) {
        start = time;
        changed.fire();
    }

    private boolean exists(String key) {
        return workspace.laneLayout().clip(key) != null;
    }

    private @Nullable String undoLabel() {
        return workspace.stored().replica().undoLabel();
    }

    private void refuse(String reason) {
        host.reportFailure("No segment was made", InputException.unsupported(Location.NONE, reason));
    }
}
