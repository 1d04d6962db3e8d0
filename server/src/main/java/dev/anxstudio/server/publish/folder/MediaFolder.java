package dev.anxstudio.server.publish.folder;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.cmml.CmmlFormat;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.publish.delivery.FileVersion;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.delivery.RecordingCache;
import dev.anxstudio.server.publish.delivery.RecordingRepository;
import dev.anxstudio.server.publish.delivery.RecordingSpec;
import dev.anxstudio.server.publish.delivery.RecordingSpec.Source;
import dev.anxstudio.text.TextDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder of recordings. Files that differ only in their extension are one recording: {@code talk.cmml} and
 * {@code talk.mp4} also answer as {@code talk.anx}, and {@code talk.anx} as {@code talk.cmml}.
 */
public final class MediaFolder implements RecordingRepository {
    /** In the order in which they are looked for. */
    private static final List<String> ANNOTATION_EXTENSIONS = annotationExtensions();

    /** In the order in which they are looked for: Annodex, the common video types, the others, then those only read. */
    private static final List<String> MEDIA = Stream.of(
                    annodexExtensions(),
                    List.of("mp4", "webm", "mkv", "mov", "m4v"),
                    Containers.fileTypes().stream().map(FileType::extension).toList(),
                    List.of("aiff", "aif", "aifc"))
            .flatMap(List::stream)
            .distinct()
            .toList();

    private final PathGuard pathGuard;
    private final RecordingCache recordings;

    /** Nothing in {@code data} is served, even if that lies inside the folder. */
    public MediaFolder(Path root, Path data, RecordingCache recordings) {
        this.pathGuard = new PathGuard(root, data);
        this.recordings = recordings;
    }

    @Override
    public String prefix() {
        return "media";
    }

    @Override
    public @Nullable Path file(String name) {
        return pathGuard.file(name);
    }

    /** A file that is asked for by its own name is used in preference to those with other extensions. */
    @Override
    public @Nullable PublishedRecording find(String name, String extension) {
        String asked = file(name + "." + extension) == null ? null : name + "." + extension;
        boolean askedForMedia = asked != null && MediaTypes.isMedia(extension);
        String annotationsName = asked != null && (!askedForMedia || MediaTypes.isAnnodex(extension))
                ? asked
                : firstExisting(name, ANNOTATION_EXTENSIONS);
        String mediaName = askedForMedia ? asked : firstExisting(name, MEDIA);
        Path annotationsFile = annotationsName == null ? null : file(annotationsName);
        Path mediaFile = mediaName == null ? null : file(mediaName);
        if (annotationsName == null || annotationsFile == null) {
            return mediaFile == null ? null : selfContained(name, mediaFile);
        }
        if (MediaTypes.isAnnodex(MediaTypes.extensionOf(annotationsName))
                && (!askedForMedia || annotationsFile.equals(mediaFile))) {
            return selfContained(name, annotationsFile);
        }
        String version = FileVersion.of(annotationsFile);
        Document document = recordings.document(version, () -> read(annotationsFile, annotationsName));
        List<Source> sources = askedForMedia ? List.of() : imports(document, annotationsName);
        if (sources.isEmpty() && mediaFile != null) {
            sources = List.of(source(Import.of(""), "", mediaFile));
        }
        return recordings.of(new RecordingSpec(
                prefix() + "/" + name,
                version,
                document,
                sources,
                PublicationVisibility.PUBLIC,
                modified(annotationsFile)));
    }

    /** The names of the recordings that have annotations, each with a version that changes when those files do. */
    public Map<String, String> annotated() {
        Map<String, String> versions = new TreeMap<>();
        for (String name : pathGuard.names()) {
            String extension = name.substring(name.lastIndexOf('.') + 1);
            Path file = ANNOTATION_EXTENSIONS.contains(extension) ? file(name) : null;
            if (file != null) {
                String stem = name.substring(0, name.length() - extension.length() - 1);
                versions.merge(stem, FileVersion.of(file), String::concat);
            }
        }
        return versions;
    }

    /** An Annodex file holds CMML, so it comes after a CMML file and before the formats that hold less. */
    private static List<String> annotationExtensions() {
        List<String> extensions = new ArrayList<>(FormatRegistry.sidecarExtensions());
        extensions.addAll(extensions.indexOf(CmmlFormat.EXTENSION) + 1, annodexExtensions());
        return List.copyOf(extensions);
    }

    private static List<String> annodexExtensions() {
        return Containers.fileTypes().stream()
                .filter(FileType::annodex)
                .map(FileType::extension)
                .toList();
    }

    private PublishedRecording selfContained(String name, Path media) {
        List<Source> sources = List.of(source(Import.of(""), "", media));
        return recordings.of(new RecordingSpec(
                prefix() + "/" + name, "", null, sources, PublicationVisibility.PUBLIC, modified(media)));
    }

    private @Nullable String firstExisting(String name, List<String> extensions) {
        for (String extension : extensions) {
            for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
                if (file(name + "." + spelling) != null) {
                    return name + "." + spelling;
                }
            }
        }
        return null;
    }

    /** The document's imports, if every one of them is a file in the folder; otherwise none. */
    private List<Source> imports(Document document, String annotationsName) {
        List<Source> sources = new ArrayList<>();
        for (Import element : document.stream().imports()) {
            String src = element.src().replaceFirst("(?i)^file:(//(localhost)?(?=/))?", "");
            Path file = pathGuard.beside(annotationsName, src);
            String selection = file == null ? RecordingSpec.selectionOf(src) : "";
            if (file == null) {
                file = pathGuard.beside(
                        annotationsName, PercentEncoding.decode(src.substring(0, src.length() - selection.length())));
            }
            if (file == null) {
                return List.of();
            }
            sources.add(source(element, selection, file));
        }
        return sources;
    }

    private static Source source(Import element, String selection, Path file) {
        return new Source(element, selection, file, FileVersion.of(file));
    }

    private static Document read(Path path, String name) {
        try (FileSource file = FileSource.open(path)) {
            if (Recording.recognises(file)) {
                return Recording.open(file.buffered(), new Problems()).document();
            }
            TextDecoder.requireWithinLimit(file.length());
            return AnnotationFormats.read(file.read(0, (int) file.length()), name, new Problems());
        }
    }

    private static long modified(Path file) {
        return file.toFile().lastModified();
    }
}
