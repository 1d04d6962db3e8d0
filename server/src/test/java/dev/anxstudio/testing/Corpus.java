package dev.anxstudio.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Other people's files, read in place from the folder that {@code ANX_CORPUS} names. */
public final class Corpus {
    private Corpus() {}

    /** A file or folder of the corpus. Without a corpus, the calling test is skipped. */
    public static Path path(String relative) {
        String root = System.getenv("ANX_CORPUS");
        Assumptions.assumeTrue(root != null && !root.isEmpty(), "ANX_CORPUS is not set");
        return Path.of(root, relative);
    }

    /** The files below a folder of the corpus, in order of name. */
    public static List<Path> files(String folder) {
        try (var walk = Files.walk(path(folder))) {
            return walk.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
