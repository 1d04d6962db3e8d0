package dev.anxstudio.server.importing;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.file.FileSource;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the files under a folder into recordings, possible annotations and the rest. Hidden ones are passed over. */
final class FolderScan extends SimpleFileVisitor<Path> {
    private static final Set<String> ANNOTATION_EXTENSIONS = FormatRegistry.readable().stream()
            .flatMap(format -> Stream.concat(Stream.of(format.names().extension()), format.names().aliases().stream()))
            .map(name -> extension("." + name))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> OTHER_MEDIA =
            Set.of("aif", "aiff", "avi", "flv", "m2ts", "mpeg", "mpg", "mts", "mxf", "wma", "wmv");

    final Set<Path> recordings = new TreeSet<>();
    final Set<Path> annotations = new TreeSet<>();

    private final ImportLog log;
    private final Path dataFolder;

    private FolderScan(ImportLog log, Path dataFolder) {
        this.log = log;
        this.dataFolder = dataFolder;
    }

    /** The server's own folder is passed over, should it lie inside. */
    static FolderScan of(ImportLog log, Path dataFolder) throws IOException {
        FolderScan scan = new FolderScan(log, dataFolder);
        Files.walkFileTree(log.root(), EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, scan);
        return scan;
    }

    /** In lower case, without its dot. */
    static String extension(String name) {
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
        boolean skipped = (isHidden(folder) && !folder.equals(log.root())) || Files.isSameFile(folder, dataFolder);
        return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (isHidden(file)) {
            return FileVisitResult.CONTINUE;
        }
        String extension = extension(file.getFileName().toString());
        if (attributes.isSymbolicLink()) {
            log.failed(file, "this link leads nowhere");
        } else if (!attributes.isRegularFile()) {
            log.ignored(file);
        } else if (Containers.fileType(extension) != null) {
            recordings.add(file);
        } else if (ANNOTATION_EXTENSIONS.contains(extension)) {
            annotations.add(file);
        } else {
            sortByContent(file, extension);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        // A link back to a folder above leads to nothing new.
        if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
            log.failed(file, FileSource.describe(failure));
        }
        return FileVisitResult.CONTINUE;
    }

    /** Media that cannot be read counts as a recording all the same, so that its user is told why. */
    private void sortByContent(Path file, String extension) {
        try (FileSource source = FileSource.open(file)) {
            if (OTHER_MEDIA.contains(extension) || Recording.recognises(source.buffered())) {
                recordings.add(file);
            } else {
                log.ignored(file);
            }
        } catch (InputException e) {
            log.failed(file, e);
        }
    }

    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }
}
