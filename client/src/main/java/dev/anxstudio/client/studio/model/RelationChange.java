package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.Objects;

/**
 * What giving a track another parent or relation would do to the clips.
 *
 * @param retimed how many would get other times, on the track and on those that depend on it
 * @param orphaned how many of the track's would lie in no clip of the parent track
 */
public record RelationChange(int retimed, int orphaned) {
    /** Tries the change on a copy, so that the numbers are those of the edit itself. */
    public static RelationChange of(Project project, ClipTrack changed) {
        Replica copy = new Replica("trial", Replica.Stored.of(Snapshot.of(project)), Journal.NONE);
        copy.edit("Change track", edit -> edit.tracks().put(changed));
        Document after = copy.project().document();
        Hierarchy hierarchy = new Hierarchy(after);
        int retimed = 0;
        int orphaned = 0;
        for (Clip clip : after.clips()) {
            Clip before = project.clip(clip.key());
            if (before != null && !(before.start().equals(clip.start()) && Objects.equals(before.end(), clip.end()))) {
                retimed++;
            }
            if (!changed.parent().isEmpty()
                    && clip.track().equals(changed.name())
                    && hierarchy.parentOf(clip) == null) {
                orphaned++;
            }
        }
        return new RelationChange(retimed, orphaned);
    }
}
