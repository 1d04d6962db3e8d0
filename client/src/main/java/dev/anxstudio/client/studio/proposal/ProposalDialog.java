package dev.anxstudio.client.studio.proposal;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.timeline.ProposalLayer;
import dev.anxstudio.client.studio.timeline.TimelineFrame;
import dev.anxstudio.client.studio.timeline.TimelineView;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a {@link ClipFinder} while it is open, and shows on the timeline the clips that it would add. */
public final class ProposalDialog {
    /** The preview follows the scan in this many steps, since each goes over the whole recording. */
    private static final int PREVIEW_STEPS = 50;

    private final Workspace workspace;
    private final TimelineView timeline;
    private final TemplateView view = new TemplateView("proposal");
    private final Redraw proposing = new Redraw(this::propose);
    private final Redraw reporting = new Redraw(this::report);
    private final ClipFinder finder;
    private final Dialog dialog;
    private List<ClipProposal> proposals = List.of();
    private int previewedStep = -1;
    private boolean open = true;

    private ProposalDialog(Workspace workspace, TimelineView timeline, Function<Runnable, ClipFinder> start) {
        this.workspace = workspace;
        this.timeline = timeline;
        finder = start.apply(reporting::request);
        dialog = new Dialog(finder.words().title(), view.root());
    }

    /** Shows one such dialog at a time in an editor. */
    public static final class Opener {
        private final Workspace workspace;
        private final TimelineView timeline;
        private final List<ProposalDialog> shown = new ArrayList<>();
        private @Nullable String shownName;

        public Opener(Workspace workspace, TimelineView timeline, Signal closing) {
            this.workspace = workspace;
            this.timeline = timeline;
            timeline.addOverlay(frame -> shown.forEach(one -> one.paint(frame)));
            workspace.changed().listen(() -> shown.forEach(one -> one.proposing.request()));
            closing.listen(() -> shown.forEach(one -> one.dialog.close()));
        }

        /** Does nothing if the one of this name is open. {@code start} is given what to run when there is more to show. */
        public void open(String name, Function<Runnable, ClipFinder> start) {
            if (shown.isEmpty() || !name.equals(shownName)) {
                shown.forEach(one -> one.dialog.close());
                ProposalDialog made = new ProposalDialog(workspace, timeline, start);
                shown.add(made);
                shownName = name;
                made.dialog.onClose(() -> {
                    shown.remove(made);
                    if (shown.isEmpty()) {
                        timeline.focus();
                    }
                });
                made.show();
            }
        }
    }

    private void show() {
        workspace.untypedClip().drop();
        finder.fields().forEach(field -> view.get("settings").append(field));
        view.get("sensitivity").setAttribute("title", finder.words().sensitivity());
        listTracks();
        Lane active = workspace.selection().lane();
        boolean suits = workspace.laneLayout().independentNames().contains(active.name())
                && (active.clips().isEmpty() || finder.suits(active));
        view.get("track").setValue(suits ? active.name() : newTrack());
        view.root().on("input", event -> propose());
        dialog.withAction("Add clips", this::accept).onClose(this::closed);
        propose();
        dialog.showBeside();
    }

    private String newTrack() {
        return ClipProposal.usableName(finder.newTrack().name(), workspace.laneLayout());
    }

    private void listTracks() {
        Map<String, String> labels = new LinkedHashMap<>();
        workspace.laneLayout().independentNames().forEach(name -> labels.put(name, name));
        labels.putIfAbsent(newTrack(), newTrack() + " (new)");
        TemplateView.setOptions(view.get("track"), labels);
    }

    private double sensitivity() {
        return Double.parseDouble(view.get("sensitivity").getValue()) / 100;
    }

    private void report() {
        MediaScan scan = finder.scan();
        int step = (int) Math.ceil(scan.progress() * PREVIEW_STEPS);
        if (step != previewedStep || scan.isDone() || !scan.problem().isEmpty()) {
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
        view.get("sensitivity-value").setText(view.get("sensitivity").getValue());
        view.get("track-field").setHidden(!finder.usesOneTrack());
        Map<String, List<TimeRange>> found =
                finder.find(sensitivity(), view.get("track").getValue());
        proposals = new ArrayList<>();
        found.forEach((track, spans) -> proposals.add(ClipProposal.of(track, spans, workspace.laneLayout())));
        showProgress();
        showOutcome(found.values().stream().allMatch(List::isEmpty));
        timeline.repaint();
    }

    private void showProgress() {
        MediaScan scan = finder.scan();
        view.get("bar").setHidden(scan.isDone() || !scan.problem().isEmpty());
        if (scan.progress() == 0) {
            view.get("bar").removeAttribute("value");
        } else {
            view.get("bar").setAttribute("value", Double.toString(scan.progress()));
        }
    }

    private void showOutcome(boolean nothing) {
        MediaScan scan = finder.scan();
        dialog.showError(scan.isDone() ? finder.caveat() : scan.problem());
        dialog.allowAction(scan.isDone());
        String text;
        if (!scan.problem().isEmpty()) {
            text = "";
        } else if (!scan.isDone()) {
            text = finder.activity();
        } else if (nothing) {
            text = finder.words().nothing();
        } else if (proposals.stream().allMatch(proposal -> proposal.spans().isEmpty())) {
            text = finder.words().covered();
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
            ClipProposal proposal = proposals.get(i);
            ProposalLayer.paint(frame, proposal.track(), proposal.spans(), i, proposals.size());
        }
    }

    private void accept() {
        propose();
        LaneLayout layout = workspace.laneLayout();
        List<String> added = new ArrayList<>();
        String counts = counts();
        workspace.apply(
                workspace.project(),
                finder.words().title(),
                edit -> proposals.forEach(one -> added.addAll(one.addTo(edit, layout, finder.newTrack()))));
        finder.accepted(sensitivity());
        Toasts.tell(added.isEmpty() ? "There were no clips to add." : "Added " + counts + ".");
        if (!added.isEmpty()) {
            workspace.selection().select(added.subList(0, 1));
        }
    }

    private void closed() {
        open = false;
        finder.cancel();
        timeline.repaint();
    }
}
