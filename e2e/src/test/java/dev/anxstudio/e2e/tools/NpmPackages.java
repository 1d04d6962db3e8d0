package dev.anxstudio.e2e.tools;

import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Other people's JavaScript, fetched once for all of the tests' processes. */
public final class NpmPackages {
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    private NpmPackages() {}

    /** The folder whose {@code node_modules} has what {@code package.json} lists. A script below it can import those. */
    public static Path folder() {
        return once(TARGET.resolve("npm"), folder -> {
            for (String name : new String[] {"package.json", "package-lock.json"}) {
                Files.copy(Path.of(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
            Subprocess.of("npm", "ci", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts")
                    .in(folder)
                    .run()
                    .ok();
        });
    }

    /** The files of one package, such as {@code name@1.0.0}, without those that it depends on. */
    public static Path unpacked(String nameAndVersion) {
        return once(TARGET.resolve("npm-" + nameAndVersion), folder -> {
            String archive = Subprocess.of("npm", "pack", "--silent", "--prefer-offline", nameAndVersion)
                    .in(folder)
                    .run()
                    .ok()
                    .text();
            Subprocess.of("tar", "-xzf", archive.strip(), "--strip-components=1")
                    .in(folder)
                    .run()
                    .ok();
        });
    }

    private interface Installation {
        void into(Path folder) throws IOException;
    }

    private static synchronized Path once(Path folder, Installation installation) {
        try (FileChannel done = FileChannel.open(
                Files.createDirectories(folder).resolve(".installed"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            done.lock();
            if (done.size() == 0) {
                installation.into(folder);
                done.write(ByteBuffer.allocate(1));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
