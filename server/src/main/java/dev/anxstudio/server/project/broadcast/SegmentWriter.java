package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.ogg.mux.LinkSegmenter;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Stores one source's segments: first on the disk, and then in the database, from where listeners learn of them. */
final class SegmentWriter implements AutoCloseable {
    /** Media that comes faster than it plays is committed in batches. */
    private static final long COMMIT_PAUSE_MILLIS = 100;

    private static final long RENEWAL_MILLIS = 1_200;

    private final Broadcast held;
    private final BroadcastStore store;
    private final Limits limits;
    private final Path file;
    private final FileChannel channel;
    private final List<StoredSegment> uncommitted = new ArrayList<>();
    private int count;
    private int link;
    private long position;
    private long present;
    private long committedAt;
    private boolean displaced;

    SegmentWriter(Broadcast held, SegmentFiles files, Limits limits) throws IOException {
        this.held = held;
        this.store = files.store();
        this.limits = limits;
        this.file = files.fileOf(held);
        this.channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        this.count = held.segments();
        this.present = held.present();
        DataFolder.flush(files.folder());
    }

    /** The number of the next segment. */
    synchronized int count() {
        return count;
    }

    /** Whether the broadcast was stopped, or has gone to another source. */
    synchronized boolean isDisplaced() {
        return displaced;
    }

    synchronized void add(LinkSegmenter.Piece piece) {
        int size = piece.bytes().size();
        try {
            requireRoom(size);
            ByteBuffer bytes = ByteBuffer.wrap(piece.bytes().toBytes());
            while (bytes.hasRemaining()) {
                channel.write(bytes, position + bytes.position());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        link = piece.headers() ? count : link;
        uncommitted.add(new StoredSegment(
                count++, link, file.getFileName().toString(), position, size, piece.joinable(), piece.start()));
        position += size;
        present = Math.max(present, piece.end());
        if (System.currentTimeMillis() - committedAt >= COMMIT_PAUSE_MILLIS && !piece.headers()) {
            commit();
        }
    }

    /** Commits what is waiting, or renews the lease when that is due. */
    synchronized void keepUp() {
        long pause = uncommitted.isEmpty() || awaitsMedia() ? RENEWAL_MILLIS : COMMIT_PAUSE_MILLIS;
        if (channel.isOpen() && System.currentTimeMillis() - committedAt >= pause) {
            commit();
        }
    }

    /** Headers are listed only together with media, so that no link is empty. */
    synchronized void commit() {
        List<StoredSegment> ready = uncommitted.subList(0, uncommitted.size() - (awaitsMedia() ? 1 : 0));
        if (!ready.isEmpty()) {
            try {
                channel.force(false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        displaced |= !store.append(held, ready, present);
        ready.clear();
        committedAt = System.currentTimeMillis();
    }

    @Override
    public synchronized void close() throws IOException {
        try (channel) {
            commit();
        }
        if (position == 0) {
            Files.deleteIfExists(file);
        }
    }

    private boolean awaitsMedia() {
        return !uncommitted.isEmpty() && uncommitted.get(uncommitted.size() - 1).isHeaders();
    }

    /** Finishing writes the whole recording once more, so the disk must keep room for that. */
    private void requireRoom(int size) {
        long total = held.size() + position + size;
        if (total > limits.uploadBytes()) {
            throw HttpError.tooLarge("the broadcast", limits.uploadBytes());
        }
        if (uncommitted.isEmpty() && file.toFile().getUsableSpace() - total - size < limits.reserveBytes()) {
            throw new HttpError(507, "the server's disk is full; the broadcast so far is kept");
        }
    }
}
