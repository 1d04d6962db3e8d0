package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.ChildEdits;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.SplitJoinEdits;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Command;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.edit.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.teavm.jso.dom.events.KeyboardEvent;

/** What a typist does from within a cell: move to another, and cut, split, join and reassign rows. */
final class TableKeys {
    private final Workspace workspace;
    private final ListPanel panel;
    private final ListRows rows;
    private final Transcription transcription;

    TableKeys(Workspace workspace, ListPanel panel, ListRows rows, Transcription transcription) {
        this.workspace = workspace;
        this.panel = panel;
        this.rows = rows;
        this.transcription = transcription;
    }

    /** The keys that a newcomer needs first, as they are bound now. */
    static String hint(Commands commands) {
        List<String> parts = new ArrayList<>(List.of("Enter next"));
        addHint(parts, commands.get("resume"), "pause");
        addHint(parts, commands.get("play-selection"), "replay");
        addHint(parts, commands.get("back-two"), "back 2 s");
        addHint(parts, commands.get("next-speaker"), "speaker");
        return String.join("  ·  ", parts);
    }

    void addTo(Commands commands) {
        commands.add("type-in-list", "Transcribe in the list", panel::transcribe)
                .keys("W");
        addForCell(commands, "end-and-begin", "End the clip here, start the next", field -> endAndBegin())
                .anywhere("Alt+Enter");
        addForCell(commands, "split-at-caret", "Split at the caret", this::split)
                .anywhere("Ctrl+Shift+Enter");
        addForCell(commands, "join", "Join with the previous", this::join).anywhere("Alt+Shift+Enter");
        addForCell(commands, "next-speaker", "Give to the next speaker", field -> nextSpeaker())
                .anywhere("F4", "Ctrl+Shift+Space");
        commands.add("translate", "Add a translation column", this::translate)
                .keys("Shift+T")
                .when(workspace::isEditable);
        commands.add("gloss", "Split into words, and gloss them", this::gloss)
                .keys("Shift+G")
                .when(workspace::isEditable);
    }

    void press(KeyboardEvent event) {
        CellField field = rows.focusedField();
        if (field == null) {
            return;
        }
        Html text = field.text();
        boolean atEnd = text.getSelectionStart() == text.getValue().length();
        boolean atTop = text.getSelectionEnd() == 0 || (atEnd && text.getClientHeight() < RowHeights.ONE_LINE);
        boolean taken = switch (Commands.chord(event)) {
            case "Enter" -> enter(field);
            case "Tab" -> tab(field);
            case "↓" -> atEnd && step(field, 1);
            case "↑" -> atTop && step(field, -1);
            default -> false;
        };
        if (taken) {
            event.preventDefault();
            event.stopPropagation();
        }
    }

    void giveTo(PlacedClip row, Lane lane) {
        workspace.edit("Change the speaker", edit -> {
            SpeakerChange.move(edit, workspace.laneLayout(), edit.clip(row.key()), lane);
        });
        workspace.selection().select(List.of(row.key()));
        transcription.dropUnlessTyped(row);
        if (rows.focusedField() == null) {
            panel.focusText();
        }
    }

    private static void addHint(List<String> parts, Command command, String what) {
        if (!command.typingKey().isEmpty()) {
            parts.add(command.typingKey() + " " + what);
        }
    }

    private Command addForCell(Commands commands, String id, String label, Consumer<CellField> action) {
        return commands.add(id, label, () -> action.accept(Objects.requireNonNull(rows.focusedField())))
                .when(() -> workspace.isEditable() && rows.focusedField() != null);
    }

    private PlacedClip row() {
        return Objects.requireNonNull(workspace.laneLayout().clip(ListRows.focusedRow()));
    }

    private boolean enter(CellField field) {
        PlacedClip row = row();
        Lane lane = workspace.laneLayout().laneOf(row);
        if (transcription.isOpen(row) && workspace.isEditable()) {
            transcription.endAndBegin(row);
        } else if (step(field, 1)) {
            panel.autoplay();
        } else if (!field.cell().role().equals(TableColumns.TEXT) || lane.isDependent()) {
            Toasts.tell("That was the last row.");
        } else if (workspace.isEditable() && !panel.isSearching()) {
            transcription.begin(lane, row.end());
        }
        return true;
    }

    /** From a row's last cell it goes on to the next row, and plays that. The browser does the rest. */
    private boolean tab(CellField field) {
        int next = rows.indexOf(ListRows.focusedRow()) + 1;
        List<CellField> fields = rows.reveal(ListRows.focusedRow());
        if (fields.indexOf(field) < fields.size() - 1 || next == rows.clips().size()) {
            return false;
        }
        panel.goTo(rows.clips().get(next).key());
        return true;
    }

    /** Goes to the next or the previous cell of the same role, or else to the text of the row there. */
    private boolean step(CellField field, int direction) {
        String role = field.cell().role();
        List<CellField> peers = withRole(rows.reveal(ListRows.focusedRow()), role);
        int index = peers.indexOf(field) + direction;
        if (index < 0 || index >= peers.size()) {
            int row = rows.indexOf(ListRows.focusedRow()) + direction;
            if (row < 0 || row >= rows.clips().size()) {
                return false;
            }
            peers = withRole(rows.reveal(rows.clips().get(row).key()), role);
            index = direction > 0 ? 0 : peers.size() - 1;
        }
        TextFields.focusEnd(peers.get(index).text());
        return true;
    }

    private static List<CellField> withRole(List<CellField> fields, String role) {
        List<CellField> peers = new ArrayList<>(fields);
        peers.removeIf(field -> !field.cell().role().equals(role));
        return peers.isEmpty() ? fields.subList(0, 1) : peers;
    }

    private void endAndBegin() {
        if (workspace.laneLayout().laneOf(row()).isDependent()) {
            Toasts.tell("This track's clips belong to another's. List that one to end its clips.");
        } else {
            transcription.endAndBegin(row());
        }
    }

    /** The time is the playhead's if that is inside the clip, and else in proportion to the text. */
    private void split(CellField field) {
        PlacedClip clip = field.cell().anchor();
        int caret = field.text().getSelectionStart();
        int length = field.text().getValue().length();
        double playhead = workspace.transport().position();
        boolean heard = SplitJoinEdits.canSplit(clip, playhead);
        double time = heard ? playhead : clip.start() + clip.span().length() * caret / Math.max(1, length);
        if (TableColumns.isAssociation(field.cell().lane())) {
            Toasts.tell("This cell has its parent's times. Put the caret in the parent's text to split both.");
        } else if (!SplitJoinEdits.canSplit(clip, time)) {
            Toasts.tell("Put the caret inside the text, or the playhead inside the clip, to split it there.");
        } else {
            List<String> half = new ArrayList<>();
            workspace.edit(
                    "Split",
                    edit -> half.add(SplitJoinEdits.splitAtCaret(edit, workspace.laneLayout(), clip, time, caret)));
            half.forEach(key -> focusAt(key, 0));
            if (!heard && field.cell().lane().track().relation() != Relation.SUBDIVISION) {
                Toasts.tell("The playhead was not inside the clip, so the time is a guess from the text.");
            }
        }
    }

    private void join(CellField field) {
        PlacedClip clip = TableColumns.isAssociation(field.cell().lane())
                ? row()
                : field.cell().anchor();
        PlacedClip previous = workspace.laneLayout().laneOf(clip).neighbour(clip, -1);
        if (previous == null || !previous.clip().parent().equals(clip.clip().parent())) {
            Toasts.tell("There is no clip before this one to join it with.");
            return;
        }
        // The caret leaves first, or the text of the field that vanishes would be offered for rescue.
        workspace.untypedClip().keep();
        focusAt(previous.key(), 0);
        workspace.edit("Merge", edit -> SplitJoinEdits.merge(edit, List.of(previous, clip)));
        focusAt(previous.key(), workspace.laneLayout().text(previous.clip()).length());
    }

    private void focusAt(String key, int caret) {
        workspace.selection().select(List.of(key));
        panel.focusText();
        CellField field = rows.focusedField();
        if (field != null) {
            field.text().setSelectionRange(caret, caret);
        }
    }

    private void nextSpeaker() {
        List<Lane> choices = SpeakerChange.choices(workspace.laneLayout(), row());
        if (choices.size() < 2) {
            Toasts.tell("Add a track for each speaker first: press Escape, then T.");
        } else {
            int own = choices.indexOf(workspace.laneLayout().laneOf(row()));
            giveTo(row(), choices.get((own + 1) % choices.size()));
        }
    }

    private void translate() {
        addForSpeakers(
                "Add translation tracks",
                (edit, lane) -> ChildEdits.addTranslation(edit, workspace.laneLayout(), lane, null));
    }

    private void gloss() {
        addForSpeakers(
                "Add words and glosses", (edit, lane) -> ChildEdits.addGlosses(edit, workspace.laneLayout(), lane));
    }

    /** Gives every speaker a dependent track, whose name {@code adder} returns, and goes to the first row's cell on it. */
    private void addForSpeakers(String label, BiFunction<Edit, Lane, String> adder) {
        panel.finishTyping();
        List<Lane> speakers = TableColumns.lanesLike(
                workspace.laneLayout(), workspace.selection().lane());
        List<String> added = new ArrayList<>();
        workspace.edit(label, edit -> speakers.forEach(lane -> added.add(adder.apply(edit, lane))));
        speakers.stream()
                .flatMap(lane -> lane.clips().stream().limit(1))
                .min(Comparator.comparingDouble(PlacedClip::start))
                .ifPresent(first -> panel.goTo(first.key()));
        rows.reveal(ListRows.focusedRow()).stream()
                .filter(field -> added.contains(field.cell().lane().name()))
                .findFirst()
                .ifPresent(field -> field.text().focus());
    }
}
