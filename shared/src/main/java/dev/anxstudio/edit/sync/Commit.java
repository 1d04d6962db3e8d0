package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.Version1View;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * An entry of a project's log. It holds what the operation came to after merging, so replaying a log never merges.
 *
 * @param sequence its place in the log, counted from 1 with no gaps
 * @param time milliseconds since 1970 by the server's clock
 */
public record Commit(int sequence, Author author, long time, Operation operation) {

    /** Consecutive commits as a reader of version 1 sees them, given the project before the first. */
    public static List<Commit> inVersion1(Project before, List<Commit> commits) {
        Version1View view = new Version1View(before);
        List<Commit> seen = new ArrayList<>();
        for (Commit commit : commits) {
            seen.add(new Commit(commit.sequence, commit.author, commit.time, view.next(commit.operation)));
        }
        return seen;
    }

    public String toJson() {
        return FormatVersion.write(toTree());
    }

    public static Commit fromJson(String text) {
        return fromTree(FormatVersion.read(text));
    }

    public Json toTree() {
        return operation
                .toTree()
                .put("sequence", sequence)
                .put("author", author.toTree())
                .put("time", time);
    }

    public static Commit fromTree(Json json) {
        return new Commit(
                json.get("sequence").asInt(),
                Author.fromTree(json.get("author")),
                json.get("time").asLong(),
                Operation.fromTree(json));
    }
}
