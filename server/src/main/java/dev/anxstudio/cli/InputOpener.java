package dev.anxstudio.cli;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.ogg.page.OggPage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens what a command reads: files, standard input and Web addresses. It knows them all, and closes them. */
final class InputOpener implements AutoCloseable {
    static final String STANDARD = "-";

    private final Problems problems;
    private final List<FileSource> opened = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final InputStream stdin = new BufferedInputStream(System.in);
    private final FileProgress progress = new FileProgress();
    private boolean stdinTaken;

    InputOpener(Problems problems) {
        this.problems = problems;
    }

    static String displayName(String name) {
        return name.equals(STANDARD) ? "stdin" : name;
    }

    FileProgress progress() {
        return progress;
    }

    /** The file that an argument names. */
    InputFile open(String name) {
        return new InputFile(name, source(name), problems);
    }

    /** The bytes of a path, of {@code -}, or of an {@code http}, {@code https} or {@code file} URI. */
    ByteSource source(String name) {
        if (name.equals(STANDARD)) {
            return spool(takeStdin());
        }
        if (WebDownload.isWebAddress(name)) {
            return WebDownload.fetch(name, this::spool);
        }
        Path path = pathOf(name);
        paths.add(path);
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            try (InputStream pipe = Files.newInputStream(path)) {
                return spool(pipe);
            } catch (IOException e) {
                throw InputException.notFound(FileSource.describe(e));
            }
        }
        return keep(FileSource.open(path));
    }

    /** Whether standard input is still unread and begins as Ogg does. */
    boolean stdinIsOgg() {
        try {
            stdin.mark(OggPage.CAPTURE_PATTERN.length());
            byte[] start = stdin.readNBytes(OggPage.CAPTURE_PATTERN.length());
            stdin.reset();
            return !stdinTaken && ByteReader.matches(start, 0, OggPage.CAPTURE_PATTERN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    InputStream takeStdin() {
        if (stdinTaken) {
            throw InputException.notFound("standard input can be read only once");
        }
        stdinTaken = true;
        return stdin;
    }

    /** Whether a path leads to one of the files that were opened. */
    boolean includes(Path path) {
        try {
            for (Path input : paths) {
                if (Files.exists(path) && Files.isSameFile(path, input)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw InputException.notFound(FileSource.describeInvalidName(name));
        }
    }

    /** Containers are read out of order, so what comes through a pipe is first put into a file that has no name. */
    private ByteSource spool(InputStream stream) {
        try {
            Path file = Files.createTempFile("anx-", ".input");
            file.toFile().deleteOnExit();
            try (OutputStream copy = Files.newOutputStream(file)) {
                stream.transferTo(copy);
            }
            return keep(FileSource.open(file));
        } catch (IOException e) {
            throw InputException.notFound("reading stopped: " + FileSource.describe(e));
        }
    }

    private ByteSource keep(FileSource file) {
        opened.add(file);
        progress.reading(file);
        return file.bufferedAhead();
    }

    @Override
    public void close() {
        progress.close();
        opened.forEach(FileSource::close);
    }
}
