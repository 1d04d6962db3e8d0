package dev.anxstudio.cli;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Timestamp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the media that a build's imports name. */
final class MediaFinder {
    private static final String SILENCE = "about:silence";

    private final InputOpener inputs;
    private final Map<String, ByteSource> opened = new HashMap<>();

    MediaFinder(InputOpener inputs) {
        this.inputs = inputs;
    }

    /**
     * The document with the imports to build from, each {@code src} now starting from the working folder.
     *
     * @param media the arguments that replace the document's own imports, if there are any
     */
    Document withImports(Document document, InputFile annotations, List<String> media, Problems problems) {
        Document linked = media.isEmpty()
                ? withLinkedMedium(document, annotations, problems)
                : withGivenMedium(document, media, problems);
        if (linked != null) {
            return linked;
        }
        List<Import> imports = new ArrayList<>();
        if (!media.isEmpty()) {
            media.forEach(name -> imports.add(Import.of(locate(Path.of(""), name))));
        } else if (annotations.recording() != null) {
            imports.add(Import.of(PercentEncoding.encode(annotations.name())));
            opened.put(annotations.name(), annotations.source());
        } else {
            for (Import source : document.stream().imports()) {
                imports.add(source.withSrc(locate(annotations.folder(), source.src())));
            }
        }
        if (imports.isEmpty()) {
            throw InputException.notFound("this imports no media; name the media after it: anx build NOTES MEDIA");
        }
        return document.withStream(document.stream().withImports(imports));
    }

    /** For an ELAN file that imports one of its linked media: the first of them that is found. Else null. */
    private @Nullable Document withLinkedMedium(Document document, InputFile annotations, Problems problems) {
        List<Import> imports = document.stream().imports();
        LinkedMedia.Medium imported =
                imports.size() == 1 ? LinkedMedia.match(document, imports.get(0).src()) : null;
        if (imported == null || annotations.recording() != null) {
            return null;
        }
        Path folder = annotations.folder();
        List<LinkedMedia.Medium> linked = LinkedMedia.of(document);
        String own = imports.get(0).src();
        boolean found = exists(folder, own);
        List<String> missing = new ArrayList<>();
        for (int i = 0; !found && i < linked.size(); i++) {
            LinkedMedia.Medium medium = linked.get(i);
            for (String address : medium.addresses()) {
                if (exists(folder, address)) {
                    missing.forEach(name -> problems.warn(
                            Location.NONE, "the linked file " + name + " was not found, so it was skipped"));
                    return LinkedMedia.use(document, medium, locate(folder, address), problems);
                }
            }
            missing.add(Strings.quote(medium.fileName()));
        }
        return null;
    }

    /** If all the files given are an ELAN file's linked media, which show the same event: the first. Else null. */
    private static @Nullable Document withGivenMedium(Document document, List<String> media, Problems problems) {
        LinkedMedia.Medium first = LinkedMedia.match(document, media.get(0));
        if (first == null || media.stream().anyMatch(name -> LinkedMedia.match(document, name) == null)) {
            if (LinkedMedia.of(document).stream().anyMatch(medium -> medium.originMillis() != 0)) {
                problems.warn(
                        Location.NONE, "the media given is not among the linked files, whose offsets may not fit it");
            }
            return null;
        }
        for (String name : media.subList(1, media.size())) {
            problems.warn(
                    Location.NONE,
                    Strings.quote(name) + " shows the same event as " + Strings.quote(media.get(0))
                            + ", so it was left out");
        }
        return LinkedMedia.use(document, first, locate(Path.of(""), media.get(0)), problems);
    }

    /** The document with silence as a last import, for the time that a presentation goes on after its media. */
    Document withSilence(Document document, Presentation presentation) {
        Interval tail = presentation.afterMedia();
        if (tail == null || tail.end() == null) {
            return document;
        }
        opened.put(SILENCE, SilentOpus.ogg(tail.end().minus(tail.start())));
        List<Import> imports = new ArrayList<>(document.stream().imports());
        imports.add(new Import(Attributes.NONE, SILENCE, "", null, Timestamp.of(tail.start()), null, List.of()));
        return document.withStream(document.stream().withImports(imports));
    }

    /** The bytes for a {@code src} that {@link #withImports} made. */
    ByteSource open(String src) {
        return opened.computeIfAbsent(
                WebDownload.isWebAddress(src) ? src : PercentEncoding.decode(src), inputs::source);
    }

    /** The bytes for an address in a document that lies in {@code folder}. */
    ByteSource open(Path folder, String src) {
        return open(locate(folder, src));
    }

    /** Whether such an address leads to a plain file. */
    boolean exists(Path folder, String src) {
        try {
            return Files.isRegularFile(InputOpener.pathOf(PercentEncoding.decode(locate(folder, src))));
        } catch (InputException notAFile) {
            return false;
        }
    }

    /** A {@code src} is a URI, but people also write plain file names there, with a # or % in them. */
    private static String locate(Path folder, String src) {
        if (WebDownload.isWebAddress(src) || src.equals(InputOpener.STANDARD) || src.equals(SILENCE)) {
            return src;
        }
        Path literal = folder.resolve(InputOpener.pathOf(src));
        if (!src.isEmpty() && Files.exists(literal)) {
            return PercentEncoding.encode(literal.toString());
        }
        String path = src.replaceFirst("(?i)^file:(//(localhost)?(?=/))?", "");
        if (path.matches("(?is)[a-z][a-z0-9+.-]+://.*")) {
            throw InputException.unsupported(
                    Location.NONE, "the import \"" + src + "\" is neither a file nor an http or https address");
        }
        boolean absolute = path.startsWith("/") || folder.toString().isEmpty();
        return absolute ? path : PercentEncoding.encode(folder + "/") + path;
    }
}
