package dev.anxstudio.server.project.media;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.media.UploadStore.Upload;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Uploading a project's media, and fetching it again. */
public record MediaRoutes(MediaLibrary library, UploadStore uploads, EditService editing) {
    private static final String MEDIA = "/api/projects/{project}/media";
    private static final String UPLOADS = "/api/projects/{project}/uploads";
    private static final String FILE = "{name, hash, size}";
    private static final String UPLOAD = "{id, name, size, offset}";
    private static final String OFFSET = "Upload-Offset";
    private static final String BYTES = "application/octet-stream";
    private static final int MAX_NAME_LENGTH = 500;

    public void addTo(RouteRegistry routes) {
        routes.get(MEDIA, Access.VIEWER, "The project's stored media, and which file each import means")
                .answers(200, "{media: [" + FILE + "], imports: [{src, file: one of those or null}]}")
                .to(this::list);
        routes.get(MEDIA + "/{file}", Access.VIEWER, "An original, by its hash or its name")
                .header("Range", "One range of bytes")
                .answers(200, BYTES, "The file as it was uploaded")
                .to(this::download);
        routes.put(
                        MEDIA + "/{file}",
                        Access.EDITOR,
                        "Store a file in one request; import it if nothing is imported yet")
                .body(BYTES, "The file, with a Content-Length")
                .answers(201, FILE)
                .to(this::put);
        routes.delete(MEDIA + "/{file}", Access.OWNER, "Remove an original from the project")
                .answersNothing()
                .to(call -> library.remove(call.project(), named(call).name()));
        addUploadRoutes(routes);
    }

    private void addUploadRoutes(RouteRegistry routes) {
        routes.get(UPLOADS, Access.EDITOR, "The unfinished uploads")
                .answers(200, "{uploads: [" + UPLOAD + "]}")
                .to(call -> call.reply("uploads", uploads.of(call.project()), this::describe));
        routes.post(UPLOADS, Access.EDITOR, "Begin an upload that can resume")
                .field("name", "string", "The file's name, as in the import's src")
                .field("size", "integer", "In bytes")
                .answers(201, UPLOAD)
                .to(this::begin);
        routes.get(UPLOADS + "/{upload}", Access.EDITOR, "How far an upload has come")
                .answers(200, UPLOAD)
                .to(call -> call.reply(describe(upload(call))));
        routes.patch(UPLOADS + "/{upload}", Access.EDITOR, "Send the next bytes of an upload")
                .header(OFFSET, "How many bytes the upload has so far; 409 if that is not so")
                .body(BYTES, "As many of the remaining bytes as is convenient")
                .answers(200, UPLOAD + ", and hash once the file is whole and stored")
                .to(this::append);
        routes.delete(UPLOADS + "/{upload}", Access.EDITOR, "Give an upload up")
                .answersNothing()
                .to(call -> uploads.cancel(upload(call)));
    }

    private void list(Call call) {
        List<MediaFile> files = library.of(call.project());
        Json imports = Json.array();
        for (Import media : editing.project(call).document().stream().imports()) {
            MediaFile file = MediaLibrary.match(files, media.src());
            imports.add(Json.object().put("src", media.src()).put("file", file == null ? null : file.toTree()));
        }
        call.reply(Json.object()
                .put("media", files.stream().map(MediaFile::toTree).toList())
                .put("imports", imports));
    }

    /** Whatever the file holds, no browser takes it for a page. */
    private void download(Call call) throws IOException {
        MediaFile file = named(call);
        call.context()
                .header("Content-Disposition", RangeResponse.attachment(file.name()))
                .header("Content-Security-Policy", "sandbox; default-src 'none'")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "private, no-cache");
        RangeResponse.of(BYTES, file.path(), file.hash()).send(call.context());
    }

    private void put(Call call) throws IOException {
        long size = call.context().req().getContentLengthLong();
        if (size < 0) {
            throw new HttpError(411, "send a Content-Length, or use an upload that can resume");
        }
        Upload upload =
                uploads.begin(call.project(), RequestBody.line("name", call.path("file"), MAX_NAME_LENGTH), size);
        try {
            call.reply(Objects.requireNonNull(
                            uploads.append(upload, 0, call.context().req().getInputStream()))
                    .toTree());
        } finally {
            uploads.cancel(upload);
        }
        Document document = editing.project(call).document();
        if (document.stream().imports().isEmpty()) {
            List<Import> only = List.of(Import.of(PercentEncoding.encode(upload.name())));
            editing.apply(
                    call, "Add media", edit -> edit.setStream(document.stream().withImports(only)));
        }
    }

    private void begin(Call call) throws IOException {
        RequestBody body = call.body();
        String name = RequestBody.line("name", body.text("name"), MAX_NAME_LENGTH);
        call.reply(describe(uploads.begin(call.project(), name, body.count("size"))));
    }

    private void append(Call call) throws IOException {
        Upload upload = upload(call);
        String offset = String.valueOf(call.context().header(OFFSET));
        if (!offset.matches("[0-9]{1,18}")) {
            throw HttpError.badRequest("the header " + OFFSET + " must say how many bytes the upload has so far");
        }
        MediaFile stored = uploads.append(
                upload, Long.parseLong(offset), call.context().req().getInputStream());
        Json reply = describe(upload);
        call.reply(stored == null ? reply : reply.put("offset", stored.size()).put("hash", stored.hash()));
    }

    private Upload upload(Call call) {
        return uploads.get(call.project(), call.path("upload"));
    }

    private MediaFile named(Call call) {
        String wanted = call.path("file");
        return library.of(call.project()).stream()
                .filter(file -> file.hash().equals(wanted) || file.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("the project has no such media"));
    }

    private Json describe(Upload upload) {
        return Json.object()
                .put("id", upload.id())
                .put("name", upload.name())
                .put("size", upload.size())
                .put("offset", uploads.offset(upload));
    }
}
