package dev.anxstudio.server.db;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder given by {@code --data}. Nodes that share a database share this too. */
public record DataFolder(Path root) {

    /** Makes the folder if it is missing, readable by its owner alone. */
    public static DataFolder create(Path path) throws IOException {
        DataFolder folder = new DataFolder(path.toAbsolutePath().normalize());
        if (!Files.isDirectory(folder.root)) {
            Files.createDirectories(folder.root);
            if (folder.root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder.root, PosixFilePermissions.fromString("rwx------"));
            }
        }
        for (Path part : List.of(folder.media(), folder.uploads(), folder.broadcasts(), folder.cache())) {
            Files.createDirectories(part);
        }
        return folder;
    }

    /** Makes a file's content, or a folder's list of names, durable. */
    public static void flush(Path path) throws IOException {
        if (Files.isDirectory(path)
                && !path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return;
        }
        StandardOpenOption mode = Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE;
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }

    /** Whether a file is named as originals are. Others in {@link #media} are not the server's. */
    public static boolean isOriginalName(String name) {
        return name.matches("[0-9a-f]{64}");
    }

    /** Whether a real path is that of the SQLite database, one of its journals, the mark, or an original. */
    public boolean holds(Path file) throws IOException {
        DataFolder real = new DataFolder(root.toRealPath());
        return file.startsWith(real.media())
                || file.startsWith(real.broadcasts())
                || file.equals(real.markFile())
                || file.toString().startsWith(real.sqliteFile().toString());
    }

    /** The names of the originals that are here. */
    Set<String> originals() {
        if (!Files.isDirectory(media())) {
            return Set.of();
        }
        try (Stream<Path> files = Files.list(media())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(DataFolder::isOriginalName)
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** When the SQLite database was last written to; 0 if there is none. */
    long sqliteModifiedMillis() {
        return Math.max(
                sqliteFile().toFile().lastModified(),
                Path.of(sqliteFile() + "-wal").toFile().lastModified());
    }

    /** Says which database the folder belongs to. */
    public Path markFile() {
        return root.resolve("database.json");
    }

    /** The database that is used unless another is named. */
    public Path sqliteFile() {
        return root.resolve("anx.db");
    }

    /** That file as a JDBC URL, in the URI form so that any character may be in its path. */
    public String sqliteUrl() {
        return "jdbc:sqlite:" + sqliteFile().toUri();
    }

    /** Originals, each named by the SHA-256 of its content. */
    public Path media() {
        return root.resolve("media");
    }

    /** Unfinished uploads. */
    public Path uploads() {
        return root.resolve("uploads");
    }

    /** The segments of broadcasts that are on air. */
    public Path broadcasts() {
        return root.resolve("broadcasts");
    }

    /** Whatever can be made again from the rest. It is not backed up. */
    public Path cache() {
        return root.resolve("cache");
    }
}
