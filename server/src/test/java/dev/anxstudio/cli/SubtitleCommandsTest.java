package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Subtitles through the command line, with ffmpeg as the other reader. */
class SubtitleCommandsTest {
    private static final String ROLLING = """
            WEBVTT

            00:00:00.200 --> 00:00:02.990
            \s
            the<00:00:00.600><c> ferry</c>

            00:00:02.990 --> 00:00:03.000
            the ferry
            \s

            00:00:03.000 --> 00:00:05.490
            the ferry
            bring<00:00:03.500><c> a coat</c>
            """;

    @TempDir
    Path folder;

    @Test
    void rollingCaptionsHaveEachLineOnceOnRequest() throws IOException {
        Path rolling = Files.writeString(folder.resolve("rolling.vtt"), ROLLING);
        Path out = folder.resolve("out.srt");

        assertThat(Anx.run("info", rolling).ok().stderr()).contains("--unroll");
        assertThat(Anx.run("convert", rolling, "--unroll", "-o", out).ok().stderr())
                .doesNotContain("--unroll");
        assertThat(out)
                .hasContent(
                        "1\n00:00:00,200 --> 00:00:03,000\nthe ferry\n\n2\n00:00:03,000 --> 00:00:05,490\nbring a coat\n\n");
    }

    @Test
    void ffmpegReadsOurAss() throws IOException {
        String cues = "1\n00:00:01,000 --> 00:00:03,200\n{\\an8}<i>The ferry</i>, now\nat nine\n\n";
        Path ass = folder.resolve("out.ass");
        Path back = folder.resolve("back.srt");

        Anx.run("convert", Files.writeString(folder.resolve("in.srt"), cues), "-o", ass)
                .ok();
        Ffmpeg.run("-i", ass, back).ok();

        assertThat(Files.readString(back).replace("\r", "")).isEqualTo(cues);
    }

    @Test
    void theCommandsThatRefusalsSuggestWork() throws IOException {
        Map<String, String> files = Map.of(
                "a.scc",
                        "Scenarist_SCC V1.0\n\n00:00:01:00\t9420 9420 94ae 94ae c8e9 942f 942f\n\n00:00:03:00\t942c 942c\n",
                "a.sub", "{25}{80}Hi\n{100}{185}Two\n{200}{250}Three\n",
                "a.txt", "[10][32]Hi\n[40][50]Two\n[60][70]Three\n",
                "a.smi", "<SAMI><BODY><SYNC Start=1000><P>Hi\n<SYNC Start=3000><P>&nbsp;\n</BODY></SAMI>\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path in = Files.writeString(folder.resolve(file.getKey()), file.getValue());
            Path out = folder.resolve(file.getKey() + ".srt");
            String refusal = Anx.run("check", in).stderr().strip();
            Map<String, Object> paths = Map.of("FILE", in, "out.srt", out);

            Ffmpeg.run(Arrays.stream(refusal.substring(refusal.indexOf("ffmpeg ") + "ffmpeg ".length())
                                    .split(" "))
                            .map(word -> paths.getOrDefault(word, word))
                            .toArray())
                    .ok();

            assertThat(Anx.run("info", out).ok().text()).as(file.getKey()).contains("Hi");
        }
    }
}
