package dev.anxstudio.e2e.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Text past a limit is refused by name, before a small heap is used up. */
class TextLimitsTest {
    @TempDir
    Path folder;

    static List<Arguments> oversized() {
        String bomb = IntStream.rangeClosed(1, 7)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(50) + "'>")
                .collect(Collectors.joining("", "<!DOCTYPE cmml [<!ENTITY e0 'x'>", "]><cmml>&e7;</cmml>"));
        String repeats = "<smil><body><seq repeat='99999'><seq repeat='99999'><img dur='1'/></seq></seq></body></smil>";
        return List.of(
                Arguments.of("entities can expand", bomb, "", 0),
                Arguments.of("can nest at most", "<cmml>", "<b>", 1_000_000),
                Arguments.of("elements and attributes", "<cmml>", "<b/>", 4_000_000),
                Arguments.of("lines or fields", "WEBVTT\n", "x\n", 3_000_000),
                Arguments.of("at most 1000000 clips", "start,end\n", "1,2\n", 1_500_000),
                Arguments.of("at most 64 MiB", "WEBVTT\n", "x".repeat(100), 700_000),
                Arguments.of("showings", repeats, "", 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oversized")
    void isRefusedWithASmallHeap(String limit, String start, String repeated, int count) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), start + repeated.repeat(count));
        Subprocess.Result result = Subprocess.of(
                        Anx.JAVA,
                        "-Xmx128m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        PackagedJar.PATH,
                        "check",
                        file)
                .run();

        assertThat(result.stderr()).contains(limit);
        assertThat(result.exit()).isEqualTo(1);
    }
}
