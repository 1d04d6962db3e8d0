package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.ChildEdits;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.TimeScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An open project, with all that the editor's views share. */
public final class Workspace {
    /** Keystrokes closer than this are one step of undo. */
    private static final double TYPING_PAUSE_MS = 3000;

    private final StoredProject stored;
    private final LocalProjects localProjects;
    private final WorkspaceHost host;
    private final Signal changed = new Signal();
    private final EditorSelection selection = new EditorSelection(this::laneLayout);
    private final Viewport viewport = new Viewport();
    private final ProjectMedia projectMedia;
    private final Transport transport;
    private final FoldedTracks folded;
    private final UntypedClip untypedClip;
    private final Segmenter segmenter;

    private Project project;
    private LaneLayout laneLayout;
    private boolean readOnly;
    private int typingField = WorkspaceHost.NO_FIELD;
    private double lastTyped;

    public Workspace(StoredProject stored, LocalProjects localProjects) {
        this(stored, localProjects, new BrowserWorkspaceHost());
    }

    Workspace(StoredProject stored, LocalProjects localProjects, WorkspaceHost host) {
        this.host = host;
        this.stored = stored;
        this.localProjects = localProjects;
        project = stored.replica().project();
        projectMedia = new ProjectMedia(stored, localProjects.mediaStore(), host);
        projectMedia.update(project.document());
        laneLayout = new LaneLayout(project, projectMedia.span(), null);
        folded = new FoldedTracks(host, stored.id());
        laneLayout.fold(folded.keys());
        viewport.setWhole(laneLayout.extent());
        transport = new Transport(projectMedia, () -> laneLayout.extent(), selection::span);
        selection.changed().listen(() -> typingField = WorkspaceHost.NO_FIELD);
        segmenter = new Segmenter(this, host);
        untypedClip = new UntypedClip(this);
        selection.changed().listen(untypedClip::selectionChanged);
        stored.listen(this::refresh);
    }

    public StoredProject stored() {
        return stored;
    }

    public LocalProjects localProjects() {
        return localProjects;
    }

    public Project project() {
        return project;
    }

    public Document document() {
        return project.document();
    }

    public LaneLayout laneLayout() {
        return laneLayout;
    }

    public EditorSelection selection() {
        return selection;
    }

    public UntypedClip untypedClip() {
        return untypedClip;
    }

    public Segmenter segmenter() {
        return segmenter;
    }

    public Viewport viewport() {
        return viewport;
    }

    public ProjectMedia media() {
        return projectMedia;
    }

    public Transport transport() {
        return transport;
    }

    /** Fires when the project, the way its times are shown, or the right to edit it has changed. */
    public Signal changed() {
        return changed;
    }

    public TimeDisplay times() {
        TimeScheme scheme = TimeScheme.named(host.preference("times", "npt"));
        return new TimeDisplay(scheme == null ? TimeScheme.NPT : scheme, laneLayout.timeline());
    }

    public void showTimesAs(String scheme) {
        host.setPreference("times", scheme);
        changed.fire();
    }

    public boolean isSnapping() {
        return host.preference("snap", "on").equals("on");
    }

    public void toggleSnapping() {
        host.setPreference("snap", isSnapping() ? "off" : "on");
        changed.fire();
    }

    public boolean isFolded(String track) {
        return folded.keys().contains(project.trackKey(track));
    }

    public void setFolded(String track, boolean fold) {
        folded.set(project.trackKey(track), fold);
        laneLayout.fold(folded.keys());
        if (laneLayout.isFoldedAway(selection.lane()) && fold) {
            selection.select(List.of());
            selection.activate(track);
        }
        changed.fire();
    }

    /** Turns a file's picture, sound or waveform on or off. */
    public void choose(ProjectMedium medium, MediaChoices.Aspect aspect, boolean on) {
        projectMedia.choose(medium, aspect, on);
        if (aspect != MediaChoices.Aspect.WAVEFORM) {
            transport.realign();
        }
    }

    public boolean isEditable() {
        return !readOnly;
    }

    /** Locks the document. What goes straight to the replica, such as comments, is not held back. */
    public void setReadOnly(boolean locked) {
        readOnly = locked;
        changed.fire();
    }

    /** Makes one step of undo. If it is refused, the user is told why and nothing changes. */
    public void edit(String label, Consumer<Edit> action) {
        try {
            apply(project, label, action);
        } catch (InputException e) {
            host.reportFailure("Nothing was changed", e);
        }
    }

    /**
     * Makes an edit against an earlier state, and merges it with what has happened since.
     *
     * @return whether anything changed
     * @throws InputException if it is refused
     */
    public boolean apply(Project base, String label, Consumer<Edit> action) {
        if (readOnly) {
            throw InputException.unsupported(Location.NONE, "you may not edit this project");
        }
        typingField = WorkspaceHost.NO_FIELD;
        untypedClip.edited();
        boolean done = stored.replica().edit(base, label, action) != null;
        refresh();
        return done;
    }

    /**
     * Makes an edit for the field that has the focus. Steady typing in one field is one step of undo.
     *
     * @throws InputException if it is refused
     */
    public void type(String label, Consumer<Edit> action) {
        int field = host.focusedField();
        boolean continues =
                field != WorkspaceHost.NO_FIELD && field == typingField && host.now() - lastTyped < TYPING_PAUSE_MS;
        if (apply(project, label, action.andThen(host::describeKeystroke))) {
            if (continues) {
                stored.replica().joinLastEdits();
            }
            typingField = field;
            lastTyped = host.now();
        }
    }

    /** Adds an empty clip and selects it. False if the track's relation has no place for one; the user is told why. */
    public boolean addClip(String track, TimeRange span) {
        Lane lane = laneLayout.lane(track);
        List<String> added = new ArrayList<>();
        edit(
                "Add clip",
                edit -> added.add(
                        lane != null && lane.isDependent()
                                ? ChildEdits.add(edit, laneLayout, lane, span)
                                : edit.addClip(laneLayout.blank(track, span))));
        selection.select(added);
        return !added.isEmpty();
    }

    /** Moves the selected clips, or the ancestors whose times they have, by some seconds and by some lanes. */
    public void moveSelection(double seconds, int lanes) {
        RelatedTiming related = new RelatedTiming(laneLayout);
        List<PlacedClip> clips = related.movers(selection.clips());
        if (!clips.isEmpty() && (seconds != 0 || lanes != 0)) {
            edit(
                    clips.size() == 1 ? "Move clip" : "Move clips",
                    edit -> TimingEdits.move(edit, laneLayout, clips, related.allowedShift(clips, seconds), lanes));
            selection.select(selection.keys());
        }
    }

    /** Puts a clip's start or end at a time, by trimming the ancestor that it has it from if need be. */
    public void trim(PlacedClip clip, boolean start, double time) {
        edit("Trim clip", edit -> edit.changeClip(new RelatedTiming(laneLayout).trimmed(clip, start, time)));
    }

    public boolean canUndo() {
        return stored.replica().canUndo() || stored.hasEarlierEdits();
    }

    public void undo() {
        if (!undoOrRedo(() -> stored.replica().undo()) && stored.hasEarlierEdits()) {
            stored.loadEarlierEdits()
                    .then(
                            open -> {
                                if (open) {
                                    undo();
                                }
                            },
                            failure -> host.reportFailure("Could not undo", failure));
        }
    }

    public void redo() {
        undoOrRedo(() -> stored.replica().redo());
    }

    /** Selects a clip and puts the playhead at its start. */
    public void goTo(PlacedClip clip) {
        selection.select(List.of(clip.key()));
        transport.seek(clip.start());
    }

    /** Catches up with the replica. Whoever changes that directly calls this afterwards. */
    @SuppressWarnings("ReferenceEquality") // A project is immutable, and comparing 10,000 clips is slow.
    public void refresh() {
        Project now = stored.replica().project();
        boolean mediaChanged = projectMedia.update(now.document());
        if (now != project || mediaChanged) {
            project = now;
            laneLayout = new LaneLayout(project, projectMedia.span(), laneLayout);
            laneLayout.fold(folded.keys());
            viewport.setWhole(laneLayout.extent());
            selection.prune();
            if (mediaChanged) {
                transport.realign();
            } else {
                transport.settle();
            }
            changed.fire();
        }
    }

    public void close() {
        transport.pause();
        projectMedia.close();
        stored.compact();
        stored.close();
    }

    /** Shows what an undo or redo touched, or why it failed. False if there was no step left to take. */
    private boolean undoOrRedo(Supplier<@Nullable Operation> step) {
        typingField = WorkspaceHost.NO_FIELD;
        Operation operation;
        try {
            operation = step.get();
        } catch (InputException e) {
            host.reportFailure("Nothing was changed", e);
            return true;
        }
        refresh();
        List<String> touched = new ArrayList<>();
        for (Change change : operation == null ? List.<Change>of() : operation.changes()) {
            if (change.subject() == ItemKind.CLIP && laneLayout.clip(change.key()) != null) {
                touched.add(change.key());
            }
        }
        if (!touched.isEmpty()) {
            selection.select(touched);
            viewport.reveal(selection.clips().get(0).start());
        }
        changed.fire();
        return operation != null;
    }
}
