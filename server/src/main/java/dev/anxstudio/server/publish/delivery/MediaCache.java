package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.io.Plan;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.io.file.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Media that had to be repacked for Ogg, such as an MP4, kept without its clips. Each version of the annotations is
 * then only a plan over this file. Anything here can be deleted at any time.
 */
public final class MediaCache {
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final String EXTENSION = ".packed";

    private final Path folder;
    private final Object[] locks = new Object[16];

    public MediaCache(Path folder) {
        this.folder = folder;
        Arrays.setAll(locks, any -> new Object());
    }

    /** Deletes what has not been opened for a month. */
    public void sweep() {
        long before = System.currentTimeMillis() - KEPT_UNUSED.toMillis();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*{" + EXTENSION + ",.part}")) {
            for (Path file : files) {
                if (file.toFile().lastModified() < before) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void keepOnly(Set<String> keys) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path file : files) {
                if (!keys.contains(file.getFileName().toString().replace(EXTENSION, ""))) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(String key) {
        return Files.exists(folder.resolve(key + EXTENSION));
    }

    /** The file for a key, which is written first if it is missing. */
    FileSource open(String key, Supplier<Plan> content) {
        Path file = folder.resolve(key + EXTENSION);
        synchronized (locks[Math.floorMod(key.hashCode(), locks.length)]) {
            try {
                if (!Files.exists(file)) {
                    Files.createDirectories(folder);
                    try (OutputFile output = OutputFile.create(file)) {
                        content.get().writeTo(output.sink());
                        output.commit();
                    }
                }
                Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return FileSource.open(file);
        }
    }
}
