package dev.anxstudio.testing;

import java.nio.file.Path;

/** Where tests keep the media that they make once and share. Tests run in two JVMs at once, so each has its own. */
public final class ScratchFolders {
    private ScratchFolders() {}

    /** A folder under {@code target}, which may not exist yet. */
    public static Path folder(String name) {
        return Path.of(
                        "target",
                        "scratch",
                        Long.toString(ProcessHandle.current().pid()),
                        name)
                .toAbsolutePath();
    }
}
