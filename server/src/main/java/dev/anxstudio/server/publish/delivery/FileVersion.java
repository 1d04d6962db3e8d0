package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.file.FileSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells caches when a file has changed. */
public final class FileVersion {
    private FileVersion() {}

    /** A text that changes whenever a file is written or replaced. */
    public static String of(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return path + " " + file.size() + " " + file.lastModifiedTime() + " " + file.creationTime();
        } catch (IOException e) {
            throw InputException.notFound(FileSource.describe(e));
        }
    }
}
