package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticsCommandsTest {
    @TempDir
    Path folder;

    @Test
    void statsHasARowForEachFileTrackAndValue() throws IOException {
        Path one = table("one.csv", "0,1,fox,dig", "2,5,fox,dig", "1,2,owl,'=1+1");
        Path two = table("two.csv", "0,2,fox,run");

        assertThat(Anx.run("stats", one, two, "--csv").ok().text().lines())
                .containsExactly(
                        "file,track,value,count,total,mean,median,min,max,share",
                        one + ",fox,dig,2,4,2,2,1,3,0.8",
                        one + ",owl,'=1+1,1,1,1,1,1,1,0.2",
                        two + ",fox,run,1,2,2,2,2,2,1");
        var owls = Anx.run("stats", one, two, "--track", "owl", "--json").ok();
        assertThat(Json.parse(owls.text()).get("rows").items())
                .singleElement()
                .satisfies(row -> assertThat(row.get("value").asString()).isEqualTo("=1+1"));
        assertThat(owls.stderr()).contains("two.csv", "no track named \"owl\"");
        assertThat(Anx.run("stats", one, "--track", "cat").exit()).isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void agreementIsTheSameWithinAFileAndBetweenTwo() throws IOException {
        Path both = table("both.csv", "0,4,ann,dig", "2,6,bo,dig");
        Path ann = table("ann.csv", "0,4,fox,dig");
        Path bo = table("bo.csv", "2,6,fox,dig");

        Json within = json("agreement", both, "--track", "ann", "--track", "bo", "--duration", "20", "--json");
        Json between = json("agreement", ann, bo, "--track", "fox", "--duration", "20", "--json");

        assertThat(within.get("kappa").asDouble()).isEqualTo(0.375);
        assertThat(within.get("agreement").asDouble()).isEqualTo(0.8);
        assertThat(between.get("matrix")).isEqualTo(within.get("matrix"));
        assertThat(Anx.run("agreement", ann, bo, "--track", "fox", "--csv").ok().text())
                .contains(",-0.5,0.333333,6,");
        assertThat(Anx.run("agreement", ann, bo, "--track", "fox").ok().text())
                .contains("kappa -0.5, agreed for 33.3% of 6 s");
        assertThat(Anx.run("agreement", ann, "--track", "fox").exit()).isEqualTo(Main.BAD_USAGE);
    }

    @Test
    void anAnxFileIsComparedToTheEndOfItsMedia() throws IOException {
        Path anx = folder.resolve("coded.anx");
        Anx.run("build", table("coded.csv", "0,1,ann,dig", "0,2,bo,dig"), SampleRecording.media("mp4"), "-o", anx)
                .ok();

        assertThat(json("agreement", anx, "--track", "ann", "--track", "bo", "--json")
                        .get("duration")
                        .asDouble())
                .isGreaterThan(2)
                .isCloseTo(json("info", anx, "--json").get("duration").asDouble(), offset(1e-5));
    }

    private static Json json(Object... arguments) {
        return Json.parse(Anx.run(arguments).ok().text());
    }

    private Path table(String name, String... rows) throws IOException {
        return Files.writeString(folder.resolve(name), "start,end,track,text\n" + String.join("\n", rows));
    }
}
