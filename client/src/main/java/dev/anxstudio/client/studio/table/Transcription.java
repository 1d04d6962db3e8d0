package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.text.Strings;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Transcribing where there are no clips yet. The clip being typed is open: it reaches to the next clip or the end of the
 * recording, until the typist ends it at the playhead or leaves it.
 */
final class Transcription {
    /** A playhead that is nearer than this to a clip's start has not been played on from there. */
    private static final double SHORTEST = 0.1;

    /** How far playing gets before this browser notes it again, in seconds. */
    private static final double NOTED_EVERY = 0.25;

    private final Workspace workspace;
    private final Runnable startTyping;
    private String open = "";

    /** The end that the open clip was given. Once that has been changed, the clip is no longer open. */
    private double openEnd;

    /** How far the open clip has been played. */
    private double heard;

    private double noted;
    private boolean wasPlaying;

    /** {@code startTyping} puts the caret in the selected clip. */
    Transcription(Workspace workspace, Runnable startTyping) {
        this.workspace = workspace;
        this.startTyping = startTyping;
        workspace.transport().moved().listen(() -> {
            double position = workspace.transport().position();
            // Playing has stopped by the time that the move to the clip's very end is told.
            boolean playedToEnd = wasPlaying && position == openEnd;
            wasPlaying = workspace.transport().isPlaying();
            if ((wasPlaying || playedToEnd) && ListRows.focusedRow().equals(open)) {
                heard = Math.max(heard, position);
                if (heard >= noted + NOTED_EVERY) {
                    note();
                }
            }
        });
        recall();
    }

    boolean isOpen(PlacedClip clip) {
        return clip.key().equals(open) && Math.abs(clip.end() - openEnd) < TimingEdits.MIN_LENGTH / 2;
    }

    /** Opens a clip in the first gap from a time on. On a dependent track, the clip at that time gets a child. */
    void begin(Lane lane, double time) {
        double limit = workspace.laneLayout().extent().end();
        TimeRange room = lane.room(time, limit);
        if (room == null) {
            Toasts.tell("That was the last clip: the recording ends here.");
            return;
        }
        PlacedClip next = lane.after(room.start());
        workspace.untypedClip().drop();
        if (workspace.addClip(lane.name(), new TimeRange(room.start(), next == null ? limit : next.start()))) {
            PlacedClip added = Objects.requireNonNull(workspace.selection().latest());
            open = lane.isDependent() ? "" : added.key();
            openEnd = added.end();
            heard = added.start();
            note();
            dropUnlessTyped(added);
            workspace.transport().seek(added.start());
            startTyping.run();
        }
    }

    /** Ends a clip at the playhead, and opens the next there. An open one with no text starts there instead. */
    void endAndBegin(PlacedClip clip) {
        Lane lane = workspace.laneLayout().laneOf(clip);
        PlacedClip next = lane.after(clip.start());
        double time = Math.min(workspace.transport().position(), next == null ? Double.MAX_VALUE : next.start());
        if (time < clip.start() + SHORTEST) {
            Toasts.tell("Play to where this clip ends, and then press the key again.");
        } else if (isOpen(clip) && isBlank(clip) && time < clip.end() - SHORTEST) {
            workspace.trim(clip, true, time);
            dropUnlessTyped(clip);
            startTyping.run();
        } else {
            if (Math.abs(time - clip.end()) >= TimingEdits.MIN_LENGTH) {
                workspace.trim(clip, false, time);
                dropUnlessTyped(clip);
            }
            close();
            if (next != null && next.start() - time < SHORTEST) {
                workspace.goTo(next);
                startTyping.run();
            } else {
                begin(workspace.laneLayout().laneOf(clip), Seconds.exact(time).toDouble());
            }
        }
    }

    /** Has the open clip go again if it stays empty. Any edit to it ends that, so this follows each. */
    void dropUnlessTyped(PlacedClip clip) {
        if (isOpen(clip) && isBlank(clip) && workspace.selection().keys().equals(Set.of(open))) {
            workspace.untypedClip().expectText();
        }
    }

    /** Ends the open clip as far as it was heard, once the typist has left its row. */
    void settle() {
        if (!ListRows.focusedRow().equals(open)) {
            finish();
        }
    }

    /** Ends the open clip as far as it was heard, if it has any text. */
    void finish() {
        PlacedClip clip = workspace.laneLayout().clip(open);
        if (clip != null && isOpen(clip) && !isBlank(clip) && workspace.isEditable()) {
            close();
            if (heard >= clip.start() + SHORTEST && heard < clip.end()) {
                workspace.trim(clip, false, heard);
            }
        }
    }

    private void close() {
        open = "";
        note();
    }

    /** A page can go without warning, so the next one must be able to end the clip. */
    private void note() {
        noted = heard;
        Preferences.set(preference(), open.isEmpty() ? "" : open + "\n" + openEnd + "\n" + heard);
    }

    private void recall() {
        List<String> fields = Strings.split(Preferences.get(preference(), ""), '\n');
        try {
            if (fields.size() == 3) {
                openEnd = Double.parseDouble(fields.get(1));
                heard = Double.parseDouble(fields.get(2));
                open = fields.get(0);
            }
        } catch (NumberFormatException damaged) {
            close();
        }
    }

    private String preference() {
        return "open-clip." + workspace.stored().id();
    }

    private boolean isBlank(PlacedClip clip) {
        return clip.clip().text().isEmpty()
                && workspace.laneLayout().lanes().stream()
                        .allMatch(lane ->
                                !lane.isDependent() || lane.childrenOf(clip).isEmpty());
    }
}
