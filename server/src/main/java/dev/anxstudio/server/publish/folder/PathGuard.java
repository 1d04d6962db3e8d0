package dev.anxstudio.server.publish.folder;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.db.DataFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files that may be served: regular ones that really lie in the folder, and are neither hidden nor the server's. */
final class PathGuard {
    private static final Logger LOG = LoggerFactory.getLogger(PathGuard.class);
    private static final Charset NAME_ENCODING = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    private static final int MAX_DEPTH = 12;
    private static final int MAX_LISTED = 100_000;

    private final Path root;
    private final Path data;
    private final AtomicBoolean warnedOfName = new AtomicBoolean();

    PathGuard(Path root, Path data) {
        try {
            this.root = root.toRealPath();
            this.data = data.toRealPath();
        } catch (IOException e) {
            throw InputException.notFound(FileSource.describe(e)).inFile(root.toString());
        }
    }

    /** The real path of a name within the folder; null if that may not be served. A name that the locale cannot spell is an error. */
    @Nullable
    Path file(String name) {
        if (!isSpellable(name)) {
            throw InputException.notFound(FileSource.describeInvalidName(name));
        }
        return name.startsWith("/") || ("/" + name).contains("/.") ? null : admitted(root, name);
    }

    /** Likewise for a path as a document in the folder gives it: relative to that document, or absolute. */
    @Nullable
    Path beside(String documentName, String path) {
        return admitted(root.resolve(documentName).resolveSibling(""), path);
    }

    /** The names of the files, in order. */
    Set<String> names() {
        Set<String> names = new TreeSet<>();
        try {
            Files.walkFileTree(root, Set.of(), MAX_DEPTH, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return folder.equals(root) || isOpen(folder)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    String name = root.relativize(file)
                            .toString()
                            .replace(file.getFileSystem().getSeparator(), "/");
                    if (isSpellable(name)) {
                        names.add(name);
                    }
                    return names.size() < MAX_LISTED ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    /** Whether the locale's encoding has the name's letters. The first name that fails is logged. */
    private boolean isSpellable(String name) {
        if (NAME_ENCODING.equals(StandardCharsets.UTF_8)
                || NAME_ENCODING.newEncoder().canEncode(name)) {
            return true;
        }
        if (!warnedOfName.getAndSet(true)) {
            LOG.warn("A file in the media folder cannot be served: {}", FileSource.describeInvalidName(name));
        }
        return false;
    }

    private @Nullable Path admitted(Path folder, String path) {
        try {
            Path file = folder.resolve(path).normalize();
            if (!Files.isRegularFile(file)) {
                return null;
            }
            Path real = file.toRealPath();
            return isOpen(real) ? real : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private boolean isOpen(Path real) {
        if (!real.startsWith(root) || isServerData(real)) {
            return false;
        }
        for (Path segment : root.relativize(real)) {
            if (segment.toString().startsWith(".")) {
                return false;
            }
        }
        return true;
    }

    /** Where the folder is the data folder or lies in it, only what the server itself keeps there is refused. */
    private boolean isServerData(Path real) {
        if (!root.startsWith(data)) {
            return real.startsWith(data);
        }
        DataFolder folder = new DataFolder(data);
        return real.toString().startsWith(folder.sqliteFile().toString())
                || real.equals(folder.markFile())
                || real.startsWith(folder.uploads())
                || real.startsWith(folder.cache())
                || (real.startsWith(folder.media()) && DataFolder.isOriginalName(String.valueOf(real.getFileName())));
    }
}
