package dev.anxstudio.server.publish;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.publish.delivery.RecordingSpec;
import dev.anxstudio.server.publish.delivery.RecordingSpec.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project's stored media, as a document's imports mean it. A published document names each file by its hash, so that
 * no later upload changes what the public gets.
 */
record OriginalMedia(List<MediaFile> files) {
    private static final String BY_HASH = "sha256:";

    /** The document with each import naming its file by hash. One that has no file stays as it is. */
    Document pin(Document document) {
        List<Import> imports = new ArrayList<>();
        for (Import element : importsOf(document)) {
            Source source = sourceOf(element);
            imports.add(source == null ? element : element.withSrc(BY_HASH + source.version() + source.selection()));
        }
        return document.withStream(document.stream().withImports(imports));
    }

    /** The document's media; none unless all of it is there. */
    List<Source> sourcesOf(Document document) {
        List<Source> sources = new ArrayList<>();
        for (Import element : importsOf(document)) {
            Source source = sourceOf(element);
            if (source == null) {
                return List.of();
            }
            sources.add(source);
        }
        return sources;
    }

    /** Null if the import's file has not been uploaded. */
    @Nullable
    Source sourceOf(Import element) {
        String src = element.src();
        MediaFile file = files.stream()
                .filter(stored -> src.startsWith(BY_HASH + stored.hash()))
                .findFirst()
                .orElse(null);
        if (file != null) {
            return new Source(element, RecordingSpec.selectionOf(src), file.path(), file.hash(), true);
        }
        file = src.startsWith(BY_HASH) ? null : MediaLibrary.match(files, src);
        if (file == null) {
            return null;
        }
        String selection = file.name().equals(src) ? "" : RecordingSpec.selectionOf(src);
        return new Source(element, selection, file.path(), file.hash(), true);
    }

    /** A document that imports nothing, as one made from subtitles, goes with the project's only file. */
    private List<Import> importsOf(Document document) {
        List<Import> imports = document.stream().imports();
        return imports.isEmpty() && files.size() == 1
                ? List.of(Import.of(files.get(0).name()))
                : imports;
    }
}
