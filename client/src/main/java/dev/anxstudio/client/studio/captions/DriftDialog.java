package dev.anxstudio.client.studio.captions;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Drift;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Asks where two clips of a track belong, or for two frame rates, and corrects the drift of the tracks that are ticked. */
final class DriftDialog {
    private static final List<String> POINTS = List.of("first", "second");

    private final Workspace workspace;
    private final List<PlacedClip> clips;
    private final TemplateView view = new TemplateView("drift");
    private final Set<String> tracks = new HashSet<>();

    /** A clip of a track, counted from 0, and the time at which it should start. */
    record Target(int index, double time) {}

    /** The track has a clip. */
    DriftDialog(Workspace workspace, Lane lane) {
        this.workspace = workspace;
        clips = new ArrayList<>(lane.clips());
        view.get("track").setText(lane.name());
        for (Lane other : workspace.laneLayout().lanes()) {
            if (!other.isDependent()
                    && !other.clips().isEmpty()
                    && other.track().overflowOf().isEmpty()) {
                offer(other);
            }
        }
        view.get("tracks-field").setHidden(tracks.size() < 2);
        proposeRates();
        for (String point : POINTS) {
            view.get(point).setAttribute("max", Integer.toString(clips.size()));
            view.get(point).on("input", event -> showClip(point));
            view.get(point + "-playhead")
                    .onClick(() -> setTime(point, workspace.transport().position()));
        }
        view.get("method").on("change", event -> {
            view.get("points").setHidden(byRates());
            view.get("points").setDisabled(byRates());
            view.get("rates").setHidden(!byRates());
        });
    }

    void show(Target first, Target second) {
        propose("first", first);
        propose("second", second);
        new Dialog("Correct drift", view.root())
                .withAction("Correct", this::correct)
                .show();
        view.get("first-time").focus();
        view.get("first-time").select();
    }

    private void offer(Lane lane) {
        TemplateView row = new TemplateView("track-box");
        Html box = row.get("box");
        row.get("name").setText(lane.name());
        row.get("note").setText(Wording.count(lane.clips().size(), "clip"));
        box.setChecked(true);
        tracks.add(lane.name());
        box.on("change", event -> {
            if (box.isChecked()) {
                tracks.add(lane.name());
            } else {
                tracks.remove(lane.name());
            }
        });
        view.get("tracks").append(row.root());
    }

    /** The recording's own rate, and the one that is most often taken for it. */
    private void proposeRates() {
        ProjectMedium picture = workspace.media().mainPicture();
        MediaInfo info = picture == null ? null : picture.info();
        if (info != null && info.frameRate() > 0) {
            String rate = Seconds.exact(info.frameRate()).toDecimal(3);
            view.get("to").setValue(rate);
            view.get("from").setValue(rate.equals("25") ? "23.976" : "25");
        }
    }

    private void propose(String point, Target target) {
        view.get(point).setValue(Integer.toString(target.index() + 1));
        showClip(point);
        setTime(point, target.time());
    }

    private void setTime(String point, double seconds) {
        view.get(point + "-time").setValue(workspace.times().format(seconds));
    }

    private void showClip(String point) {
        try {
            PlacedClip clip = clipAt(point);
            view.get(point + "-text")
                    .setText("Now at " + workspace.times().format(clip.start()) + ": "
                            + workspace.laneLayout().label(clip.clip()));
            setTime(point, clip.start());
        } catch (InputException e) {
            view.get(point + "-text").setText("Choose a clip from 1 to " + clips.size() + ".");
        }
    }

    private PlacedClip clipAt(String point) {
        long number = number(point).floor();
        if (number < 1 || number > clips.size()) {
            throw InputException.notFound("this track has no clip " + number);
        }
        return clips.get((int) number - 1);
    }

    private Rational number(String field) {
        return Rational.parse(view.get(field).getValue().replace(',', '.'));
    }

    private boolean byRates() {
        return view.get("method").getValue().equals("rates");
    }

    private Drift drift(LaneLayout layout) {
        if (byRates()) {
            return Drift.betweenRates(
                    ReadSettings.exact(number("from")),
                    ReadSettings.exact(number("to")),
                    layout.timeline().basetime());
        }
        List<Rational> times = new ArrayList<>();
        for (String point : POINTS) {
            times.add(layout.timeline().seconds(clipAt(point).clip().start()));
            times.add(layout.timeline()
                    .seconds(workspace.times().parse(view.get(point + "-time").getValue())));
        }
        return Drift.through(times.get(0), times.get(1), times.get(2), times.get(3));
    }

    private void correct() {
        if (tracks.isEmpty()) {
            throw InputException.malformed(Location.NONE, "tick at least one track");
        }
        DriftEdit result = DriftEdit.of(workspace.laneLayout(), tracks, drift(workspace.laneLayout()));
        boolean changed = workspace.apply(
                workspace.project(), "Correct drift", edit -> result.clips().forEach(edit::changeClip));
        String early = result.early() == 0
                ? ""
                : " " + result.early() + " would have started before the recording, and now start with it.";
        Toasts.tell(
                changed
                        ? "Retimed " + Wording.count(result.clips().size(), "clip") + "." + early
                        : "The clips are already there.");
    }
}
