package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.ProjectReader;
import dev.anxstudio.edit.Version1View;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.text.json.Json;
import java.util.List;

/**
 * A project as it was at one point of its log.
 *
 * @param sequence that of the last commit that it includes; 0 for none
 * @param lastOperation that commit's id, which tells this log from one that was restored and went another way
 * @param erased the sequence at which the history before it was last erased; 0 if it never was
 */
public record Snapshot(int sequence, String lastOperation, Project project, int erased) {
    public static final Snapshot EMPTY = of(Project.EMPTY);

    public Snapshot(int sequence, String lastOperation, Project project) {
        this(sequence, lastOperation, project, 0);
    }

    /** The start of a log. */
    public static Snapshot of(Project project) {
        return new Snapshot(0, "", project);
    }

    /** The snapshot after the commits that come next in the log. */
    public Snapshot after(List<Commit> commits) {
        if (commits.isEmpty()) {
            return this;
        }
        Draft draft = new Draft(project);
        for (Commit commit : commits) {
            draft.replay(commit.operation());
        }
        Commit last = commits.get(commits.size() - 1);
        return new Snapshot(last.sequence(), last.operation().id(), draft.project(), erased);
    }

    public String toJson() {
        return FormatVersion.write(toTree());
    }

    /** The text for a reader of version 1, who sees less. */
    public String toVersion1Json() {
        return FormatVersion.write(placed(Version1View.treeOf(project)).put("v", 1));
    }

    public static Snapshot fromJson(String text) {
        ProjectReader reader = new ProjectReader();
        return read(reader.parse(text), reader);
    }

    Json toTree() {
        return placed(project.toTree());
    }

    private Json placed(Json tree) {
        tree.put("sequence", sequence).put("lastOperation", lastOperation);
        return erased == 0 ? tree : tree.put("erased", erased);
    }

    static Snapshot fromTree(Json json) {
        return read(json, new ProjectReader());
    }

    private static Snapshot read(Json json, ProjectReader reader) {
        return new Snapshot(
                json.get("sequence").asInt(),
                SparseObject.text(json, "lastOperation"),
                reader.read(json),
                json.has("erased") ? json.get("erased").asInt() : 0);
    }
}
