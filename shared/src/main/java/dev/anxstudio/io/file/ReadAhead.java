package dev.anxstudio.io.file;

import dev.anxstudio.io.ByteSource;
import java.nio.ByteBuffer;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** A file as one thread reads it. While that thread goes through it in order, a second fetches what comes next. */
final class ReadAhead implements ByteSource {
    private static final int CHUNK_SIZE = 1 << 20;
    private static final int CHUNKS = 4;

    /** So many bytes in a row show that this is a pass over the file, and not a look at its headers. */
    private static final int MIN_RUN = 4 << 20;

    private final FileSource file;
    private final Chunk[] chunks = new Chunk[CHUNKS];
    private long runStart;
    private long runEnd;

    ReadAhead(FileSource file) {
        this.file = file;
    }

    FileSource file() {
        return file;
    }

    @Override
    public long length() {
        return file.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        long index = position / CHUNK_SIZE;
        Chunk chunk = chunks[(int) (index % CHUNKS)];
        boolean fetched = chunk != null && chunk.index == index && chunk.copy(position, into, offset, count);
        if (!fetched) {
            file.read(position, into, offset, count);
            // The tracks of an interleaved file are read a little apart.
            runStart = Math.abs(position - runEnd) < CHUNK_SIZE ? runStart : position;
            runEnd = position + count;
        }
        if (fetched || runEnd - runStart >= MIN_RUN) {
            fetch(index + 1);
            fetch(index + 2);
        }
    }

    private void fetch(long index) {
        int slot = (int) (index % CHUNKS);
        if (chunks[slot] == null) {
            chunks[slot] = new Chunk();
        }
        Chunk chunk = chunks[slot];
        if (chunk.index != index) {
            chunk.idle.acquireUninterruptibly();
            chunk.index = index;
            Chunk.FETCHER.execute(chunk);
        }
    }

    private final class Chunk implements Runnable {
        static final Executor FETCHER = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "input");
            thread.setDaemon(true);
            return thread;
        });

        final Semaphore idle = new Semaphore(1);
        final ByteBuffer bytes = ByteBuffer.allocateDirect(CHUNK_SIZE);
        long index = -1;

        @Override
        public void run() {
            try {
                file.readWhatIsThere(bytes.clear(), index * CHUNK_SIZE);
            } finally {
                idle.release();
            }
        }

        /** False unless the whole range has arrived. */
        boolean copy(long position, byte[] into, int offset, int count) {
            idle.acquireUninterruptibly();
            idle.release();
            int within = (int) (position % CHUNK_SIZE);
            if (count > bytes.position() - within) {
                return false;
            }
            bytes.get(within, into, offset, count);
            return true;
        }
    }
}
