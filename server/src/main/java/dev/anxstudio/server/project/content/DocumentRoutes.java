package dev.anxstudio.server.project.content;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Conflict;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.http.TrackQuery;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's document as a whole, and its operations and conflicts as the studio sees them. */
public record DocumentRoutes(EditService editing, MediaLibrary media) {
    static final String PATH = "/api/projects/{project}";

    static final String READS = "The latest version of operations that the caller reads: 1, the default, or 2";

    private static final String ANY_FILE = "An annotation file in any format that Annodex Studio reads";

    record ImportedDocument(
            int sequence,

            @Description("What was lost or guessed in reading the file")
            List<String> warnings) {}

    /** Describes the versioned format that {@link Operation#fromJson} reads, here as in the studio. */
    record OperationRequest(
            @Description("The format's version: 1 or 2. The reply is in the same")
            int v,

            @Description("Chosen by the sender; an operation sent twice is applied once")
            String id,

            @Description("For the history") @Nullable String label,
            List<CommitReply.ItemChange> changes) {}

    record ConflictReply(
            String key,
            @Description("The kind of item") String subject,
            @Description("The item's key") String item,
            @Description("Empty for a deletion") String field,
            boolean deletion,
            @Description("The version that the project has") String current,

            @Description("The version that collided with it")
            String other,

            String by) {}

    record ConflictList(List<ConflictReply> conflicts) {}

    record ResolveRequest(
            @Description("The conflict's") String key,

            @Description("Take the other version, or delete the clip, rather than keep it")
            boolean takeOther,

            @Description("Keep the words of both versions") @Nullable
            Boolean keepBoth) {}

    /** Add these before {@code /api/projects/{project}}, which would also match an id with an extension. */
    public void addTo(RouteRegistry routes) {
        routes.get(PATH + ".{format}", Access.VIEWER, "The document as a file, in one of " + AnnotationFormats.all())
                .query("sequence", "As it was after this commit, rather than now")
                .query("cmml", "The version of CMML: 3.1, 2.0 or 1.0")
                .query("track", "Only the track of this name; it can be repeated")
                .answers(200, "*/*", "The file. It has no comments.")
                .to(this::export);
        ReadingQuery.describe(
                        routes.put(PATH + "/document", Access.EDITOR, "Make the document equal to a file, as one edit"))
                .body("*/*", ANY_FILE + ". If it names no media, the project's stream stays.")
                .answers(200, ImportedDocument.class)
                .to(call -> importFile(call, true));
        ReadingQuery.describe(routes.post(
                        PATH + "/document",
                        Access.EDITOR,
                        "Add a file's clips, tracks and vocabularies to the document, as one edit"))
                .body("*/*", ANY_FILE)
                .answers(200, ImportedDocument.class)
                .to(call -> importFile(call, false));
        routes.get(PATH + "/snapshot", Access.VIEWER, "The whole project, each item with its key and fields")
                .query("sequence", "As it was after this commit, rather than now")
                .query("v", READS)
                .answersStored("StoredSnapshot", "A snapshot in the versioned format that the studio stores")
                .to(this::snapshot);
        routes.post(PATH + "/operations", Access.COMMENTER, "Commit any edit that the studio can make")
                .takes(OperationRequest.class)
                .answers(200, CommitReply.class)
                .to(this::commit);
        routes.get(PATH + "/conflicts", Access.VIEWER, "The edits that collided and wait for a choice")
                .answers(200, ConflictList.class)
                .to(this::listConflicts);
        routes.post(PATH + "/conflicts", Access.EDITOR, "Settle a conflict")
                .takes(ResolveRequest.class)
                .answers(200, EditReply.class)
                .to(this::resolve);
    }

    static int versionRead(Call call) {
        return Math.max(1, call.query("v", 1));
    }

    private void snapshot(Call call) {
        Snapshot snapshot = asked(call);
        call.reply(Json.parse(versionRead(call) > 1 ? snapshot.toJson() : snapshot.toVersion1Json()));
    }

    private CommitReply commit(Call call) {
        Operation operation = Operation.fromJson(call.text());
        return CommitReply.of(editing.applyInItsVersion(call, operation));
    }

    private Snapshot asked(Call call) {
        ProjectLog log = editing.logs().of(call.project());
        int sequence = call.query("sequence", -1);
        return sequence < 0 ? log.current() : editing.historyView(call).of(log.at(sequence));
    }

    private void export(Call call) throws IOException {
        AnnotationFormat format = AnnotationFormats.byName(call.path("format"));
        if (format == null) {
            throw HttpError.notFound("that is not a format; there are " + AnnotationFormats.all());
        }
        CmmlVersion version = CmmlVersion.named(call.query("cmml", "3.1"));
        if (version == null) {
            throw HttpError.badRequest("\"cmml\" must be 3.1, 2.0 or 1.0");
        }
        Document document =
                TrackQuery.of(call.context()).apply(asked(call).project().document());
        WriteOptions options =
                WriteOptions.DEFAULT.withCmmlVersion(version).withMediaEnd(media.mediaEnd(call.project(), document));
        String title = document.head().title().text();
        String name = (title.isBlank() || title.length() > 100 ? call.project() : title) + "." + format.extension();
        byte[] file = format.write(document, options, new Problems());
        TrackQuery.stateLanguage(call.context(), document);
        call.context().header("Content-Disposition", RangeResponse.attachment(name));
        RangeResponse.of(format.contentType() + "; charset=utf-8", file).send(call.context());
    }

    private ImportedDocument importFile(Call call, boolean replace) {
        Problems problems = new Problems();
        Document file = ReadingQuery.read(call, problems);
        media.quota()
                .requireRoom(
                        call.project(), Snapshot.of(Project.of(file)).toJson().length());
        Document now = editing.project(call).document();
        Commit commit = editing.apply(call, replace ? "Replace document" : "Import clips", edit -> {
            if (replace) {
                edit.replaceWith(file.stream().equals(Document.EMPTY.stream()) ? file.withStream(now.stream()) : file);
            } else {
                DocumentAppend.addTo(edit, now, file, problems);
            }
        });
        return new ImportedDocument(
                commit.sequence(),
                problems.list().stream().map(Problem::toString).toList());
    }

    private ConflictList listConflicts(Call call) {
        Project project = editing.project(call);
        return new ConflictList(project.conflicts().stream()
                .map(conflict -> describe(conflict, project))
                .toList());
    }

    private static ConflictReply describe(Conflict conflict, Project project) {
        return new ConflictReply(
                conflict.key(),
                conflict.subject().label(),
                conflict.item(),
                conflict.field(),
                conflict.isDeletion(),
                conflict.currentText(project),
                conflict.otherText(project),
                conflict.by());
    }

    private EditReply resolve(Call call) {
        ResolveRequest request = call.body(ResolveRequest.class);
        Conflict conflict = editing.project(call).conflicts().stream()
                .filter(open -> open.key().equals(request.key()))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("there is no such conflict; someone may have settled it"));
        return EditReply.of(editing.apply(call, "Settle conflict", edit -> {
            if (Boolean.TRUE.equals(request.keepBoth())) {
                edit.keepBoth(conflict);
            } else {
                edit.resolve(conflict, request.takeOther());
            }
        }));
    }
}
