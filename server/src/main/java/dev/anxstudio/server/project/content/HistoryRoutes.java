package dev.anxstudio.server.project.content;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who changed what and when, named versions, and going back to one. */
public final class HistoryRoutes {
    private static final String PATH = DocumentRoutes.PATH;
    private static final String VERSION = "{id, sequence, name, author, created}";
    private static final int DEFAULT_PAGE = 50;
    private static final int MAX_PAGE = 500;
    private static final int MAX_CHANGES_SHOWN = 20;

    private final EditService editing;
    private final VersionStore versions;

    public HistoryRoutes(EditService editing, Database database) {
        this.editing = editing;
        this.versions = new VersionStore(database);
    }

    public void addTo(RouteRegistry routes) {
        routes.get(PATH + "/history", Access.VIEWER, "The project's edits, the latest first")
                .query("before", "Only edits with a lower sequence: the last page's \"next\"")
                .query("limit", "At most " + MAX_PAGE + "; " + DEFAULT_PAGE + " by default")
                .answers(
                        200,
                        "{commits: [{sequence, author, time, id, label, changeCount, changes (the first "
                                + MAX_CHANGES_SHOWN + ")}], next (null on the last page)}")
                .to(this::history);
        routes.get(PATH + "/versions", Access.VIEWER, "The named versions, the latest first")
                .answers(200, "{versions: [" + VERSION + "]}")
                .to(call -> call.reply("versions", versions.of(call.project()), VersionStore.Version::toTree));
        routes.post(PATH + "/versions", Access.EDITOR, "Name a version")
                .field("name", "string", "Such as \"Sent for review\"")
                .optional("sequence", "integer", "The last edit that it includes; the latest by default")
                .answers(201, VERSION)
                .to(this::name);
        routes.delete(PATH + "/versions/{version}", Access.EDITOR, "Take a name away; the history stays")
                .answersNothing()
                .to(call -> versions.remove(call.project(), call.path("version")));
        routes.post(PATH + "/restore", Access.EDITOR, "Make the document and tracks what they were, as a new edit")
                .field("sequence", "integer", "The last edit to keep; 0 for the project's start")
                .answers(200, DocumentRoutes.SEQUENCE)
                .to(this::restore);
    }

    private void history(Call call) {
        ProjectLog log = editing.logs().of(call.project());
        int to = Math.min(log.current().sequence(), call.query("before", Integer.MAX_VALUE) - 1);
        int from = Math.max(0, to - Math.max(1, Math.min(call.query("limit", DEFAULT_PAGE), MAX_PAGE)));
        List<Json> commits = new ArrayList<>();
        for (Commit commit : log.commits(from, to)) {
            if (!commit.operation().changes().isEmpty()) {
                commits.add(0, abridged(commit));
            }
        }
        call.reply(Json.object().put("commits", commits).put("next", from == 0 ? null : from + 1));
    }

    private void name(Call call) {
        RequestBody body = call.body();
        int sequence = sequence(call, body.has("sequence") ? body : null);
        call.reply(versions.add(
                        call.project(),
                        sequence,
                        body.line("name"),
                        call.caller().author().name())
                .toTree());
    }

    private void restore(Call call) {
        int sequence = sequence(call, call.body());
        Project earlier = editing.logs().of(call.project()).at(sequence).project();
        String name = versions.of(call.project()).stream()
                .filter(version -> version.sequence() == sequence)
                .map(version -> "\"" + version.name() + "\"")
                .findFirst()
                .orElse("version " + sequence);
        call.reply(EditService.describe(editing.apply(call, "Restore " + name, edit -> edit.restore(earlier))));
    }

    /** The sequence that a body names, or without one the latest. */
    private int sequence(Call call, @Nullable RequestBody body) {
        int latest = editing.logs().of(call.project()).current().sequence();
        long sequence = body == null ? latest : body.count("sequence");
        if (sequence > latest) {
            throw HttpError.notFound("the project's history ends at " + latest);
        }
        return (int) sequence;
    }

    private static Json abridged(Commit commit) {
        Operation whole = commit.operation();
        int count = whole.changes().size();
        Operation shown = new Operation(
                whole.id(), whole.label(), whole.changes().subList(0, Math.min(count, MAX_CHANGES_SHOWN)));
        return new Commit(commit.sequence(), commit.author(), commit.time(), shown)
                .toTree()
                .put("changeCount", count);
    }
}
