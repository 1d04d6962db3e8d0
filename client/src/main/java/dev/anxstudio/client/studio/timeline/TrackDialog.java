package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.RelationChange;
import dev.anxstudio.client.studio.model.TrackColour;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.studio.vocabulary.VocabularyDialog;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.TrackTree;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The dialog that adds a track, or changes one. All but its name and kind wait under a fold. */
public final class TrackDialog {
    private final Workspace workspace;
    private final Project base;
    private final TemplateView view = new TemplateView("track-dialog");

    /** It has no name if it is new. */
    private final ClipTrack original;

    private String colour;
    private String savedVocabulary;

    private TrackDialog(Workspace workspace, ClipTrack original) {
        this.workspace = workspace;
        this.original = original;
        base = workspace.project();
        colour = original.colour();
        savedVocabulary = original.vocabulary();
        offerParents();
        offerVocabularies();
        fill();
        view.get("parent").on("change", event -> showRelation());
        view.get("relation").on("change", event -> showRelation());
        view.get("colour").on("input", event -> setColour(view.get("colour").getValue()));
        view.get("automatic").onClick(() -> setColour(""));
        view.get("vocabularies")
                .onClick(() ->
                        VocabularyDialog.open(workspace, view.get("vocabulary").getValue()));
    }

    public static void add(Workspace workspace) {
        new TrackDialog(workspace, ClipTrack.named("")).show("Add a track", "Add");
    }

    static void change(Workspace workspace, Lane lane) {
        new TrackDialog(workspace, lane.track()).show("Track settings", "Save");
    }

    private void show(String title, String action) {
        Runnable follow = this::followVocabularies;
        workspace.changed().listen(follow);
        new Dialog(title, view.root())
                .withAction(action, this::save)
                .onClose(() -> workspace.changed().forget(follow))
                .show();
        view.get("name").select();
    }

    private void offerParents() {
        TrackTree tree = workspace.laneLayout().tree();
        List<String> branch = tree.branch(original.name());
        Map<String, String> parents = new LinkedHashMap<>();
        parents.put("", "No other track");
        for (ClipTrack track : tree.tracks()) {
            if (!branch.contains(track.name())) {
                parents.put(track.name(), "\u2003".repeat(tree.depth(track.name())) + track.name());
            }
        }
        TemplateView.setOptions(view.get("parent"), parents);
    }

    private void offerVocabularies() {
        Map<String, String> names = new LinkedHashMap<>();
        names.put("", "None: any text");
        workspace.document().vocabularies().forEach(vocabulary -> names.put(vocabulary.name(), vocabulary.name()));
        TemplateView.setOptions(view.get("vocabulary"), names);
    }

    /** The vocabularies' own dialog, opened from this one, can give the track another. */
    private void followVocabularies() {
        offerVocabularies();
        ClipTrack now = workspace.project().track(base.trackKey(original.name()));
        if (now != null && !now.vocabulary().equals(savedVocabulary)) {
            savedVocabulary = now.vocabulary();
            view.get("vocabulary").setValue(savedVocabulary);
        }
    }

    private void fill() {
        Kind kind = original.kind();
        view.get("name").setValue(original.name());
        view.get("kind").setValue(kind == null ? "" : kind.label());
        view.get("lang").setValue(original.lang());
        view.get("participant").setValue(original.participant());
        view.get("annotator").setValue(original.annotator());
        view.get("parent").setValue(original.parent());
        view.get("relation")
                .setValue(Objects.requireNonNullElse(original.relation(), Relation.ASSOCIATION)
                        .label());
        view.get("vocabulary").setValue(original.vocabulary());
        view.get("about")
                .toggleAttribute("open", !(original.lang() + original.participant() + original.annotator()).isEmpty());
        view.get("structure").toggleAttribute("open", !(original.parent() + original.vocabulary()).isEmpty());
        setColour(colour);
        showRelation();
    }

    private void setColour(String chosen) {
        colour = chosen;
        Lane lane = workspace.laneLayout().lane(original.name());
        TrackColour automatic = new TrackColour(lane == null ? 0 : lane.colour().index(), "");
        view.get("swatch")
                .getStyle()
                .setProperty("--colour", automatic.or(chosen).css());
        view.get("automatic").setHidden(chosen.isEmpty());
        if (!chosen.isEmpty()) {
            view.get("colour").setValue(chosen);
        }
    }

    private ClipTrack related() {
        return original.withParent(
                view.get("parent").getValue(),
                Relation.labelled(view.get("relation").getValue()));
    }

    private void showRelation() {
        ClipTrack track = related();
        Html option = view.get("relation").querySelector(":checked");
        view.get("relation-field").setHidden(track.parent().isEmpty());
        view.get("relation-hint")
                .setText(option == null || track.parent().isEmpty() ? "" : option.attribute("data-hint"));
        boolean harmless =
                track.equals(original) || base.trackKey(original.name()).isEmpty();
        RelationChange change = harmless ? new RelationChange(0, 0) : RelationChange.of(base, track);
        List<String> warnings = new ArrayList<>();
        if (change.retimed() > 0) {
            warnings.add(Wording.count(change.retimed(), "clip") + " would get other times.");
        }
        if (change.orphaned() > 0) {
            warnings.add(Wording.count(change.orphaned(), "clip") + " would be left without a parent, and flagged.");
        }
        view.get("warning").setText(String.join(" ", warnings));
    }

    private void save() {
        String name = typed("name");
        if (name.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a track needs a name");
        }
        if (!name.equals(original.name()) && workspace.laneLayout().lane(name) != null) {
            throw InputException.malformed(Location.NONE, "there is already a track of this name");
        }
        ClipTrack track = related()
                .withName(name)
                .withColour(colour)
                .withKind(Kind.labelled(typed("kind")))
                .withLang(typed("lang"))
                .withParticipant(typed("participant"))
                .withAnnotator(typed("annotator"))
                .withVocabulary(view.get("vocabulary").getValue());
        boolean adding = original.name().isEmpty();
        // A vocabulary that was made while the dialog was open is not in the project that it started from.
        Project from = adding
                        || !(track.vocabulary().equals(original.vocabulary())
                                && track.vocabulary().equals(savedVocabulary))
                ? workspace.project()
                : base;
        workspace.apply(from, adding ? "Add track" : "Change track", edit -> {
            // An empty project's one lane is not in the project yet.
            edit.tracks().add(adding ? workspace.selection().lane().name() : original.name());
            if (!adding) {
                edit.tracks().rename(original.name(), name);
            }
            edit.tracks().put(track);
        });
        if (adding) {
            workspace.selection().select(List.of());
        }
        workspace.setFolded(track.parent(), false);
        workspace.selection().activate(name);
    }

    private String typed(String ref) {
        return view.get(ref).getValue().trim();
    }
}
