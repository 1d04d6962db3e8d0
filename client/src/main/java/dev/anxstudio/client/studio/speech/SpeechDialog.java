package dev.anxstudio.client.studio.speech;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.ProposalLayer;
import dev.anxstudio.client.studio.timeline.TimelineFrame;
import dev.anxstudio.client.studio.timeline.TimelineView;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds speech while it is open, and shows on the timeline the clips that it would add. */
public final class SpeechDialog {
    private static final String TITLE = "Find speech";
    private static final String NEW_TRACK = "Speech";

    /** The preview follows the analysis in this many steps, since each goes over the whole recording. */
    private static final int PREVIEW_STEPS = 50;

    private final Workspace workspace;
    private final TimelineView timeline;
    private final TemplateView view = new TemplateView("find-speech");
    private final Dialog dialog = new Dialog(TITLE, view.root());
    private final Redraw proposing = new Redraw(this::propose);
    private final Redraw reporting = new Redraw(this::report);
    private final SpeechAnalysis mixed;
    private @Nullable SpeechAnalysis separate;
    private List<SpeechProposal> proposals = List.of();
    private int previewedStep = -1;
    private boolean open = true;

    private SpeechDialog(Workspace workspace, TimelineView timeline) {
        this.workspace = workspace;
        this.timeline = timeline;
        mixed = new SpeechAnalysis(workspace.media().all(), false, reporting::request);
    }

    /** Adds the command that opens it. */
    public static void offer(Workspace workspace, TimelineView timeline, Commands commands, Signal closing) {
        List<SpeechDialog> shown = new ArrayList<>();
        timeline.addOverlay(frame -> shown.forEach(one -> one.paint(frame)));
        workspace.changed().listen(() -> shown.forEach(one -> one.proposing.request()));
        closing.listen(() -> shown.forEach(one -> one.dialog.close()));
        Runnable opening = () -> {
            if (shown.isEmpty()) {
                SpeechDialog made = new SpeechDialog(workspace, timeline);
                shown.add(made);
                made.dialog.onClose(shown::clear);
                made.show();
            }
        };
        commands.add("find-speech", TITLE, opening)
                .keys("Shift+F")
                .describedBy(() -> hasSound(workspace) ? "proposes a clip for each utterance" : "there is no sound")
                .when(() -> workspace.isEditable() && hasSound(workspace));
    }

    private static boolean hasSound(Workspace workspace) {
        for (ProjectMedium medium : workspace.media().all()) {
            MediaInfo info = medium.info();
            if (info != null && info.audio()) {
                return true;
            }
        }
        return false;
    }

    private void show() {
        workspace.untypedClip().drop();
        listTracks();
        Lane active = workspace.selection().lane();
        boolean suits = workspace.laneLayout().independentNames().contains(active.name())
                && (active.clips().isEmpty() || active.kind() == Kind.NOTES || active.kind() == Kind.TRANSCRIPT);
        view.get("track").setValue(suits ? active.name() : newTrack());
        view.root().on("input", event -> {
            if (isSeparate() && separate == null) {
                separate = new SpeechAnalysis(workspace.media().all(), true, reporting::request);
            }
            propose();
        });
        dialog.withAction("Add clips", this::accept).onClose(this::closed);
        propose();
        dialog.showBeside();
    }

    private String newTrack() {
        return SpeechProposal.usableName(NEW_TRACK, workspace.laneLayout());
    }

    private void listTracks() {
        Map<String, String> labels = new LinkedHashMap<>();
        workspace.laneLayout().independentNames().forEach(name -> labels.put(name, name));
        labels.putIfAbsent(newTrack(), newTrack() + " (new)");
        TemplateView.setOptions(view.get("track"), labels);
    }

    private boolean isSeparate() {
        return view.get("separate").isChecked();
    }

    private SpeechAnalysis analysis() {
        return isSeparate() && separate != null ? separate : mixed;
    }

    private void report() {
        SpeechAnalysis analysis = analysis();
        int step = (int) Math.ceil(analysis.progress() * PREVIEW_STEPS);
        if (step != previewedStep || analysis.isDone() || !analysis.problem().isEmpty()) {
            previewedStep = step;
            propose();
        } else {
            showProgress();
        }
    }

    private void propose() {
        if (!open) {
            return;
        }
        listTracks();
        double sensitivity = Double.parseDouble(view.get("sensitivity").getValue());
        double pause = Double.parseDouble(view.get("pause").getValue());
        view.get("sensitivity-value").setText(view.get("sensitivity").getValue());
        view.get("pause-value").setText(view.get("pause").getValue() + " s");
        view.get("track-field").setHidden(isSeparate());
        UtteranceFinder finder = new UtteranceFinder(sensitivity / 100, pause);
        LaneLayout layout = workspace.laneLayout();
        proposals = new ArrayList<>();
        int found = 0;
        for (int speaker = 0; speaker < (isSeparate() ? analysis().channels() : 1); speaker++) {
            String track = isSeparate()
                    ? SpeechProposal.usableName("Speaker " + (speaker + 1), layout)
                    : view.get("track").getValue();
            List<TimeRange> utterances = analysis().utterances(speaker, finder);
            found += utterances.size();
            proposals.add(SpeechProposal.of(track, utterances, layout));
        }
        showProgress();
        showOutcome(found);
        timeline.repaint();
    }

    private void showProgress() {
        SpeechAnalysis analysis = analysis();
        view.get("channels").setHidden(mixed.channels() < 2);
        view.get("bar").setHidden(analysis.isDone() || !analysis.problem().isEmpty());
        if (analysis.channels() == 0) {
            view.get("bar").removeAttribute("value");
        } else {
            view.get("bar").setAttribute("value", Double.toString(analysis.progress()));
        }
    }

    private void showOutcome(int found) {
        SpeechAnalysis analysis = analysis();
        dialog.showError(analysis.problem());
        dialog.allowAction(analysis.isDone());
        String text;
        if (!analysis.problem().isEmpty()) {
            text = "";
        } else if (!analysis.isDone()) {
            text = analysis.channels() == 0 ? "Loading the speech model…" : "Listening. Nothing is uploaded.";
        } else if (found == 0) {
            text = "No speech was found. Try a higher sensitivity.";
        } else if (proposals.stream().allMatch(proposal -> proposal.spans().isEmpty())) {
            text = "All the speech has clips already.";
        } else {
            text = "Proposed: " + counts() + ".";
        }
        view.get("status").setText(text);
    }

    private String counts() {
        List<String> counts = new ArrayList<>();
        proposals.forEach(one -> counts.add(Wording.count(one.spans().size(), "clip") + " on " + one.track()));
        return String.join(", ", counts);
    }

    private void paint(TimelineFrame frame) {
        for (int i = 0; i < proposals.size(); i++) {
            SpeechProposal proposal = proposals.get(i);
            ProposalLayer.paint(frame, proposal.track(), proposal.spans(), i, proposals.size());
        }
    }

    private void accept() {
        propose();
        LaneLayout layout = workspace.laneLayout();
        List<String> added = new ArrayList<>();
        String counts = counts();
        workspace.apply(
                workspace.project(), TITLE, edit -> proposals.forEach(one -> added.addAll(one.addTo(edit, layout))));
        Toasts.tell(added.isEmpty() ? "There were no clips to add." : "Added " + counts + ".");
        if (!added.isEmpty()) {
            workspace.selection().select(added.subList(0, 1));
        }
    }

    private void closed() {
        open = false;
        mixed.cancel();
        if (separate != null) {
            separate.cancel();
        }
        timeline.repaint();
        timeline.focus();
    }
}
