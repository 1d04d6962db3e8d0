package dev.anxstudio.client.studio.coding;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;

/** The coding pad, and the keyboard while it shows. */
public final class CodingMode {
    private static final int MAX_BUTTONS = 200;

    /** These only play, zoom or explain. Every other character is held back, so that a slip edits nothing. */
    private static final String HARMLESS_KEYS = " <>+-=?";

    private final Workspace workspace;
    private final Runnable home;
    private final TemplateView view = new TemplateView("coding-pad");
    private final Map<String, Html> stateButtons = new HashMap<>();
    private CodeKeys keys = new CodeKeys(List.of());
    private @Nullable CodeEdits edits;
    private @Nullable Vocabulary shownVocabulary;
    private String track = "";
    private double pointerTime;

    /** The pad goes into {@code place}. {@code home} takes the focus, so that keys are not typed into a field. */
    public CodingMode(Workspace workspace, Html place, Runnable home) {
        this.workspace = workspace;
        this.home = home;
        place.append(view.root());
        view.get("done").onClick(this::leave);
        view.get("track").on("change", event -> {
            workspace.selection().activate(view.get("track").getValue());
            home.run();
        });
        workspace.changed().listen(this::follow);
        workspace.selection().changed().listen(this::follow);
        workspace.transport().moved().listen(this::showStates);
    }

    public void addTo(Commands commands) {
        commands.add("code", "Code by keys while it plays", () -> {
                    if (edits == null) {
                        update();
                        home.run();
                    } else {
                        leave();
                    }
                    commands.refresh();
                })
                .when(() -> !codableTracks().isEmpty())
                .pressedWhen(() -> edits != null);
    }

    /** Whether the key was taken, and so must run no command. */
    public boolean press(KeyboardEvent event) {
        if (edits == null || Dialog.isAnyOpen() || Html.targetOf(event).matches(Commands.TEXT_FIELDS)) {
            return false;
        }
        String key = event.getKey();
        Vocabulary.Entry entry = keys.entryFor(key);
        boolean shortcut = event.isMetaKey() || (event.isCtrlKey() && !event.isAltKey());
        if (key.equals("Escape")) {
            leave();
        } else if (shortcut || key.length() != 1 || (entry == null && HARMLESS_KEYS.contains(key))) {
            return false;
        } else if (entry != null && !event.isRepeat()) {
            code(entry, frameTime());
        }
        event.preventDefault();
        return true;
    }

    private Map<String, String> codableTracks() {
        Map<String, String> names = new LinkedHashMap<>();
        for (Lane lane : workspace.laneLayout().unhiddenLanes()) {
            if (workspace.isEditable()
                    && !lane.vocabulary().isEmpty()
                    && !lane.isDependent()
                    && lane.track().overflowOf().isEmpty()) {
                names.put(lane.name(), lane.name());
            }
        }
        return names;
    }

    private void follow() {
        if (edits != null) {
            update();
        }
    }

    /** Codes the active track if it can, else stays with the one it has. */
    private void update() {
        Map<String, String> tracks = codableTracks();
        if (tracks.isEmpty()) {
            leave();
            return;
        }
        String before = track;
        String active = workspace.selection().lane().name();
        if (tracks.containsKey(active)) {
            track = active;
        } else if (!tracks.containsKey(track)) {
            track = tracks.keySet().iterator().next();
        }
        Lane lane = Objects.requireNonNull(workspace.laneLayout().lane(track));
        Vocabulary vocabulary = Objects.requireNonNull(
                workspace.document().vocabulary(lane.track().vocabulary()));
        edits = new CodeEdits(workspace.laneLayout(), lane, vocabulary);
        TemplateView.setOptions(view.get("track"), tracks);
        view.get("track").setValue(track);
        if (!vocabulary.equals(shownVocabulary) || !track.equals(before)) {
            shownVocabulary = vocabulary;
            keys = new CodeKeys(vocabulary.entries());
            showButtons(lane);
        }
        view.root().setHidden(false);
        showStates();
    }

    private void leave() {
        String open = openStateText();
        edits = null;
        view.root().setHidden(true);
        if (!open.isEmpty()) {
            Toasts.tell(open + ". It lasts to the end of the recording until you stop it.");
        }
        workspace.selection().changed().fire();
        home.run();
    }

    private void showButtons(Lane lane) {
        stateButtons.clear();
        view.get("codes").replaceChildren();
        List<Vocabulary.Entry> entries = keys.entries();
        for (Vocabulary.Entry entry : entries.subList(0, Math.min(entries.size(), MAX_BUTTONS))) {
            TemplateView code = new TemplateView("code-button");
            Html button = code.root();
            code.get("key").setText(keys.keyOf(entry));
            code.get("value").setText(entry.value());
            code.get("point").setHidden(!entry.point());
            button.setAttribute("title", entry.description());
            button.getStyle()
                    .setProperty("--code-colour", lane.colourOf(entry.value()).css());
            // The time is that of the touch, but only a click shows that the finger did not mean to scroll.
            button.on("pointerdown", event -> pointerTime = frameTime());
            button.<MouseEvent>on("click", event -> {
                code(entry, event.getDetail() > 0 ? pointerTime : frameTime());
                if (event.getDetail() > 0) {
                    home.run();
                }
            });
            if (!entry.point()) {
                stateButtons.put(entry.value(), button);
            }
            view.get("codes").append(button);
        }
        view.get("more")
                .setText(entries.size() > MAX_BUTTONS ? "Only the first " + MAX_BUTTONS + " values have buttons." : "");
    }

    private void showStates() {
        CodeEdits current = edits;
        if (current != null) {
            PlacedClip state = current.stateAt(workspace.transport().position());
            String held = state == null ? "" : current.valueOf(state);
            stateButtons.forEach((value, button) -> button.setState("aria-pressed", value.equals(held)));
            String open = openStateText();
            view.get("open").setText(open.isEmpty() ? "No state is open" : open);
        }
    }

    private String openStateText() {
        CodeEdits current = edits;
        PlacedClip open = current == null ? null : current.openState();
        return current == null || open == null
                ? ""
                : "“" + current.valueOf(open) + "” is open from "
                        + workspace.times().format(open.start());
    }

    private void code(Vocabulary.Entry entry, double time) {
        CodeEdits current = edits;
        if (current != null) {
            workspace.edit("Code " + entry.value(), edit -> current.code(edit, entry, time));
        }
    }

    /** The start of the frame on show; without a picture, the playhead. */
    private double frameTime() {
        double now = workspace.transport().position();
        double[] frame = workspace.media().frames(new TimeRange(now, now), 1);
        return Seconds.ceilMillis(workspace.laneLayout().extent().clamp(frame.length == 0 ? now : frame[0]));
    }
}
