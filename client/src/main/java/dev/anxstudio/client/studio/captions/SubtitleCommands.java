package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.table.ListPanel;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The commands of subtitling, and their menu. */
public final class SubtitleCommands {
    private static final List<String> MENU = List.of(
            "drift",
            "drift-point",
            "make-captions",
            "next-problem",
            "mend-times",
            "rebreak",
            "caption-top",
            "caption-italic",
            "caption-limits");

    private final Workspace workspace;
    private final ListPanel table;
    private final CheckedCaptions captions;

    /** The key of the clip that was given as the first point of a drift, if one was, and where it belongs. */
    private String pointClip = "";

    private double pointTime;

    public SubtitleCommands(Workspace workspace, ListPanel table) {
        this.workspace = workspace;
        this.table = table;
        captions = new CheckedCaptions(workspace);
        table.add(new CaptionColumns(workspace, captions));
    }

    /** The menu opens under the button in {@code toolbar} that has its command. */
    public void addTo(Commands commands, Html toolbar) {
        commands.group("Subtitles");
        commands.add("subtitles", "Subtitles", () -> {
                    Menu menu = new Menu();
                    MENU.forEach(id -> menu.item(commands.get(id)));
                    menu.showUnder(Objects.requireNonNull(toolbar.querySelector("[data-command=subtitles]")));
                })
                .keys("U");
        commands.add("drift", "Correct drift", this::askDrift)
                .keys("D")
                .when(() -> workspace.isEditable() && !active().clips().isEmpty());
        commands.add("drift-point", "This clip belongs at the playhead", this::takePoint)
                .keys("Shift+D")
                .when(() -> workspace.isEditable() && workspace.selection().only() != null);
        commands.add("make-captions", "Make captions from this track", this::makeCaptions)
                .when(() -> workspace.isEditable()
                        && active().kind() != Kind.CAPTIONS
                        && !active().clips().isEmpty());
        commands.add("next-problem", "Next caption with a problem", () -> step(1))
                .anywhere("Alt+PageDown")
                .when(this::hasCaptions);
        commands.add("previous-problem", "Previous caption with a problem", () -> step(-1))
                .anywhere("Alt+PageUp")
                .when(this::hasCaptions);
        commands.add("mend-times", "Mend short gaps and durations", this::mendTimes)
                .when(() -> workspace.isEditable() && hasCaptions());
        commands.add("rebreak", "Rebreak lines", this::rebreak).when(() -> workspace.isEditable() && hasCaptions());
        commands.add("caption-top", "Caption to the top, or back", this::toggleTop)
                .keys("Shift+U")
                .when(this::canFormat);
        commands.add("caption-italic", "Italics", this::toggleItalic)
                .anywhere("Ctrl+I")
                .when(this::canFormat);
        commands.add("caption-limits", "Limits for captions", this::askLimits);
    }

    private Lane active() {
        return workspace.selection().lane();
    }

    private boolean hasCaptions() {
        return !captions.lanes().isEmpty();
    }

    private boolean canFormat() {
        PlacedClip clip = workspace.selection().latest();
        return workspace.isEditable() && clip != null && clip.clip().caption() != null;
    }

    /** All go the way that the latest goes. */
    private void toggleTop() {
        boolean top = !CaptionFormat.isAtTop(
                Objects.requireNonNull(workspace.selection().latest()).clip());
        format("Place the caption", clip -> CaptionFormat.placed(clip, top));
    }

    /** The words that are selected in the caption's field, else whole captions. */
    private void toggleItalic() {
        Clip latest = Objects.requireNonNull(workspace.selection().latest()).clip();
        Html field = Html.focused();
        boolean words = field != null
                && field.matches("textarea")
                && workspace.selection().only() != null
                && field.getValue()
                        .equals(Objects.requireNonNull(latest.caption()).text())
                && field.getSelectionStart() < field.getSelectionEnd();
        int from = words ? Objects.requireNonNull(field).getSelectionStart() : 0;
        int to = words ? Objects.requireNonNull(field).getSelectionEnd() : Integer.MAX_VALUE;
        boolean italic = !CaptionFormat.isItalic(latest, from, to);
        format("Italics", clip -> CaptionFormat.withItalic(clip, from, to, italic));
    }

    private void format(String label, UnaryOperator<Clip> change) {
        workspace.edit(label, edit -> {
            for (PlacedClip clip : workspace.selection().clips()) {
                if (clip.clip().caption() != null) {
                    edit.changeClip(change.apply(edit.clip(clip.key())));
                }
            }
        });
    }

    private void askDrift() {
        List<PlacedClip> clips = active().clips();
        List<PlacedClip> chosen = workspace.selection().clips();
        chosen.removeIf(clip -> !clip.clip().track().equals(active().name()));
        List<PlacedClip> ends = chosen.size() > 1 ? chosen : clips;
        PlacedClip first = ends.get(0);
        PlacedClip last = ends.get(ends.size() - 1);
        new DriftDialog(workspace, active()).show(target(first, first.start()), target(last, last.start()));
    }

    private void takePoint() {
        PlacedClip clip = Objects.requireNonNull(workspace.selection().only());
        PlacedClip first = workspace.laneLayout().clip(pointClip);
        double time = workspace.transport().position();
        if (first == null
                || first.equals(clip)
                || !first.clip().track().equals(clip.clip().track())) {
            pointClip = clip.key();
            pointTime = time;
            Toasts.tell("That is the first point. Now do the same for a clip of this track that is far from it.");
        } else {
            pointClip = "";
            new DriftDialog(workspace, workspace.laneLayout().laneOf(clip))
                    .show(target(first, pointTime), target(clip, time));
        }
    }

    private DriftDialog.Target target(PlacedClip clip, double time) {
        return new DriftDialog.Target(
                workspace.laneLayout().laneOf(clip).clips().indexOf(clip), time);
    }

    private void makeCaptions() {
        TranscriptCaptions made = new TranscriptCaptions(workspace.laneLayout(), active(), captions.limits());
        if (made.count() == 0) {
            Toasts.tell("No clip of this track has both text and a length.");
            return;
        }
        workspace.edit("Make captions", made::addTo);
        Lane lane = workspace.laneLayout().lane(made.track());
        if (lane != null) {
            table.goTo(lane.clips().get(0).key());
            Toasts.tell("Made " + Wording.count(made.count(), "caption") + " on the track “" + made.track() + "”.");
        }
    }

    private void step(int direction) {
        List<PlacedClip> faulty = captions.faulty();
        if (faulty.isEmpty()) {
            Toasts.tell("All captions are within the limits.");
        } else {
            double time = workspace.transport().position();
            table.goTo(CaptionCheck.step(faulty, workspace.selection().latest(), time, direction)
                    .key());
        }
    }

    private void mendTimes() {
        LaneLayout layout = workspace.laneLayout();
        if (captions.lanes().stream().anyMatch(Lane::isDependent)) {
            Toasts.tell("Captions on a dependent track have their parents' times. Mend the track that they depend on.");
            return;
        }
        double end = layout.extent().end();
        mend(
                "Mend times",
                "Split, merge or shorten them.",
                lane -> CaptionMending.ofTimes(lane.clips(), captions.limits(), layout.timeline(), end));
    }

    private void rebreak() {
        mend(
                "Rebreak lines",
                "Split or shorten them.",
                lane -> CaptionMending.ofLines(lane.clips(), captions.limits()));
    }

    private void mend(String label, String advice, Function<Lane, CaptionMending> mender) {
        List<Clip> changed = new ArrayList<>();
        int left = 0;
        for (Lane lane : captions.lanes()) {
            CaptionMending mending = mender.apply(lane);
            changed.addAll(mending.changed());
            left += mending.left();
        }
        workspace.edit(label, edit -> changed.forEach(edit::changeClip));
        String done = changed.isEmpty() ? "" : "Changed " + Wording.count(changed.size(), "caption") + ". ";
        String undone = left == 0 ? "" : Wording.count(left, "caption") + " could not be mended. " + advice;
        Toasts.tell(changed.isEmpty() && left == 0 ? "No caption needs that." : (done + undone).trim());
    }

    private void askLimits() {
        new LimitsDialog().show(captions.limits(), limits -> {
            captions.setLimits(limits);
            table.redraw();
        });
    }
}
