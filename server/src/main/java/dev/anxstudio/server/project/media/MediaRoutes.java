package dev.anxstudio.server.project.media;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.media.UploadStore.Upload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Uploading a project's media, and fetching it again. */
public record MediaRoutes(MediaLibrary library, UploadStore uploads, EditService editing) {
    private static final String MEDIA = "/api/projects/{project}/media";
    private static final String UPLOADS = "/api/projects/{project}/uploads";
    private static final String OFFSET = "Upload-Offset";
    private static final String BYTES = "application/octet-stream";
    private static final int MAX_NAME_LENGTH = 500;

    record FileReply(
            String name,

            @Description("SHA-256 of the content, in hexadecimal")
            String hash,

            long size) {
        static FileReply of(MediaFile file) {
            return new FileReply(file.name(), file.hash(), file.size());
        }
    }

    record ImportReply(
            String src,

            @Description("Null if it has not been uploaded") @Nullable
            FileReply file) {}

    record MediaList(List<FileReply> media, List<ImportReply> imports) {}

    record UploadRequest(
            @Description("The file's name, as in the import's src")
            String name,

            @Description("In bytes") long size) {}

    record UploadReply(
            String id,
            String name,
            long size,
            @Description("How many bytes have arrived") long offset,

            @Description("Once the file is whole and stored") @OmitIfNull @Nullable
            String hash) {}

    record UploadList(List<UploadReply> uploads) {}

    public void addTo(RouteRegistry routes) {
        routes.get(MEDIA, Access.VIEWER, "The project's stored media, and which file each import means")
                .answers(200, MediaList.class)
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
                .answers(201, FileReply.class)
                .to(this::put);
        routes.delete(MEDIA + "/{file}", Access.OWNER, "Remove an original from the project")
                .answersNothing()
                .to(call -> library.remove(call.project(), named(call)));
        addUploadRoutes(routes);
    }

    private void addUploadRoutes(RouteRegistry routes) {
        routes.get(UPLOADS, Access.EDITOR, "The unfinished uploads")
                .answers(200, UploadList.class)
                .to(call -> new UploadList(
                        uploads.of(call.project()).stream().map(this::describe).toList()));
        routes.post(UPLOADS, Access.EDITOR, "Begin an upload that can resume")
                .takes(UploadRequest.class)
                .answers(201, UploadReply.class)
                .to(this::begin);
        routes.get(UPLOADS + "/{upload}", Access.EDITOR, "How far an upload has come")
                .answers(200, UploadReply.class)
                .to(call -> describe(upload(call)));
        routes.patch(UPLOADS + "/{upload}", Access.EDITOR, "Send the next bytes of an upload")
                .header(OFFSET, "How many bytes the upload has so far; 409 if that is not so")
                .body(BYTES, "As many of the remaining bytes as is convenient")
                .answers(200, UploadReply.class)
                .to(this::append);
        routes.delete(UPLOADS + "/{upload}", Access.EDITOR, "Give an upload up")
                .answersNothing()
                .to(call -> uploads.cancel(upload(call)));
    }

    private MediaList list(Call call) {
        List<MediaFile> files = visibleTo(call);
        List<ImportReply> imports = new ArrayList<>();
        for (Import media : editing.project(call).document().stream().imports()) {
            MediaFile file = MediaLibrary.match(files, media.src());
            imports.add(new ImportReply(media.src(), file == null ? null : FileReply.of(file)));
        }
        return new MediaList(files.stream().map(FileReply::of).toList(), imports);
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

    private FileReply put(Call call) throws IOException {
        long size = call.context().req().getContentLengthLong();
        if (size < 0) {
            throw new HttpError(411, "send a Content-Length, or use an upload that can resume");
        }
        Upload upload = uploads.begin(call.project(), Fields.line("name", call.path("file"), MAX_NAME_LENGTH), size);
        MediaFile stored;
        try {
            stored = Objects.requireNonNull(
                    uploads.append(upload, 0, call.context().req().getInputStream()));
        } finally {
            uploads.cancel(upload);
        }
        Document document = editing.project(call).document();
        if (document.stream().imports().isEmpty()) {
            List<Import> only = List.of(Import.of(PercentEncoding.encode(upload.name())));
            editing.apply(
                    call, "Add media", edit -> edit.setStream(document.stream().withImports(only)));
        }
        return FileReply.of(stored);
    }

    private UploadReply begin(Call call) throws IOException {
        UploadRequest request = call.body(UploadRequest.class);
        String name = Fields.line("name", request.name(), MAX_NAME_LENGTH);
        return describe(uploads.begin(call.project(), name, request.size()));
    }

    private UploadReply append(Call call) throws IOException {
        Upload upload = upload(call);
        String offset = String.valueOf(call.context().header(OFFSET));
        if (!offset.matches("[0-9]{1,18}")) {
            throw HttpError.badRequest("the header " + OFFSET + " must say how many bytes the upload has so far");
        }
        MediaFile stored = uploads.append(
                upload, Long.parseLong(offset), call.context().req().getInputStream());
        return stored == null
                ? describe(upload)
                : new UploadReply(upload.id(), upload.name(), upload.size(), stored.size(), stored.hash());
    }

    /** Only those who can restore a version need the files that were replaced. */
    private List<MediaFile> visibleTo(Call call) {
        return call.role().includes(Role.EDITOR)
                ? library.of(call.project())
                : new ReplacedMedia(library, editing.logs()).others(call.project());
    }

    private Upload upload(Call call) {
        return uploads.get(call.project(), call.path("upload"));
    }

    private MediaFile named(Call call) {
        String wanted = call.path("file");
        return visibleTo(call).stream()
                .filter(file -> file.hash().equals(wanted) || file.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("the project has no such media"));
    }

    private UploadReply describe(Upload upload) {
        return new UploadReply(upload.id(), upload.name(), upload.size(), uploads.offset(upload), null);
    }
}
