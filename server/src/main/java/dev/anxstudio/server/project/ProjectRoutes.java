package dev.anxstudio.server.project;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The project list and the trash. */
public record ProjectRoutes(ProjectStore projects, EditService editing) {
    private static final String SNAPSHOT_TYPE = "application/vnd.anx.snapshot+json";
    private static final String PATH = "/api/projects/{project}";
    private static final String ENTRY = "{id, title, role, created, modified, sequence, trashed}";

    public void addTo(RouteRegistry routes) {
        routes.get("/api/projects", Access.SIGNED_IN, "One's projects, the last changed first")
                .answers(200, "{projects: [" + ENTRY + "]}")
                .to(call -> list(call, false));
        routes.post("/api/projects", Access.ACCOUNT, "Make a project")
                .query("title", "In place of the file's own")
                .query("name", "The file's name, for messages")
                .body("*/*", "An annotation file in any format that Annodex Studio reads")
                .body(SNAPSHOT_TYPE, "A snapshot, which also has tracks and comments")
                .answers(201, "{id, warnings}")
                .to(this::create);
        routes.get(PATH, Access.VIEWER, "One project")
                .evenInTrash()
                .answers(200, ENTRY)
                .to(this::show);
        routes.patch(PATH, Access.EDITOR, "Rename a project, which edits its document's title")
                .field("title", "string", "The new title")
                .answers(200, ENTRY)
                .to(this::rename);
        routes.delete(PATH, Access.OWNER, "Move a project to the trash")
                .answersNothing()
                .to(call -> projects.trash(call.project()));
        routes.post(PATH + "/duplicate", Access.VIEWER, "Copy the document, tracks and media to a project of one's own")
                .optional("title", "string", "The copy's title")
                .answers(201, "{id}. It takes an account.")
                .to(this::duplicate);
        routes.get("/api/trash", Access.ACCOUNT, "One's own projects in the trash")
                .answers(200, "{projects: [" + ENTRY + "]}")
                .to(call -> list(call, true));
        routes.post("/api/trash/{project}/recover", Access.OWNER, "Take a project out of the trash")
                .evenInTrash()
                .answersNothing()
                .to(call -> projects.recover(call.project()));
        routes.delete("/api/trash/{project}", Access.OWNER, "Delete a project in the trash for good")
                .evenInTrash()
                .answersNothing()
                .to(call -> projects.delete(call.project()));
    }

    private void list(Call call, boolean trashed) {
        List<ProjectStore.Entry> entries =
                new ArrayList<>(projects.of(call.caller().id()));
        entries.removeIf(entry -> (entry.trashed() != null) != trashed);
        call.reply("projects", entries, ProjectRoutes::describe);
    }

    private void show(Call call) {
        call.reply(projects.of(call.caller().id()).stream()
                .filter(entry -> entry.id().equals(call.project()))
                .findFirst()
                .map(ProjectRoutes::describe)
                .orElseThrow(HttpError::trashed));
    }

    private void create(Call call) {
        Problems problems = new Problems();
        Project start = String.valueOf(call.context().contentType()).startsWith(SNAPSHOT_TYPE)
                ? Snapshot.fromJson(call.text())
                        .project()
                        .claimedBy(call.caller().author(), System.currentTimeMillis())
                : Project.of(AnnotationFormats.read(call.bytes(), call.query("name", ""), problems));
        String title = call.query("title", "");
        Project titled = title.isEmpty() ? start : edited(start, edit -> edit.setTitle(title));
        Json reply = created(call, projects.create(titled, call.caller().id(), null));
        call.reply(reply.put(
                "warnings", problems.list().stream().map(Problem::toString).toList()));
    }

    private void rename(Call call) {
        String title = call.body().line("title");
        editing.apply(call, "Rename project", edit -> edit.setTitle(title));
        show(call);
    }

    private void duplicate(Call call) {
        if (call.caller().isGuest()) {
            throw HttpError.forbidden("a project of one's own takes an account");
        }
        Project original = editing.project(call);
        String title =
                call.body().lineOr("title", (original.document().head().title().text() + " (copy)").strip());
        Project copy = edited(Project.EMPTY, edit -> {
            edit.restore(original);
            edit.setTitle(title);
        });
        call.reply(created(call, projects.create(copy, call.caller().id(), call.project())));
    }

    private static Project edited(Project project, Consumer<Edit> action) {
        Draft draft = new Draft(project);
        draft.apply(Edit.make(project, "start", "", action), Author.LOCAL, 0);
        return draft.project();
    }

    private static Json created(Call call, String id) {
        call.context().header("Location", "/api/projects/" + id);
        return Json.object().put("id", id);
    }

    private static Json describe(ProjectStore.Entry entry) {
        return Json.object()
                .put("id", entry.id())
                .put("title", entry.title())
                .put("role", entry.role().label())
                .put("created", entry.created())
                .put("modified", entry.modified())
                .put("sequence", entry.sequence())
                .put("trashed", entry.trashed());
    }
}
