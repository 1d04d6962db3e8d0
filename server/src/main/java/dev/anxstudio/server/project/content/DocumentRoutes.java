package dev.anxstudio.server.project.content;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Conflict;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's document as a whole, and its operations and conflicts as the studio sees them. */
public record DocumentRoutes(EditService editing, MediaLibrary media) {
    static final String PATH = "/api/projects/{project}";
    static final String SEQUENCE = "{sequence}, once the edit is durable";

    private static final String ANY_FILE = "An annotation file in any format that Annodex Studio reads";

    /** Add these before {@code /api/projects/{project}}, which would also match an id with an extension. */
    public void addTo(RouteRegistry routes) {
        routes.get(PATH + ".{format}", Access.VIEWER, "The document as a file, in one of " + AnnotationFormats.all())
                .query("sequence", "As it was after this commit, rather than now")
                .query("cmml", "The version of CMML: 3.1, 2.0 or 1.0")
                .answers(200, "*/*", "The file. It has no comments.")
                .to(this::export);
        routes.put(PATH + "/document", Access.EDITOR, "Make the document equal to a file, as one edit")
                .body("*/*", ANY_FILE + ". If it names no media, the project's stream stays.")
                .answers(200, "{sequence, warnings}")
                .to(call -> importFile(call, true));
        routes.post(PATH + "/document", Access.EDITOR, "Add a file's clips to the document, as one edit")
                .body("*/*", ANY_FILE)
                .answers(200, "{sequence, warnings}")
                .to(call -> importFile(call, false));
        routes.get(PATH + "/snapshot", Access.VIEWER, "The whole project, each item with its key and fields")
                .query("sequence", "As it was after this commit, rather than now")
                .answers(200, "{v, sequence, document, tracks, clips, comments, conflicts}")
                .to(call -> call.reply(Json.parse(asked(call).toJson())));
        routes.post(PATH + "/operations", Access.COMMENTER, "Commit any edit that the studio can make")
                .field("v", "integer", "1")
                .field("id", "string", "Chosen by the sender; an operation sent twice is applied once")
                .optional("label", "string", "For the history")
                .field("changes", "array", "[{subject, key, before, after}], with the fields of a snapshot")
                .answers(200, "The commit: {sequence, author, time, id, label, changes}, as merged")
                .to(call -> call.reply(
                        editing.apply(call, Operation.fromJson(call.text())).toTree()));
        routes.get(PATH + "/conflicts", Access.VIEWER, "The edits that collided and wait for a choice")
                .answers(200, "{conflicts: [{key, subject, item, field, deletion, current, other, by}]}")
                .to(this::listConflicts);
        routes.post(PATH + "/conflicts", Access.EDITOR, "Settle a conflict")
                .field("key", "string", "The conflict's")
                .field("takeOther", "boolean", "Take the other version, or delete the clip, rather than keep it")
                .answers(200, SEQUENCE)
                .to(this::resolve);
    }

    private Snapshot asked(Call call) {
        ProjectLog log = editing.logs().of(call.project());
        int sequence = call.query("sequence", -1);
        return sequence < 0 ? log.current() : log.at(sequence);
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
        Document document = asked(call).project().document();
        WriteOptions options = WriteOptions.DEFAULT.withCmmlVersion(version).withMediaEnd(mediaEnd(call, document));
        String title = document.head().title().text();
        String name = (title.isBlank() || title.length() > 100 ? call.project() : title) + "." + format.extension();
        byte[] file = format.write(document, options, new Problems());
        call.context().header("Content-Disposition", RangeResponse.attachment(name));
        RangeResponse.of(format.contentType() + "; charset=utf-8", file).send(call.context());
    }

    /** Where the media ends, if a clip needs that for its own end and the project has just one whole recording. */
    private @Nullable Rational mediaEnd(Call call, Document document) {
        List<Import> imports = document.stream().imports();
        if (imports.size() != 1 || document.clips().stream().allMatch(clip -> clip.end() != null)) {
            return null;
        }
        Import only = imports.get(0);
        MediaFile file = MediaLibrary.match(media.of(call.project()), only.src());
        if (file == null
                || only.start() != null
                || only.end() != null
                || only.src().contains("t=")) {
            return null;
        }
        try (FileSource source = FileSource.open(file.path())) {
            return document.timeline()
                    .basetime()
                    .plus(Recording.open(source.buffered(), new Problems()).duration());
        } catch (InputException e) {
            return null;
        }
    }

    private void importFile(Call call, boolean replace) {
        Problems problems = new Problems();
        Document file = AnnotationFormats.read(call.bytes(), "", problems);
        Document now = editing.project(call).document();
        Commit commit = editing.apply(call, replace ? "Replace document" : "Import clips", edit -> {
            if (replace) {
                edit.replaceWith(file.stream().equals(Document.EMPTY.stream()) ? file.withStream(now.stream()) : file);
            } else {
                edit.addClips(file.clips());
            }
        });
        call.reply(EditService.describe(commit)
                .put("warnings", problems.list().stream().map(Problem::toString).toList()));
    }

    private void listConflicts(Call call) {
        Project project = editing.project(call);
        call.reply(
                "conflicts",
                project.conflicts(),
                conflict -> Json.object()
                        .put("key", conflict.key())
                        .put("subject", conflict.subject().label())
                        .put("item", conflict.item())
                        .put("field", conflict.field())
                        .put("deletion", conflict.isDeletion())
                        .put("current", conflict.currentText(project))
                        .put("other", conflict.otherText())
                        .put("by", conflict.by()));
    }

    private void resolve(Call call) {
        RequestBody body = call.body();
        String key = body.text("key");
        boolean takeOther = body.flag("takeOther");
        Conflict conflict = editing.project(call).conflicts().stream()
                .filter(open -> open.key().equals(key))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("there is no such conflict; someone may have settled it"));
        call.reply(EditService.describe(
                editing.apply(call, "Settle conflict", edit -> edit.resolve(conflict, takeOther))));
    }
}
