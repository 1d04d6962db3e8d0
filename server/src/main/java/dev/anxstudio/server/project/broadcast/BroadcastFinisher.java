package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annodex.live.JoinedLinks;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.file.OutputFile;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes a broadcast one of its project's originals. Each step can be repeated, so any node can finish after a crash. */
record BroadcastFinisher(SegmentFiles files, MediaLibrary library, LogRegistry logs) {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'broadcast-'yyyy-MM-dd-HHmmss.SSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    MediaFile finish(Broadcast held) {
        MediaFile original = store(held);
        ProjectLog log = logs.of(held.project());
        Project project = log.current().project();
        Document document = project.document();
        List<MediaFile> earlier = new ArrayList<>(library.of(held.project()));
        earlier.remove(original);
        // The operation has the broadcast's id, so the log takes it only once.
        var addition = Edit.make(
                project,
                held.id(),
                "Add media",
                edit -> edit.setStream(document.stream()
                        .withImports(new EarlierMedia(document, earlier).followedBy(original.name(), held.start()))));
        HttpError refusal =
                log.submit(List.of(addition), held.author(), Role.EDITOR).get(0).refusal();
        if (refusal != null) {
            throw refusal;
        }
        return original;
    }

    /** The packets stay as they are. The file gains an index, and an end for each stream that a crash left open. */
    private MediaFile store(Broadcast held) {
        Path finished = files.fileOf(held);
        try (SegmentFiles.SoFar whole = files.open(held)) {
            Recording recording = whole.recording();
            try (OutputFile output = OutputFile.create(finished)) {
                JoinedLinks.plan(recording).writeTo(output.sink());
                output.commit();
            }
            boolean video = recording.contentTypes().stream().anyMatch(type -> type.startsWith("video/"));
            String name = NAME.format(Instant.ofEpochMilli(held.created())) + (video ? ".ogv" : ".oga");
            try {
                return library.adopt(held.project(), name, finished);
            } finally {
                Files.deleteIfExists(finished);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
