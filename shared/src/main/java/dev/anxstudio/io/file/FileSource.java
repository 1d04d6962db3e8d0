package dev.anxstudio.io.file;

import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file, read at any position. Unlike most sources it may be read by several threads at once. */
public final class FileSource implements ByteSource, AutoCloseable {
    /** Blocks that fit the processor's cache together. */
    private static final int BLOCK_SIZE = 128 << 10;

    private static final int BLOCK_COUNT = 16;

    /** The JDK reads through a native buffer of the size asked for, and keeps it. */
    private static final int MAX_READ = 1 << 20;

    private final FileChannel channel;
    private final long length;
    private volatile long lastPosition;

    private FileSource(FileChannel channel) throws IOException {
        this.channel = channel;
        this.length = channel.size();
    }

    /**
     * Opens a file.
     *
     * @throws InputException of the kind {@code NOT_FOUND}, and without a file name, if it cannot be read
     */
    public static FileSource open(Path path) {
        if (Files.isDirectory(path)) {
            throw InputException.notFound("this is a folder, not a file");
        }
        try {
            return new FileSource(FileChannel.open(path));
        } catch (IOException e) {
            throw InputException.notFound(describe(e));
        }
    }

    /** What went wrong with a file, in words that do not repeat its path. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** Why Java refuses a name. It spells names in the locale's encoding, which may have no letters beyond ASCII. */
    public static String describeInvalidName(String name) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        return encoding.equals("UTF-8") || name.chars().allMatch(c -> c < 0x80)
                ? "this cannot be the name of a file here"
                : "the locale's encoding (" + encoding
                        + ") cannot spell this name; run anx in a UTF-8 locale, such as LC_ALL=C.UTF-8";
    }

    /** A view for one thread that makes small reads cheap. Parsers should be given this. */
    public ByteSource buffered() {
        return new BufferedSource(this, BLOCK_SIZE, BLOCK_COUNT);
    }

    /** As {@link #buffered}, for a program that has a processor to spare for reading ahead. */
    public ByteSource bufferedAhead() {
        return new BufferedSource(new ReadAhead(this), BLOCK_SIZE, BLOCK_COUNT);
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        requireRange(position, count);
        for (int done = 0; done < count; done += MAX_READ) {
            read(position + done, ByteBuffer.wrap(into, offset + done, Math.min(count - done, MAX_READ)));
        }
    }

    /** Near where it was last read, for a display of progress. */
    public long lastPosition() {
        return lastPosition;
    }

    /** Fills what remains of a buffer. */
    public void read(long position, ByteBuffer into) {
        try {
            long at = position;
            while (into.hasRemaining()) {
                at += progress(channel.read(into, at), at);
            }
            lastPosition = at;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One attempt to fill a buffer. */
    void readWhatIsThere(ByteBuffer buffer, long position) {
        try {
            if (channel.read(buffer, position) > 0) {
                lastPosition = position;
            }
        } catch (IOException e) {
            // Whoever needs these bytes reads them again, and meets the failure then.
            buffer.clear();
        }
    }

    private static long progress(long count, long position) {
        if (count <= 0) {
            throw InputException.malformed(Location.atByte(position), "the file shrank while it was being read");
        }
        return count;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
