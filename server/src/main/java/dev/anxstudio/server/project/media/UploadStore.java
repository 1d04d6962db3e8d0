package dev.anxstudio.server.project.media;

import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Unfinished uploads. Each is a row and a file that grows; what has been written is kept if the connection breaks. */
public final class UploadStore {
    private static final Duration LIFE = Duration.ofDays(7);
    private static final int BUFFER_BYTES = 256 * 1024;
    private static final int MAX_UNFINISHED = 100;

    private final Database database;
    private final Path folder;
    private final FolderBinding binding;
    private final MediaLibrary library;
    private final Limits limits;

    record Upload(String id, String project, String name, long size) {}

    public UploadStore(Database database, DataFolder data, MediaLibrary library, Limits limits) {
        this.database = database;
        this.folder = data.uploads();
        this.binding = new FolderBinding(database, data);
        this.library = library;
        this.limits = limits;
    }

    /** Gives up uploads that were begun over a week ago. */
    public void sweep() {
        if (!binding.holds()) {
            return;
        }
        database.execute("DELETE FROM uploads WHERE created < ?", System.currentTimeMillis() - LIFE.toMillis());
        Set<String> wanted = database.read(handle ->
                handle.select("SELECT id FROM uploads").mapTo(String.class).set());
        MediaLibrary.deleteOld(folder, name -> Secrets.isId(name) && !wanted.contains(name), Duration.ofHours(1));
    }

    /** Stores copies of files on this machine, within the limits on uploads, for a project that {@code owner} is about to get. */
    public List<MediaFile> storeCopies(List<Path> files, String owner) throws IOException {
        long total = 0;
        for (Path file : files) {
            if (Files.size(file) > limits.uploadBytes()) {
                throw HttpError.tooLarge("the file", limits.uploadBytes());
            }
            total += Files.size(file);
        }
        requireRoom(total);
        library.quota().requireRoomFor(owner, total);
        List<Path> copies =
                files.stream().map(file -> folder.resolve(Secrets.newId())).toList();
        try {
            for (int i = 0; i < files.size(); i++) {
                // A stream, so that the copy does not take on the original's permissions.
                try (InputStream in = Files.newInputStream(files.get(i))) {
                    Files.copy(in, copies.get(i));
                }
                DataFolder.flush(copies.get(i));
            }
            List<MediaFile> stored = new ArrayList<>();
            for (int i = 0; i < files.size(); i++) {
                stored.add(library.store(files.get(i).getFileName().toString(), copies.get(i)));
            }
            return stored;
        } finally {
            for (Path copy : copies) {
                Files.deleteIfExists(copy);
            }
        }
    }

    Upload begin(String project, String name, long size) throws IOException {
        if (size > limits.uploadBytes()) {
            throw HttpError.tooLarge("the file", limits.uploadBytes());
        }
        if (of(project).size() >= MAX_UNFINISHED) {
            throw HttpError.conflict("the project has " + MAX_UNFINISHED + " unfinished uploads; cancel some first");
        }
        requireRoom(size);
        Upload upload = new Upload(Secrets.newId(), project, name, size);
        database.change(handle -> {
            new StorageQuota(database).requireRoom(project, size);
            handle.execute(
                    "INSERT INTO uploads (id, project, name, size, created) VALUES (?, ?, ?, ?, ?)",
                    upload.id(),
                    project,
                    name,
                    size,
                    System.currentTimeMillis());
        });
        return upload;
    }

    List<Upload> of(String project) {
        return database.read(
                handle -> handle.select("SELECT * FROM uploads WHERE project = ? ORDER BY created", project)
                        .map((row, context) ->
                                new Upload(row.getString("id"), project, row.getString("name"), row.getLong("size")))
                        .list());
    }

    Upload get(String project, String id) {
        return of(project).stream()
                .filter(upload -> upload.id().equals(id))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("there is no such upload; it was finished or given up"));
    }

    /** How many bytes have arrived. */
    long offset(Upload upload) {
        return file(upload).toFile().length();
    }

    /** Adds what {@code in} has, from {@code offset} on. Returns the stored file if that completes it, else null. */
    @Nullable
    MediaFile append(Upload upload, long offset, InputStream in) throws IOException {
        requireRoom(upload.size() - offset(upload));
        try (FileChannel channel =
                FileChannel.open(file(upload), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock(channel);
            if (channel.size() != offset) {
                throw HttpError.conflict("the upload has " + channel.size() + " bytes; continue from there");
            }
            try {
                copy(in, channel.position(offset), upload.size());
            } finally {
                channel.force(true);
            }
            if (channel.size() < upload.size()) {
                return null;
            }
            MediaFile stored = library.adopt(upload.project(), upload.name(), file(upload));
            cancel(upload);
            return stored;
        }
    }

    void cancel(Upload upload) throws IOException {
        database.execute("DELETE FROM uploads WHERE id = ?", upload.id());
        Files.deleteIfExists(file(upload));
    }

    /** Locks the file against other requests, on any node, until the channel is closed. */
    private static void lock(FileChannel channel) throws IOException {
        FileLock lock;
        try {
            lock = channel.tryLock();
        } catch (OverlappingFileLockException e) {
            lock = null;
        }
        if (lock == null) {
            throw HttpError.conflict("another request is still writing to this upload; try again shortly");
        }
    }

    private static void copy(InputStream in, FileChannel channel, long size) throws IOException {
        long start = channel.position();
        OutputStream out = Channels.newOutputStream(channel);
        byte[] buffer = new byte[BUFFER_BYTES];
        for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
            if (channel.position() + count > size) {
                channel.truncate(start);
                throw HttpError.badRequest("this goes past the " + size + " bytes that the upload was to have");
            }
            out.write(buffer, 0, count);
        }
    }

    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw HttpError.badRequest("the request's body broke off");
        }
    }

    private void requireRoom(long bytes) throws IOException {
        if (Files.getFileStore(folder).getUsableSpace() - bytes < limits.reserveBytes()) {
            throw HttpError.diskFull();
        }
    }

    private Path file(Upload upload) {
        return folder.resolve(upload.id());
    }
}
