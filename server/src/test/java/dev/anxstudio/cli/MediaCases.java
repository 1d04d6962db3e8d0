package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Recordings that are easily read wrongly, and what ffmpeg makes of a file. */
final class MediaCases {
    static final String PICTURE = "-f lavfi -i testsrc2=size=64x48:duration=1 ";
    static final String SOUND = "-f lavfi -i sine=duration=1 ";

    private MediaCases() {}

    static Path copy(String name, Path folder) throws IOException {
        try (InputStream bytes = Objects.requireNonNull(MediaCases.class.getResourceAsStream("/cases/media/" + name))) {
            return Files.write(folder.resolve(name), bytes.readAllBytes());
        }
    }

    /** The file, built into Annodex and converted from that. */
    static Path throughAnnodex(Path file, String extension) {
        Path anx = file.resolveSibling("built.anx");
        Path output = file.resolveSibling("from-" + file.getFileName() + "." + extension);
        Anx.run("build", file, "-o", anx).ok();
        Anx.run("convert", anx, "-o", output).ok();
        return output;
    }

    static String probe(Path file, String entries) {
        return Subprocess.of("ffprobe", "-v", "error", "-show_entries", entries, "-of", "csv=p=0", file)
                .run()
                .ok()
                .text()
                .strip();
    }

    /** The sound, or with {@code v} the picture, as the hash of what it decodes to. */
    static String decoded(Path file, String kind) {
        return Ffmpeg.run(
                        "-i",
                        file,
                        "-map",
                        "0:" + kind,
                        "-c:a",
                        "pcm_f64le",
                        "-fps_mode",
                        "passthrough",
                        "-f",
                        "md5",
                        "-")
                .ok()
                .text();
    }

    static Recording open(Path file) throws IOException {
        return Recording.open(ByteSource.of(Files.readAllBytes(file)), new Problems());
    }
}
