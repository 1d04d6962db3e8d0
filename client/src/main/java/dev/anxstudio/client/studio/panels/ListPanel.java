package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.text.TextFolding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The clips as a list, for transcribing: type, press Enter, and the next clip plays. It also finds and replaces. */
public final class ListPanel {
    /** Where tracks depend on others, the choice of all tracks. No track has this name. */
    private static final String ALL = "\n";

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("list-panel");
    private final ListRows rows;

    /** The track that is listed alone; empty if all are. */
    private String listedTrack = "";

    public ListPanel(Workspace workspace) {
        this.workspace = workspace;
        rows = new ListRows(workspace, view.get("scroller"), view.get("rows"));
        bindRows(view.get("rows"));
        bindSearch();
        view.get("track").on("change", event -> refresh());
        view.get("loop")
                .on(
                        "change",
                        event -> workspace
                                .transport()
                                .setLooping(view.get("loop").isChecked()));
        view.get("begin")
                .onClick(() -> addAfter(
                        workspace.selection().lane(), workspace.transport().position()));
        workspace.changed().listen(this::refresh);
        workspace.selection().changed().listen(this::followSelection);
        workspace.transport().moved().listen(rows::showPlayhead);
        workspace
                .transport()
                .changed()
                .listen(() -> view.get("loop").setChecked(workspace.transport().isLooping()));
    }

    public Html root() {
        return view.root();
    }

    /** Catches up after the panel was out of view. */
    public void shown() {
        refresh();
        followSelection();
    }

    /** Puts the caret in the selected clip's row, and lifts any filter that hides it. */
    public void focusText() {
        PlacedClip clip = workspace.selection().latest();
        if (clip != null && rows.indexOf(clip.key()) < 0) {
            view.get("find").setValue("");
            view.get("track").setValue("");
            refresh();
        }
        Html text = clip == null ? null : rows.reveal(clip.key());
        if (text != null) {
            TextFields.focusEnd(text);
        }
    }

    public void focusSearch(boolean replacing) {
        if (replacing && view.get("replacing").isHidden()) {
            view.get("show-replace").click();
        }
        view.get("find").focus();
        view.get("find").select();
    }

    private void bindRows(Html list) {
        list.on("input", event -> {
            Html text = Html.targetOf(event);
            String key = rows.keyOf(text);
            workspace.type(
                    "Type", edit -> edit.changeClip(workspace.laneLayout().withText(edit.clip(key), text.getValue())));
        });
        list.on("focusin", event -> {
            PlacedClip clip = workspace.laneLayout().clip(rows.keyOf(Html.targetOf(event)));
            if (clip != null && !clip.equals(workspace.selection().only())) {
                workspace.goTo(clip);
            }
        });
        list.on("click", event -> {
            if (Html.targetOf(event).closest("button") != null) {
                focusText();
                workspace.transport().playSelection();
            }
        });
        list.on("keydown", this::navigate);
    }

    private void bindSearch() {
        Form.disclose(view.get("show-replace"), view.get("replacing"));
        view.get("find").on("input", event -> refresh());
        view.get("find").<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter") && !rows.clips().isEmpty()) {
                int step = event.isShiftKey() ? -1 : 1;
                goTo(Math.floorMod(
                        Math.max(selectedIndex() + step, -1), rows.clips().size()));
            }
        });
        view.get("match-case").onClick(() -> {
            view.get("match-case").setState("aria-pressed", !search().isExact());
            refresh();
        });
        view.get("replace").onClick(this::replaceOne);
        view.get("replace-all").onClick(() -> replace(rows.clips()));
    }

    private void navigate(KeyboardEvent event) {
        Html text = Html.targetOf(event);
        int index = rows.indexOf(rows.keyOf(text));
        String chord = Commands.chord(event);
        boolean last = index == rows.clips().size() - 1;
        PlacedClip clip = workspace.laneLayout().clip(rows.keyOf(text));
        boolean adding = search().query().isEmpty() && workspace.isEditable();
        PlacedClip parent = clip == null ? null : workspace.laneLayout().parentOf(clip);
        if (chord.equals("Enter")
                && adding
                && parent != null
                && workspace.selection().lane().track().relation() == Relation.ASSOCIATION) {
            typeUnder(workspace.laneLayout().laneOf(parent).neighbour(parent, 1));
        } else if (chord.equals("Enter") && last) {
            if (clip != null && adding) {
                addAfter(workspace.selection().lane(), clip.end());
            }
        } else if (chord.equals("Enter")) {
            goTo(index + 1);
            startTyping();
        } else if (chord.equals("↓")
                && !last
                && text.getSelectionStart() == text.getValue().length()) {
            goTo(index + 1);
            focusText();
        } else if (chord.equals("↑") && index > 0 && (text.getSelectionEnd() == 0 || isOneLine(text))) {
            goTo(index - 1);
            focusText();
        } else {
            return;
        }
        event.preventDefault();
        event.stopPropagation();
    }

    private static boolean isOneLine(Html text) {
        return text.getSelectionEnd() == text.getValue().length()
                && !text.getValue().contains("\n");
    }

    private void goTo(int index) {
        PlacedClip clip = workspace.laneLayout().clip(rows.clips().get(index).key());
        if (clip != null) {
            workspace.goTo(clip);
        }
    }

    /** Goes to a clip's child on the active track, which is made if there is none. */
    private void typeUnder(@Nullable PlacedClip parent) {
        if (parent == null) {
            Toasts.tell("That was the last clip of "
                    + workspace.selection().lane().track().parent() + ".");
        } else if (addForTyping(workspace.selection().lane(), parent.span())) {
            workspace.transport().seek(parent.start());
            startTyping();
        }
    }

    private void addAfter(Lane lane, double time) {
        Lane parents = workspace.laneLayout().lane(lane.track().parent());
        if (parents != null) {
            PlacedClip parent = parents.at(time);
            boolean free = parent != null && lane.childrenOf(parent).isEmpty();
            typeUnder(free ? parent : parents.after(time));
            return;
        }
        TimeRange room = lane.room(time, workspace.laneLayout().extent().end());
        if (room == null) {
            Toasts.tell("That was the last clip: the recording ends here.");
        } else {
            addForTyping(lane, room);
            workspace.transport().seek(room.start());
            startTyping();
        }
    }

    private boolean addForTyping(Lane lane, TimeRange span) {
        workspace.untypedClip().drop();
        int before = workspace.document().clips().size();
        boolean selected = workspace.addClip(lane.name(), span);
        if (workspace.document().clips().size() > before) {
            workspace.untypedClip().expectText();
        }
        return selected;
    }

    private void startTyping() {
        focusText();
        if (view.get("autoplay").isChecked()) {
            workspace.transport().playSelection();
        }
    }

    /** Replaces in the selected clip and goes to the next match; without a selected match, only goes to the first. */
    private void replaceOne() {
        int index = selectedIndex();
        if (index >= 0) {
            String next = rows.clips().get((index + 1) % rows.clips().size()).key();
            replace(List.of(rows.clips().get(index)));
            index = rows.indexOf(next);
        }
        if (!rows.clips().isEmpty()) {
            goTo(Math.max(0, index));
        }
    }

    private void replace(List<Clip> clips) {
        FindReplace search = search();
        String replacement = view.get("replacement").getValue();
        int matches = clips.stream().mapToInt(search::count).sum();
        workspace.edit("Replace", edit -> clips.forEach(clip -> edit.changeClip(search.replace(clip, replacement))));
        view.get("count").setText("Replaced " + Wording.count(matches, "match"));
    }

    private int selectedIndex() {
        PlacedClip clip = workspace.selection().only();
        return clip == null ? -1 : rows.indexOf(clip.key());
    }

    private FindReplace search() {
        return new FindReplace(
                view.get("find").getValue(),
                view.get("match-case").attribute("aria-pressed").equals("true"),
                new TextFolding(Unicode::decomposedLowerCase));
    }

    /** Interleaved, the rows of dependent tracks cannot be read: there the list follows the active track, or searches all. */
    private String chosenTrack() {
        String chosen = view.get("track").getValue();
        if (chosen.isEmpty()
                && !workspace.laneLayout().tree().isFlat()
                && search().query().isEmpty()) {
            return workspace.selection().lane().name();
        }
        return chosen.equals(ALL) ? "" : chosen;
    }

    private void followSelection() {
        if (!view.root().isHidden()) {
            if (!chosenTrack().equals(listedTrack)) {
                refresh();
            }
            PlacedClip clip = workspace.selection().latest();
            if (clip == null || rows.reveal(clip.key()) == null) {
                rows.show(rows.clips());
            }
        }
    }

    /** The clips of these tracks that the search finds, and the one being typed in. */
    private List<Clip> listed(Set<String> tracks) {
        FindReplace search = search();
        if (search.query().isEmpty()
                && tracks.size() == workspace.laneLayout().lanes().size()) {
            return workspace.document().clips();
        }
        String typing = rows.keyOf(Html.focused());
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : workspace.document().clips()) {
            if (tracks.contains(clip.track())
                    && (search.matches(clip) || clip.key().equals(typing))) {
                clips.add(clip);
            }
        }
        return clips;
    }

    private void refresh() {
        if (view.root().isHidden()) {
            return;
        }
        List<String> visible = new ArrayList<>();
        workspace.laneLayout().unhiddenLanes().forEach(lane -> visible.add(lane.name()));
        Map<String, String> tracks = new LinkedHashMap<>();
        boolean flat = workspace.laneLayout().tree().isFlat();
        tracks.put("", "Active track");
        tracks.put(flat ? "" : ALL, "All tracks");
        visible.forEach(name -> tracks.put(name, name));
        TemplateView.setOptions(view.get("track"), tracks);
        listedTrack = chosenTrack();
        List<Clip> clips = listed(listedTrack.isEmpty() ? new HashSet<>(visible) : Set.of(listedTrack));
        boolean searching = !search().query().isEmpty();
        view.get("none").setHidden(!clips.isEmpty());
        view.get("scroller").setHidden(clips.isEmpty());
        view.get("none-title").setText(searching ? "No clip has this text" : "No clips yet");
        view.get("none-text")
                .setText(searching ? "" : "Listen, type, and press Enter to go on to the next few seconds.");
        view.get("begin").setHidden(searching || !workspace.isEditable());
        boolean replaceable = searching && !clips.isEmpty() && workspace.isEditable();
        view.get("replace").setDisabled(!replaceable);
        view.get("replace-all").setDisabled(!replaceable);
        view.get("count").setText(Wording.count(clips.size(), "clip") + (searching ? " found" : ""));
        rows.show(clips);
    }
}
