package dev.anxstudio.server.project;

import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.broadcast.BroadcastStatus;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.collection.CollectionStore;
import dev.anxstudio.server.project.collection.CollectionTemplate;
import dev.anxstudio.server.project.content.ReadingQuery;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.log.UnloggedEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The project list and the trash. */
public record ProjectRoutes(
        ProjectStore projects, EditService editing, CollectionStore collections, BroadcastStore broadcasts) {
    private static final String SNAPSHOT_TYPE = "application/vnd.anx.snapshot+json";
    private static final String PATH = "/api/projects/{project}";

    record ProjectReply(
            String id,
            String title,
            @Description("The caller's") Role role,
            long created,
            long modified,
            @Description("That of its last commit") int sequence,

            @Description("The sequence at which its history was last erased; 0 if it never was")
            int erased,

            @Description("When it was moved to the trash") @Nullable
            Long trashed,

            @Description("Whether it is on air. Lists leave this out") @OmitIfNull @Nullable
            BroadcastStatus broadcast) {}

    record ProjectList(List<ProjectReply> projects) {}

    record CreatedProject(
            String id,

            @Description("What was lost or guessed in reading the file")
            List<String> warnings) {}

    record RenameRequest(@Description("The new title") String title) {}

    record DuplicateRequest(
            @Description("The copy's title") @Nullable String title) {}

    record DuplicateReply(@Description("The copy's") String id) {}

    public void addTo(RouteRegistry routes) {
        routes.get("/api/projects", Access.SIGNED_IN, "One's projects, the last changed first")
                .answers(200, ProjectList.class)
                .to(call -> list(call, false));
        ReadingQuery.describe(routes.post("/api/projects", Access.ACCOUNT, "Make a project"))
                .query("title", "In place of the file's own")
                .query(
                        "collection",
                        "The id of one to put it in, whose template then applies; it takes the role of editor there")
                .body("*/*", "An annotation file in any format that Annodex Studio reads")
                .bodyStored(SNAPSHOT_TYPE, "StoredSnapshotRequest")
                .answers(201, CreatedProject.class)
                .to(this::create);
        routes.get(PATH, Access.VIEWER, "One project")
                .evenInTrash()
                .answers(200, ProjectReply.class)
                .to(this::show);
        routes.patch(PATH, Access.EDITOR, "Rename a project, which edits its document's title")
                .takes(RenameRequest.class)
                .answers(200, ProjectReply.class)
                .to(this::rename);
        routes.delete(PATH, Access.OWNER, "Move a project to the trash")
                .answersNothing()
                .to(call -> projects.trash(call.project()));
        routes.post(
                        PATH + "/duplicate",
                        Access.VIEWER,
                        "Copy the document, tracks and media to a project of one's account")
                .takes(DuplicateRequest.class)
                .answers(201, DuplicateReply.class)
                .to(this::duplicate);
        routes.get("/api/trash", Access.ACCOUNT, "One's own projects in the trash")
                .answers(200, ProjectList.class)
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

    private ProjectList list(Call call, boolean trashed) {
        return new ProjectList(projects.of(call.caller().id(), trashed).stream()
                .map(entry -> describe(entry, null))
                .toList());
    }

    private ProjectReply show(Call call) {
        return projects.find(call.caller().id(), call.project())
                .map(entry -> describe(entry, broadcasts.statusOf(entry.id())))
                .orElseThrow(HttpError::trashed);
    }

    private CreatedProject create(Call call) {
        Problems problems = new Problems();
        Project start = String.valueOf(call.context().contentType()).startsWith(SNAPSHOT_TYPE)
                ? Snapshot.fromJson(call.text())
                        .project()
                        .claimedBy(call.caller().author(), System.currentTimeMillis())
                : Project.of(ReadingQuery.read(call, problems));
        String title = call.query("title", "");
        Project titled = title.isEmpty() ? start : UnloggedEdit.apply(start, "start", edit -> edit.setTitle(title));
        String id = created(call, store(call, titled, problems));
        return new CreatedProject(
                id, problems.list().stream().map(Problem::toString).toList());
    }

    private ProjectReply rename(Call call) {
        String title = Fields.line("title", call.body(RenameRequest.class).title());
        editing.apply(call, "Rename project", edit -> edit.setTitle(title));
        return show(call);
    }

    private DuplicateReply duplicate(Call call) {
        if (call.caller().isGuest()) {
            throw HttpError.forbidden("a project of one's own takes an account");
        }
        Project original = editing.project(call);
        String title = Fields.lineOr(
                "title",
                call.body(DuplicateRequest.class).title(),
                (original.document().head().title().text() + " (copy)").strip());
        Project copy = UnloggedEdit.apply(Project.EMPTY, "start", edit -> {
            edit.restore(original);
            edit.setTitle(title);
        });
        return new DuplicateReply(
                created(call, projects.createCopy(copy, call.caller().id(), call.project())));
    }

    private String store(Call call, Project start, Problems problems) {
        String collection = call.query("collection", "");
        if (collection.isEmpty()) {
            return projects.create(start, call.caller().id(), id -> {});
        }
        call.requireInCollection(collection, Role.EDITOR);
        Project filled =
                CollectionTemplate.of(collection, collections, editing.logs()).applyTo(start, problems);
        return projects.create(filled, call.caller().id(), id -> collections.move(id, collection));
    }

    private static String created(Call call, String id) {
        call.context().header("Location", "/api/projects/" + id);
        return id;
    }

    private static ProjectReply describe(ProjectStore.Entry entry, @Nullable BroadcastStatus broadcast) {
        return new ProjectReply(
                entry.id(),
                entry.title(),
                entry.role(),
                entry.created(),
                entry.modified(),
                entry.sequence(),
                entry.erased(),
                entry.trashed(),
                broadcast);
    }
}
