package dev.anxstudio.client.studio.session;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.client.studio.model.ImportShift;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Edits of the document's imports, each one step of undo. They throw an {@link InputException} if they are refused. */
public final class MediaEdits {
    private final Workspace workspace;

    public MediaEdits(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The seconds by which a file begins after the recording does, to the millisecond; negative if it begins before. */
    public double offset(ProjectMedium medium) {
        MediaInfo info = medium.info();
        return info == null
                ? 0
                : Seconds.exact(ImportShift.offset(
                                medium.item(), workspace.document().timeline(), info))
                        .toDouble();
    }

    /** Moves each of some files later by its seconds. The clips stay. */
    public void move(String label, Map<ProjectMedium, Double> seconds) {
        store(label, moved(seconds));
    }

    /** Moves all files and clips alike, so that this file begins when the recording does. */
    public void countTimeFrom(ProjectMedium medium) {
        double seconds = -offset(medium);
        LaneLayout layout = workspace.laneLayout();
        List<PlacedClip> clips = new ArrayList<>();
        layout.lanes().forEach(lane -> clips.addAll(lane.clips()));
        clips.sort(Comparator.comparingDouble(PlacedClip::start));
        if (!clips.isEmpty() && TimingEdits.allowedShift(layout, clips, seconds) > seconds + Seconds.TOLERANCE) {
            throw InputException.malformed(Location.NONE, "a clip starts before " + medium.name() + " does");
        }
        Map<ProjectMedium, Double> all = new HashMap<>();
        workspace.media().all().forEach(each -> all.put(each, seconds));
        Stream stream = workspace.document().stream().withImports(moved(all));
        Document bare = workspace.document().withClips(List.of());
        long origin = LinkedMedia.appliedOrigin(bare) + Seconds.exact(seconds).toTicks(1000);
        workspace.apply(workspace.project(), "Count time from another file", edit -> {
            edit.setStream(stream);
            if (!clips.isEmpty()) {
                TimingEdits.move(edit, layout, clips, seconds, 0);
            }
            if (!LinkedMedia.of(bare).isEmpty()) {
                edit.setExtras(
                        LinkedMedia.withOrigin(bare, origin, new Problems()).extras());
            }
        });
    }

    /** The first picture is the main one, and the first picture and sound are those that a player starts with. */
    public void putFirst(ProjectMedium medium) {
        List<Import> imports = imports();
        imports.add(0, imports.remove(indexOf(medium)));
        store("Reorder media", imports);
    }

    public void rename(ProjectMedium medium, String title) {
        Import old = medium.item();
        List<Import> imports = imports();
        imports.set(
                indexOf(medium),
                new Import(
                        old.attributes().withTitle(title),
                        old.src(),
                        old.contentType(),
                        old.granulerate(),
                        old.start(),
                        old.end(),
                        old.params()));
        store("Rename media", imports);
    }

    public void remove(ProjectMedium medium) {
        List<Import> imports = imports();
        imports.remove(indexOf(medium));
        store("Remove media", imports);
    }

    private List<Import> moved(Map<ProjectMedium, Double> seconds) {
        List<Import> imports = imports();
        seconds.forEach((medium, by) -> {
            MediaInfo info = medium.info();
            if (info == null) {
                throw InputException.notFound(medium.name() + " cannot be moved until this browser has it");
            }
            imports.set(
                    indexOf(medium),
                    ImportShift.by(medium.item(), workspace.document().timeline(), info, Seconds.exact(by)));
        });
        return imports;
    }

    private int indexOf(ProjectMedium medium) {
        int index = workspace.media().all().indexOf(medium);
        if (index < 0) {
            throw InputException.notFound(medium.name() + " is no longer in the project");
        }
        return index;
    }

    private List<Import> imports() {
        return new ArrayList<>(workspace.document().stream().imports());
    }

    private void store(String label, List<Import> imports) {
        Stream stream = workspace.document().stream().withImports(imports);
        workspace.apply(workspace.project(), label, edit -> edit.setStream(stream));
    }
}
