package dev.anxstudio.io.file;

import dev.anxstudio.io.ByteSink;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written under another name beside its place, and moved there by
 * {@link #commit}. Closing it without that removes it. A pipe or device is written directly.
 */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final @Nullable Path temporary;
    private final FileChannel channel;
    private final ChannelSink sink;
    private final Thread cleanUp = new Thread(this::discard);

    private OutputFile(Path target, @Nullable Path temporary, FileChannel channel) {
        this.target = target;
        this.temporary = temporary;
        this.channel = channel;
        this.sink = new ChannelSink(channel);
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Begins a file. Where the path is a symbolic link, what it points to is replaced. */
    public static OutputFile create(Path path) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                return new OutputFile(path, null, FileChannel.open(path, StandardOpenOption.WRITE));
            }
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path temporary = target.resolveSibling(".anx-" + Long.toHexString(new Random().nextLong()) + ".part");
            return new OutputFile(target, temporary, openLike(target, temporary));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that replaces another has its mode from the start, so that what is private is never open to others. */
    private static FileChannel openLike(Path target, Path temporary) throws IOException {
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (!Files.exists(target) || Files.getFileAttributeView(target, PosixFileAttributeView.class) == null) {
            return FileChannel.open(temporary, options);
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        FileChannel channel =
                FileChannel.open(temporary, options, PosixFilePermissions.asFileAttribute(old.permissions()));
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        try {
            // Creating a file takes the umask's bits away.
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (IOException notAllowed) {
            // Only root may give a file away, and some file systems have no modes.
        }
        return channel;
    }

    /** The process's standard output, which is written directly. */
    public static OutputFile standardOutput() {
        return new OutputFile(Path.of("-"), null, new FileOutputStream(FileDescriptor.out).getChannel());
    }

    public ByteSink sink() {
        return sink;
    }

    /** How many bytes the operating system has been given. Any thread may ask. */
    public long written() {
        return sink.written();
    }

    /** Hands over what has been written so far, for a reader at the other end of a pipe. */
    public void flush() {
        sink.flush();
    }

    /** Completes the file and puts it in its place, so that not even a power cut can leave a part of it there. */
    public void commit() {
        sink.flush();
        try {
            if (temporary != null) {
                channel.force(false);
            }
            channel.close();
            if (temporary != null) {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        sink.stop();
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    private void discard() {
        try {
            channel.close();
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
