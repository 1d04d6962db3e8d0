package dev.anxstudio.e2e.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.testing.TrackFiles;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our TextGrids as Praat reads them. */
class PraatTest {
    /** Prints the time domain, and each tier with all its intervals or points. */
    private static final String SCRIPT = """
            form List
                sentence file
            endform
            Read from file: file$
            start = Get start time
            end = Get end time
            writeInfoLine: fixed$(start, 6), " to ", fixed$(end, 6)
            tiers = Get number of tiers
            for tier to tiers
                name$ = Get tier name: tier
                intervals = Is interval tier: tier
                if intervals
                    appendInfoLine: "intervals ", name$
                    count = Get number of intervals: tier
                    for i to count
                        time = Get end time of interval: tier, i
                        label$ = Get label of interval: tier, i
                        appendInfoLine: "  until ", fixed$(time, 6), " [", label$, "]"
                    endfor
                else
                    appendInfoLine: "points ", name$
                    count = Get number of points: tier
                    for i to count
                        time = Get time of point: tier, i
                        label$ = Get label of point: tier, i
                        appendInfoLine: "  at ", fixed$(time, 6), " [", label$, "]"
                    endfor
                endif
            endfor
            """;

    @TempDir
    Path folder;

    @Test
    void emptyTiersAndUnlabelledBoundariesComeBack() throws IOException {
        assertComesBack(TrackFiles.copy("boundaries.TextGrid", folder));
    }

    @Test
    void theCorpusComesBack() throws IOException {
        for (Path file : Corpus.files("textgrid")) {
            if (file.toString().endsWith(".TextGrid")) {
                assertComesBack(file);
            }
        }
    }

    @Test
    void aHierarchyBecomesTiers() throws IOException {
        assertThat(inPraat(convert(TrackFiles.copy("hierarchy.eaf", folder), "out.TextGrid")))
                .containsSequence(
                        "intervals words",
                        "  until 1.000000 []",
                        "  until 2.000000 [guten]",
                        "  until 3.000000 [Morgen]");
    }

    @Test
    void everyAnnotationOfTheEafCorpusArrives() throws IOException {
        for (Path file : Corpus.files("eaf")) {
            if (file.toString().endsWith(".eaf")) {
                int clips = Json.parse(Anx.run("info", "--json", file).ok().text())
                        .get("clips")
                        .items()
                        .size();

                assertThat(inPraat(convert(file, "out.TextGrid")))
                        .as("%s", file)
                        .filteredOn(line ->
                                line.startsWith("  at ") || (line.startsWith("  until ") && !line.endsWith(" []")))
                        .hasSize(clips);
            }
        }
    }

    private void assertComesBack(Path grid) throws IOException {
        List<String> original = inPraat(grid);

        assertThat(inPraat(convert(grid, "out.TextGrid")))
                .as("%s", grid)
                .isNotEmpty()
                .isEqualTo(original);
        assertThat(inPraat(convert(convert(grid, "out.cmml"), "out.short.TextGrid")))
                .as("%s", grid)
                .isEqualTo(original);
    }

    private Path convert(Path file, String name) {
        Anx.run("convert", file, "-o", folder.resolve(name)).ok();
        return folder.resolve(name);
    }

    private List<String> inPraat(Path grid) throws IOException {
        Path script = Files.writeString(folder.resolve("list.praat"), SCRIPT);
        return Subprocess.of("praat", "--run", "--no-pref-files", "--utf8", script, grid.toAbsolutePath())
                .with("HOME", folder.toString())
                .run()
                .ok()
                .text()
                .lines()
                .toList();
    }
}
