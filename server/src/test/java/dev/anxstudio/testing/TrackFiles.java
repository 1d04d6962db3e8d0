package dev.anxstudio.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Small annotation files with tiers, speakers and languages. */
public final class TrackFiles {
    private TrackFiles() {}

    /** Puts one of them into a folder. */
    public static Path copy(String name, Path folder) {
        try (InputStream in = Objects.requireNonNull(TrackFiles.class.getResourceAsStream("/tracks/" + name), name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
