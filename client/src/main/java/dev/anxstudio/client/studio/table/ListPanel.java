package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** The transcript as a table: which rows it lists, and how the selection and the focus follow each other. */
public final class ListPanel {
    /** The choice of all tracks. No track has this name. */
    private static final String ALL = "\n";

    private final Workspace workspace;
    private final Runnable showTab;
    private final TemplateView view = new TemplateView("list-panel");
    private final List<TableAddition> additions = new ArrayList<>();
    private final FindBar find;
    private final ListRows rows;
    private final Transcription transcription;
    private final TableKeys keys;
    private Set<String> listedTracks = Set.of();
    private FilteredClips listedClips = new FilteredClips(clip -> false);

    /** Names the project that the rows show: the selection tells of an edit before the workspace does. */
    private @Nullable LaneLayout listedLayout;

    /** {@code showTab} brings the panel into view. */
    public ListPanel(Workspace workspace, Runnable showTab) {
        this.workspace = workspace;
        this.showTab = showTab;
        find = new FindBar(workspace, view, this::redraw);
        rows = new ListRows(workspace, view, find::search, additions);
        transcription = new Transcription(workspace, this::startTyping);
        keys = new TableKeys(workspace, this, rows, transcription);
        view.get("rows").on("focusin", event -> followFocus());
        view.get("rows").on("focusout", event -> Window.setTimeout(transcription::settle, 0));
        view.get("rows").on("click", event -> click(Html.targetOf(event)));
        view.get("rows").on("keydown", keys::press);
        view.get("track").on("change", event -> redraw());
        Html loop = view.get("loop");
        loop.on("change", event -> workspace.transport().setLooping(loop.isChecked()));
        view.get("begin").onClick(this::transcribe);
        workspace.changed().listen(this::redraw);
        workspace.selection().changed().listen(this::followSelection);
        workspace.transport().moved().listen(rows::showPlayhead);
        workspace
                .transport()
                .changed()
                .listen(() -> loop.setChecked(workspace.transport().isLooping()));
    }

    public Html root() {
        return view.root();
    }

    public void add(TableAddition addition) {
        additions.add(addition);
        view.get("strips").append(addition.strip());
    }

    public void addCommands(Commands commands) {
        keys.addTo(commands);
        Runnable hint = () -> view.get("hint").setText(TableKeys.hint(commands));
        commands.rebound().listen(hint);
        hint.run();
    }

    /** Catches up after the panel was out of view. */
    public void shown() {
        redraw();
        followSelection();
    }

    /** Shows the table, selects a clip, puts the caret in its text and plays it. */
    public void goTo(String key) {
        PlacedClip clip = workspace.laneLayout().clip(key);
        if (clip != null) {
            workspace.goTo(clip);
            startTyping();
        }
    }

    /** Puts the caret in the selected clip's cell, and lifts any filter that hides it. */
    public void focusText() {
        showTab.run();
        PlacedClip clip = workspace.selection().latest();
        if (clip == null) {
            return;
        }
        // A clip that has lost its parent has a row only where its own track is listed.
        for (String track : List.of("", clip.clip().track())) {
            if (fieldOf(clip) == null) {
                view.get("track").setValue(track);
                find.clear();
            }
        }
        CellField field = fieldOf(clip);
        if (field != null) {
            TextFields.focusEnd(field.text());
        }
    }

    /** Removes the clip that was opened for typing if it is empty, and else ends it as far as it was heard. */
    public void finishTyping() {
        workspace.untypedClip().drop();
        transcription.finish();
    }

    public void focusSearch(boolean replacing) {
        showTab.run();
        find.focus(replacing);
    }

    /** Lists the rows anew. */
    public void redraw() {
        if (view.root().isHidden()) {
            return;
        }
        listedLayout = workspace.laneLayout();
        offerTracks();
        TableColumns columns = new TableColumns(listedLayout, chosenLanes());
        ChunkedList<Clip> matching = find.matchingRows(columns, chosenLane() == null);
        ChunkedList<Clip> clips = matching == null ? clipsOf(columns.lanes()) : matching;
        boolean searching = find.isSearching();
        view.get("none").setHidden(!clips.isEmpty());
        view.get("table").setHidden(clips.isEmpty());
        view.get("none-title").setText(searching ? "No clip has this text" : "No clips yet");
        view.get("none-text").setHidden(searching);
        view.get("begin").setHidden(searching || !workspace.isEditable());
        view.get("count")
                .setText(
                        searching
                                ? Wording.count(find.foundCount(), "clip") + " found"
                                : Wording.count(clips.size(), "clip"));
        showHeadings(columns);
        additions.forEach(addition -> addition.listed(columns.lanes(), clips));
        rows.show(columns, clips);
    }

    /** Types in the selected clip; without one, in the next from the playhead on, or else in a new one there. */
    void transcribe() {
        showTab.run();
        Lane lane =
                Objects.requireNonNullElse(chosenLane(), workspace.selection().lane());
        double playhead = workspace.transport().position();
        PlacedClip clip = workspace.selection().latest();
        if (clip == null || !clip.clip().track().equals(lane.name())) {
            clip = lane.at(playhead) == null ? lane.after(playhead) : lane.at(playhead);
        }
        if (clip != null) {
            goTo(clip.key());
        } else if (workspace.isEditable()) {
            transcription.begin(lane, playhead);
        }
    }

    boolean isSearching() {
        return find.isSearching();
    }

    void autoplay() {
        if (view.get("autoplay").isChecked()) {
            workspace.transport().playSelection();
        }
    }

    private void startTyping() {
        focusText();
        autoplay();
    }

    private @Nullable CellField fieldOf(PlacedClip clip) {
        for (CellField field : rows.reveal(rows.columns().rowOf(clip).key())) {
            if (field.cell().clip() != null && field.cell().anchor().key().equals(clip.key())) {
                return field;
            }
        }
        return null;
    }

    private void click(Html target) {
        PlacedClip row = workspace.laneLayout().clip(ListRows.keyOf(target));
        if (row != null && target.matches(".list-when")) {
            workspace.goTo(row);
            focusText();
            workspace.transport().playSelection();
        } else if (row != null && target.matches(".list-speaker") && workspace.isEditable()) {
            Menu menu = new Menu();
            for (Lane lane : SpeakerChange.choices(workspace.laneLayout(), row)) {
                menu.choice(lane.name(), lane.name().equals(row.clip().track()), () -> keys.giveTo(row, lane));
            }
            menu.showUnder(target);
        }
    }

    /** The playhead moves only with the row, so that what plays goes on while Tab crosses the columns. */
    private void followFocus() {
        CellField field = rows.focusedField();
        PlacedClip selected = workspace.selection().only();
        if (field == null || field.cell().anchor().equals(selected)) {
            return;
        }
        PlacedClip clip = field.cell().anchor();
        if (selected != null && rows.columns().rowOf(selected).key().equals(ListRows.focusedRow())) {
            workspace.selection().select(List.of(clip.key()));
        } else {
            workspace.goTo(clip);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each edit makes a new layout.
    private void followSelection() {
        if (view.root().isHidden()) {
            return;
        }
        if (listedLayout != workspace.laneLayout()
                || !chosenLanes().equals(rows.columns().lanes())) {
            redraw();
        } else {
            rows.redraw();
        }
        PlacedClip clip = workspace.selection().latest();
        if (clip != null) {
            rows.reveal(rows.columns().rowOf(clip).key());
        }
    }

    private @Nullable Lane chosenLane() {
        return workspace.laneLayout().lane(view.get("track").getValue());
    }

    private List<Lane> chosenLanes() {
        Lane chosen = chosenLane();
        if (chosen != null) {
            return List.of(chosen);
        }
        return view.get("track").getValue().equals(ALL) || find.isSearching()
                ? TableColumns.topLanes(workspace.laneLayout())
                : TableColumns.lanesLike(
                        workspace.laneLayout(), workspace.selection().lane());
    }

    private ChunkedList<Clip> clipsOf(List<Lane> lanes) {
        Set<String> names = new HashSet<>();
        lanes.forEach(lane -> names.add(lane.name()));
        if (!names.equals(listedTracks)) {
            listedTracks = names;
            listedClips = new FilteredClips(clip -> names.contains(clip.track()));
        }
        return listedClips.in(workspace.project());
    }

    private void offerTracks() {
        Map<String, String> tracks = new LinkedHashMap<>();
        tracks.put("", "Similar tracks");
        tracks.put(ALL, "All tracks");
        workspace.laneLayout().unhiddenLanes().forEach(lane -> tracks.put(lane.name(), lane.name()));
        TemplateView.setOptions(view.get("track"), tracks);
    }

    private void showHeadings(TableColumns columns) {
        List<String> headings = new ArrayList<>(columns.roles());
        headings.set(0, columns.lanes().size() == 1 ? columns.lanes().get(0).name() : "Text");
        Html table = view.get("table");
        table.toggleAttribute("data-speakers", columns.lanes().size() > 1);
        table.toggleAttribute("data-columns", headings.size() > 1);
        if (!view.get("headings").attribute("data-names").equals(headings.toString())) {
            view.get("headings").setAttribute("data-names", headings.toString());
            Dialog.fill(view.get("headings"), headings);
        }
    }
}
