package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.db.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The files that hold the segments. Each holder of a broadcast writes a file of its own, {@code BROADCAST.HOLDER}, so one
 * that has lost its place can spoil nothing. A file is read only as far as the database lists it.
 */
public record SegmentFiles(BroadcastStore store, Path folder) {
    /** A broadcast as far as it had come when it was opened: an ordinary chain of links. For one thread. */
    public static final class SoFar implements AutoCloseable {
        private final List<FileSource> files = new ArrayList<>();
        private final Plan.Builder bytes = new Plan.Builder();

        public Recording recording() {
            return Recording.openOgg(new BufferedSource(bytes.build(), 64 << 10, 8), new Problems());
        }

        @Override
        public void close() {
            files.forEach(FileSource::close);
        }
    }

    public SoFar open(Broadcast broadcast) {
        SoFar opened = new SoFar();
        try {
            for (BroadcastStore.FileExtent extent : store.files(broadcast.id())) {
                FileSource file = FileSource.open(folder.resolve(extent.file()));
                opened.files.add(file);
                opened.bytes.copy(file, 0, extent.size());
            }
            return opened;
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** The file is opened anew, which on a network file system shows what another node has written. */
    public byte[] read(StoredSegment segment) {
        try (FileSource file = FileSource.open(folder.resolve(segment.file()))) {
            return file.read(segment.position(), segment.size());
        }
    }

    /** False after a restore, since a backup holds no segments. */
    boolean exist(Broadcast broadcast) {
        return store.files(broadcast.id()).stream().allMatch(extent -> Files.exists(folder.resolve(extent.file())));
    }

    Path fileOf(Broadcast held) {
        return folder.resolve(held.id() + "." + held.holder());
    }

    /** Deletes the files of broadcasts that are no longer stored. A row is made before its files, so those are listed first. */
    void sweep() {
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "*.*")) {
            List<Path> files = new ArrayList<>();
            listing.forEach(files::add);
            Set<String> stored = files.isEmpty()
                    ? Set.of()
                    : store.all().stream().map(Broadcast::id).collect(Collectors.toSet());
            for (Path file : files) {
                String name = file.getFileName().toString();
                String id = name.substring(0, name.indexOf('.'));
                // An original is written under a hidden name, which only a crash leaves behind.
                boolean leftOver = name.endsWith(".part") && stored.isEmpty();
                if (leftOver || (Secrets.isId(id) && !stored.contains(id))) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
