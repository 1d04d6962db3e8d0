package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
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
import java.util.LinkedHashMap;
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
                ? withLinkedMedia(document, annotations, problems)
                : withGivenMedia(document, media, problems);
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

    /** For an ELAN file, or a document made from one whose import is not there: the linked media that are found. Else null. */
    private @Nullable Document withLinkedMedia(Document document, InputFile annotations, Problems problems) {
        List<Import> imports = document.stream().imports();
        Path folder = annotations.folder();
        if (imports.size() != 1
                || LinkedMedia.match(document, imports.get(0).src()) == null
                || annotations.recording() != null
                || (!annotations.isElan() && exists(folder, imports.get(0).src()))) {
            return null;
        }
        Map<LinkedMedia.Medium, String> found = new LinkedHashMap<>();
        List<String> skipped = new ArrayList<>();
        for (LinkedMedia.Medium medium : LinkedMedia.of(document)) {
            String src = medium.addresses().stream()
                    .filter(address -> exists(folder, address))
                    .map(address -> locate(folder, address))
                    .findFirst()
                    .orElse(null);
            String fault = src == null ? "was not found" : faultOf(src);
            if (src != null && fault.isEmpty()) {
                found.put(medium, src);
            } else {
                skipped.add(
                        "the linked file " + Strings.quote(medium.fileName()) + " " + fault + ", so it was skipped");
            }
        }
        if (found.isEmpty()) {
            return null;
        }
        skipped.forEach(warning -> problems.warn(Location.NONE, warning));
        return LinkedMedia.use(document, found, problems);
    }

    /** Empty if it is a recording that can be read. */
    private String faultOf(String src) {
        try {
            Recording.open(open(src), new Problems());
            return "";
        } catch (InputException e) {
            return "cannot be read (" + e.getMessage() + ")";
        }
    }

    /** If all the files given are an ELAN file's linked media: the document with them at their offsets. Else null. */
    private static @Nullable Document withGivenMedia(Document document, List<String> media, Problems problems) {
        Map<LinkedMedia.Medium, String> given = new LinkedHashMap<>();
        for (String name : media) {
            LinkedMedia.Medium medium = LinkedMedia.match(document, name);
            if (medium == null || given.put(medium, locate(Path.of(""), name)) != null) {
                if (LinkedMedia.of(document).stream().anyMatch(linked -> linked.originMillis() != 0)) {
                    problems.warn(
                            Location.NONE,
                            "the media given is not among the linked files, whose offsets may not fit it");
                }
                return null;
            }
        }
        return LinkedMedia.use(document, given, problems);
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
