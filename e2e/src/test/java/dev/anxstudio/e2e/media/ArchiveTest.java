package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive for machines without Java, unpacked outside the checkout. */
class ArchiveTest {
    @TempDir
    private static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        String archive =
                Subprocess.of("../server/archive", folder).run().ok().text().strip();
        home = Files.createDirectory(folder.resolve("my programs"));
        Subprocess.of("tar", "-xzf", archive, "-C", home, "--strip-components=1")
                .run()
                .ok();
        Path path = Files.createDirectory(folder.resolve("bin"));
        for (String program : List.of("bash", "cksum", "dirname", "mkdir", "mv", "readlink", "rm", "touch")) {
            String found =
                    Subprocess.of("bash", "-c", "type -P " + program).run().ok().text();
            Files.createSymbolicLink(path.resolve(program), Path.of(found.strip()));
        }
    }

    /** With an environment in which there is no Java to find. */
    private static Subprocess anx(Object... arguments) {
        return Subprocess.of(
                "env",
                "-i",
                "PATH=" + folder.resolve("bin"),
                "HOME=" + folder,
                home.resolve("anx"),
                List.of(arguments));
    }

    @Test
    void worksOnFilesAndArchivesItsClasses() throws IOException {
        String cue = "1\n00:00:01,000 --> 00:00:02,000\n潮が満ちる\n";
        Path notes = Files.write(folder.resolve("a.srt"), cue.getBytes(Charset.forName("Shift_JIS")));
        Path built = folder.resolve("a.anx");

        anx("build", notes, home.resolve("sample/tides.mp4"), "--encoding", "Shift_JIS", "-o", built)
                .run()
                .ok();

        assertThat(anx("convert", built, "--to", "srt", "-o", "-").run().ok().text())
                .contains(cue);
        try (Stream<Path> cached = Files.list(folder.resolve(".cache/anx"))) {
            assertThat(cached)
                    .singleElement()
                    .satisfies(classes -> assertThat(classes).isNotEmptyFile());
        }
    }

    @Test
    void servesTheStudioAndItsNotices() {
        try (RunningServer server = new RunningServer(
                anx("serve", "--port", 0, "--data", folder.resolve("data"), "--media", home.resolve("sample")))) {
            ApiClient web = new ApiClient(server.url());
            assertThat(web.get("/media/tides.vtt?t=1/5").ok().text()).startsWith("WEBVTT");
            assertThat(web.get("/NOTICES.txt").ok().text()).contains("TeaVM", "ONNX Runtime");
            assertThat(web.get("/player/NOTICES.txt").ok().text()).contains("Apache License");
        }
    }

    @Test
    void theJarListsItsLibraries() throws IOException {
        try (ZipFile jar = new ZipFile(PackagedJar.PATH.toFile())) {
            assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")))
                    .asString(Charset.defaultCharset())
                    .contains("io.javalin:javalin", "org.xerial:sqlite-jdbc")
                    .doesNotContain("junit");
            assertThat(jar.getEntry("META-INF/maven/org.xerial/sqlite-jdbc/LICENSE.zentus"))
                    .isNotNull();
        }
    }
}
