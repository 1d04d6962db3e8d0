package dev.anxstudio.server.project.media;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The stored originals, and the names that projects know them by. */
public final class MediaLibrary {
    private static final Logger LOG = LoggerFactory.getLogger(MediaLibrary.class);

    /** A file is in place a moment before its row is, so one that nothing uses is left alone for a while. */
    private static final Duration GRACE = Duration.ofMinutes(10);

    private final Database database;
    private final Path folder;
    private final FolderBinding binding;

    public MediaLibrary(Database database, DataFolder data) {
        this.database = database;
        this.folder = data.media();
        this.binding = new FolderBinding(database, data);
    }

    public List<MediaFile> of(String project) {
        return database.read(handle -> handle.select("SELECT * FROM media WHERE project = ? ORDER BY name", project)
                .map((row, context) -> new MediaFile(
                        row.getString("name"),
                        row.getString("hash"),
                        row.getLong("size"),
                        folder.resolve(row.getString("hash"))))
                .list());
    }

    /**
     * The file that an import's {@code src} means, among those that {@link #of} gave; null if it was not uploaded. The
     * name may be the whole {@code src}, that without its query and fragment, or the last segment of its path.
     */
    public static @Nullable MediaFile match(List<MediaFile> files, String src) {
        String path = src.replaceFirst("(?s)[?#].*", "");
        String last = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        for (String name : List.of(src, PercentEncoding.decode(path), path, PercentEncoding.decode(last), last)) {
            for (MediaFile file : files) {
                if (file.name().equals(name)) {
                    return file;
                }
            }
        }
        return null;
    }

    /** Where the media ends, if a clip needs that for its own end and the project has just one whole recording. */
    public @Nullable Rational mediaEnd(String project, Document document) {
        List<Import> imports = document.stream().imports();
        if (imports.size() != 1 || document.clips().stream().allMatch(clip -> clip.end() != null)) {
            return null;
        }
        Import only = imports.get(0);
        MediaFile file = match(of(project), only.src());
        if (file == null
                || only.start() != null
                || only.end() != null
                || only.src().contains("t=")) {
            return null;
        }
        try (FileSource source = FileSource.open(file.path())) {
            return document.timeline()
                    .basetime()
                    .plus(Recording.open(source.buffered(), new Problems()).duration());
        } catch (InputException e) {
            return null;
        }
    }

    public StorageQuota quota() {
        return new StorageQuota(database);
    }

    /** Gives one project some of the media of another. */
    public void copy(String from, String to, List<MediaFile> files) {
        for (MediaFile file : files) {
            database.execute(
                    "INSERT INTO media (project, name, hash, size, created)"
                            + " SELECT ?, name, hash, size, created FROM media WHERE project = ? AND name = ?",
                    to,
                    from,
                    file.name());
        }
    }

    /** Deletes the originals that no project uses, not even one in the trash, if the folder is this database's. */
    public void sweep() {
        Predicate<String> deletable = binding.deletable();
        Set<String> used = database.read(handle ->
                handle.select("SELECT hash FROM media").mapTo(String.class).set());
        deleteOld(
                folder, name -> DataFolder.isOriginalName(name) && !used.contains(name) && deletable.test(name), GRACE);
    }

    /** SHA-256 of a file's content, in hexadecimal. */
    public static String hashOf(Path file) throws IOException {
        MessageDigest digest = Secrets.sha256();
        Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Moves a finished file into the library, and gives it to a project. */
    public MediaFile adopt(String project, String name, Path finished) throws IOException {
        MediaFile file = store(name, finished);
        attach(project, file);
        return file;
    }

    /** Moves a finished file into the library, which deletes it unless a project gets it soon. */
    MediaFile store(String name, Path finished) throws IOException {
        String hash = hashOf(finished);
        long size = Files.size(finished);
        Path path = folder.resolve(hash);
        Files.setLastModifiedTime(finished, FileTime.fromMillis(System.currentTimeMillis()));
        Files.move(finished, path, StandardCopyOption.ATOMIC_MOVE);
        DataFolder.flush(folder);
        return new MediaFile(name, hash, size, path);
    }

    /**
     * Gives a stored file to a project. A different one that had its name stays under another, since it may be published
     * and only an owner removes an original.
     */
    public void attach(String project, MediaFile file) {
        String name = file.name();
        String hash = file.hash();
        database.change(handle -> {
            handle.select(
                            "SELECT id FROM projects WHERE id = ?"
                                    + database.dialect().forUpdate(),
                            project)
                    .mapTo(String.class)
                    .list();
            handle.execute(
                    "UPDATE media SET name = ? WHERE project = ? AND name = ? AND hash <> ?",
                    ReplacedMedia.PREFIX + Secrets.newId() + "-" + name,
                    project,
                    name,
                    hash);
            handle.execute(
                    "INSERT INTO media (project, name, hash, size, created) VALUES (?, ?, ?, ?, ?)"
                            + " ON CONFLICT DO NOTHING",
                    project,
                    name,
                    hash,
                    file.size(),
                    System.currentTimeMillis());
        });
    }

    /** Takes a file from a project, and deletes it unless another has it or is just now uploading it. */
    public void remove(String project, MediaFile file) {
        long lastStored = database.read(
                handle -> handle.select("SELECT COALESCE(MAX(created), 0) FROM media WHERE hash = ?", file.hash())
                        .mapTo(Long.class)
                        .one());
        database.execute("DELETE FROM media WHERE project = ? AND name = ?", project, file.name());
        boolean used = database.read(handle -> handle.select("SELECT 1 FROM media WHERE hash = ?", file.hash())
                .mapTo(Integer.class)
                .findFirst()
                .isPresent());
        if (!used) {
            boolean arriving = file.path().toFile().lastModified() > lastStored;
            deleteOld(folder, binding.deletable().and(file.hash()::equals), arriving ? GRACE : Duration.ofMillis(-1));
        }
    }

    static void deleteOld(Path directory, Predicate<String> unwanted, Duration age) {
        long before = System.currentTimeMillis() - age.toMillis();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
            for (Path file : files) {
                if (unwanted.test(file.getFileName().toString())
                        && file.toFile().lastModified() < before) {
                    Files.deleteIfExists(file);
                    LOG.info("deleted {}, which no project uses", file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
