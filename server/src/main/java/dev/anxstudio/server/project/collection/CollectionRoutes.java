package dev.anxstudio.server.project.collection;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Clearable;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaLibrary;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making, changing and deleting collections, moving projects between them, and their download. */
public record CollectionRoutes(CollectionStore collections, LogRegistry logs, MediaLibrary media) {
    private static final String PATH = "/api/collections/{collection}";
    private static final String PLACE = "/api/projects/{project}/collection";

    record CollectionList(List<CollectionStore.CollectionEntry> collections) {}

    record CollectionReply(
            String id,
            String name,
            @Description("The caller's") Role role,
            long created,

            @Description("How many it holds, apart from those in the trash")
            int projects,

            @Description("The project whose tracks and vocabularies new ones begin with")
            CollectionStore.@Nullable TitledProject template) {}

    record CollectionRequest(String name) {}

    record CollectionPatch(
            @Nullable String name,

            @Description("The id of a project that the caller may read; null for none")
            Clearable<String> template) {}

    record MoveRequest(
            @Description("The id of one in which the caller is an editor or an owner")
            String collection) {}

    public void addTo(RouteRegistry routes) {
        routes.get("/api/collections", Access.SIGNED_IN, "The collections in which one has a role")
                .answers(200, CollectionList.class)
                .to(call -> new CollectionList(collections.of(call.caller().id())));
        routes.post("/api/collections", Access.ACCOUNT, "Make a collection")
                .takes(CollectionRequest.class)
                .answers(201, CollectionReply.class)
                .to(this::create);
        routes.get(PATH, Access.VIEWER, "One collection")
                .answers(200, CollectionReply.class)
                .to(call -> describe(call, call.collection()));
        routes.patch(PATH, Access.OWNER, "Rename a collection, or name its template")
                .takes(CollectionPatch.class)
                .answers(200, CollectionReply.class)
                .to(this::change);
        routes.delete(PATH, Access.OWNER, "Delete a collection; its projects stay, with their own members")
                .answersNothing()
                .to(call -> collections.delete(call.collection()));
        routes.get(PATH + "/annotations.zip", Access.VIEWER, "Every project's annotations and comments")
                .query("format", "One of " + AnnotationFormats.all() + "; the default is cmml")
                .answers(
                        200,
                        "application/zip",
                        "A file for each project, its comments, and a note of what the format lost")
                .to(this::download);
        routes.put(PLACE, Access.OWNER, "Move a project into a collection, whose members then have their roles in it")
                .takes(MoveRequest.class)
                .answersNothing()
                .to(this::moveIn);
        routes.delete(PLACE, Access.OWNER, "Take a project out of its collection")
                .answersNothing()
                .to(call -> move(call.project(), null));
    }

    private CollectionReply create(Call call) {
        String name = Fields.line("name", call.body(CollectionRequest.class).name());
        String id = collections.create(name, call.caller().id());
        call.context().header("Location", "/api/collections/" + id);
        return describe(call, id);
    }

    private CollectionReply change(Call call) {
        CollectionPatch patch = call.body(CollectionPatch.class);
        String template = patch.template().value();
        if (template != null && (!Secrets.isId(template) || call.roleIn(template) == null)) {
            throw HttpError.notFound("\"template\" names no project that you may read");
        }
        if (patch.name() != null) {
            collections.rename(call.collection(), Fields.line("name", patch.name()));
        }
        if (patch.template().given()) {
            collections.setTemplate(call.collection(), template);
        }
        return describe(call, call.collection());
    }

    private void moveIn(Call call) {
        String collection = call.body(MoveRequest.class).collection();
        call.requireInCollection(collection, Role.EDITOR);
        move(call.project(), collection);
    }

    private void move(String project, @Nullable String collection) {
        collections.move(project, collection);
        collections.events().publish(ChangeEvent.accessChanged(project));
    }

    private void download(Call call) throws IOException {
        AnnotationFormat format = AnnotationFormats.byName(call.query("format", "cmml"));
        if (format == null) {
            throw HttpError.badRequest("\"format\" must be one of " + AnnotationFormats.all());
        }
        String name = FileNames.safe(describe(call, call.collection()).name()) + "." + format.name() + ".zip";
        call.context().contentType("application/zip").header("Content-Disposition", RangeResponse.attachment(name));
        if (!call.context().method().equals(HandlerType.HEAD)) {
            new CollectionArchive(logs, media, format, call.context().res().getOutputStream())
                    .write(collections.projectsIn(call.collection()), project -> call.roleIn(project) != null);
        }
    }

    private CollectionReply describe(Call call, String id) {
        CollectionStore.CollectionEntry entry = collections.of(call.caller().id()).stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("the collection has just been deleted"));
        return new CollectionReply(
                id, entry.name(), entry.role(), entry.created(), entry.projects(), collections.template(id));
    }
}
