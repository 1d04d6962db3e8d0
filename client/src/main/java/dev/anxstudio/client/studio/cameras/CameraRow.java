package dev.anxstudio.client.studio.cameras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.studio.model.FrameTimes;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.MediaChoices.Aspect;
import dev.anxstudio.client.studio.session.MediaEdits;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.io.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** One file: whether it is seen, heard and drawn, its offset and its mark, and the strip by which it is dragged. */
final class CameraRow implements KeyedRows.Row<ProjectMedium> {
    private final Workspace workspace;
    private final MediaEdits edits;
    private final Map<ProjectMedium, Double> marks;
    private final Runnable changed;
    private final TemplateView view = new TemplateView("camera-row");
    private final Html offset = view.get("offset");
    private final OffsetStrip strip;
    private @Nullable ProjectMedium shown;
    private boolean typing;

    /** {@code marks} is shared by the rows; {@code changed} has them all shown again. */
    CameraRow(Workspace workspace, Map<ProjectMedium, Double> marks, Runnable changed) {
        this.workspace = workspace;
        this.marks = marks;
        this.changed = changed;
        edits = new MediaEdits(workspace);
        strip = new OffsetStrip(workspace, view.get("strip"), changed, this::move);
        for (Aspect aspect : Aspect.values()) {
            view.get(aspect.name()).onClick(() -> toggle(aspect));
        }
        view.get("mark").onClick(this::mark);
        view.get("menu").onClick(this::showMenu);
        offset.on("input", event -> typing = true);
        offset.on("blur", event -> applyTyped());
        offset.on("keydown", this::offsetKey);
        view.get("pictures").on("change", event -> selectTrack("pictures", true));
        view.get("sounds").on("change", event -> selectTrack("sounds", false));
    }

    static String limitNotice(ProjectMedium medium) {
        return "Four pictures can be shown at once. " + medium.title()
                + " is in the project and goes into the .anx; to see it, hide another under Cameras.";
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void show(ProjectMedium medium) {
        shown = medium;
        boolean movable = workspace.isEditable() && medium.info() != null;
        view.get("group").setAttribute("aria-label", medium.title());
        view.get("name").setText(medium.title());
        view.get("name").setAttribute("title", medium.name());
        for (Aspect aspect : Aspect.values()) {
            Html button = view.get(aspect.name());
            button.setState("aria-pressed", medium.showing().has(aspect));
            button.setDisabled(!medium.playsWithOthers());
            button.toggleAttribute("data-absent", !(aspect == Aspect.PICTURE ? medium.hasVideo() : medium.hasSound()));
        }
        view.get("mark").setState("aria-pressed", marks.containsKey(medium));
        view.get("mark").setDisabled(!movable || workspace.media().all().size() < 2);
        view.get("menu").setDisabled(!workspace.isEditable());
        offset.setDisabled(!movable);
        if (!typing) {
            TextFields.show(
                    offset,
                    Seconds.exact(edits.offset(medium) + strip.dragged()).toDecimal(3));
        }
        view.get("note").setText(note(medium));
        offerTracks("pictures", true);
        offerTracks("sounds", false);
        strip.paint(medium, marks.get(medium), movable);
    }

    private ProjectMedium medium() {
        return Objects.requireNonNull(shown);
    }

    private String note(ProjectMedium medium) {
        if (medium.isMissing()) {
            return "This browser has no copy of it.";
        }
        if (medium.showing().crowdedOut()) {
            return "Not shown: four pictures are. Hide one of them to see this.";
        }
        double early = -edits.offset(medium);
        return early > 0
                ? "Its first " + Seconds.exact(early).toDecimal(3) + " s lie before the start, and are not used."
                : "";
    }

    private void toggle(Aspect aspect) {
        ProjectMedium medium = medium();
        workspace.choose(medium, aspect, !medium.showing().has(aspect));
        if (aspect == Aspect.PICTURE && medium.showing().crowdedOut()) {
            Toasts.tell(limitNotice(medium));
        }
    }

    /** Marks the frame on show; at a moment that is marked already, takes the mark away. */
    private void mark() {
        ProjectMedium medium = medium();
        double time = workspace.transport().position();
        Double own = medium.frameStart(time) - medium.placement().offset();
        if (!medium.placement().span().contains(time)) {
            Toasts.tell("The playhead is outside " + medium.title() + ". Put it on the moment in that file.");
        } else if (own.equals(marks.put(medium, own))) {
            marks.remove(medium);
        }
        changed.run();
    }

    private void offsetKey(KeyboardEvent event) {
        MediaInfo info = medium().info();
        double step = info != null && info.frameRate() > 0 ? 1 / info.frameRate() : FrameTimes.SOUND_STEP;
        switch (event.getKey()) {
            case "Enter" -> applyTyped();
            case "Escape" -> typing = false;
            case "ArrowUp", "ArrowDown" -> {
                applyTyped();
                move(event.getKey().equals("ArrowUp") ? step : -step);
            }
            default -> {
                return;
            }
        }
        event.preventDefault();
        event.stopPropagation();
        changed.run();
    }

    private void applyTyped() {
        if (typing) {
            typing = false;
            attempt(() -> edits.move(
                    "Move media",
                    Map.of(medium(), TimeDisplay.parseOffset(offset.getValue()) - edits.offset(medium()))));
        }
    }

    private void move(double seconds) {
        attempt(() -> edits.move("Move media", Map.of(medium(), seconds)));
    }

    private void showMenu() {
        ProjectMedium medium = medium();
        boolean first = workspace.media().all().indexOf(medium) == 0
                || medium.equals(workspace.media().mainPicture());
        new Menu()
                .item(
                        "Rename…",
                        "",
                        true,
                        () -> Dialog.prompt(
                                "Rename",
                                "Name",
                                medium.item().attributes().title(),
                                "Viewers choose pictures and sounds by this name. The file keeps its own.",
                                title -> edits.rename(medium, title)))
                .item(
                        medium.hasVideo() ? "Make it the main picture" : "Make it the first sound",
                        "",
                        !first,
                        () -> reorder(() -> edits.putFirst(medium)))
                .item(
                        "Count time from this file",
                        "",
                        edits.offset(medium) != 0,
                        () -> attempt(() -> edits.countTimeFrom(medium)))
                .separator()
                .item("Remove from the project", "", true, () -> reorder(() -> edits.remove(medium)))
                .showUnder(view.get("menu"));
    }

    /** A file such as an .anx may hold several pictures or sounds itself. */
    private void offerTracks(String ref, boolean pictures) {
        RecordingPlayer player = medium().player();
        List<String> names = player == null ? List.of() : player.trackNames(pictures);
        view.get(ref).setHidden(names.size() < 2);
        if (player != null && names.size() > 1) {
            Map<String, String> options = new LinkedHashMap<>();
            names.forEach(
                    name -> options.put(Integer.toString(options.size()), (pictures ? "See: " : "Hear: ") + name));
            TemplateView.setOptions(view.get(ref), options);
            TextFields.show(view.get(ref), Integer.toString(player.track(pictures)));
        }
    }

    private void selectTrack(String ref, boolean picture) {
        RecordingPlayer player = medium().player();
        if (player != null) {
            player.selectTrack(picture, (int) NumberFields.numberIn(view.get(ref)));
        }
    }

    /** Regions belong to whichever picture is the main one, so they seldom fit after it has changed. */
    private void reorder(Runnable edit) {
        ProjectMedium before = workspace.media().mainPicture();
        attempt(edit);
        ProjectMedium after = workspace.media().mainPicture();
        if (before != null
                && after != null
                && !before.item().equals(after.item())
                && workspace.document().clips().stream().anyMatch(clip -> clip.region() != null)) {
            Toasts.tell("The regions that were marked on " + before.name() + " now lie on " + after.name()
                    + ". Move them, or undo this.");
        }
    }

    private void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (InputException e) {
            Toasts.failed("Nothing was changed", e);
        }
        changed.run();
    }
}
