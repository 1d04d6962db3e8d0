package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correcting drift on the command line. */
class DriftCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --fit 10=11 --fit 2:00:00=2:01:12.9 | 00:00:11,000 --> 00:00:13,020 | 02:01:12,900 --> 02:01:13,910
            --fps 25:23.976                     | 00:00:10,427 --> 00:00:12,513 | 02:05:07,500 --> 02:05:08,543
            --fps 24000/1001:24 --shift=-1      | 00:00:08,990 --> 00:00:10,988 | 01:59:51,807 --> 01:59:52,806
            """)
    void stretchesAllTimes(String options, String first, String second) throws IOException {
        convert(options).ok();

        assertThat(Files.readString(folder.resolve("out.srt"))).contains(first, second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --fit 1=2                       | give --fit twice
            --fit 1=2 --fit 1=3             | different times
            --fit 1=5 --fit 2=4             | must stay later
            --fit 1 --fit 2=4               | OLD=NEW
            --fps 25:0                      | above 0
            --fps 25:24 --fit 1=2 --fit 3=4 | not both
            """)
    void saysWhatIsWrong(String options, String reason) throws IOException {
        Subprocess.Result result = convert(options);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.stderr()).contains(reason);
    }

    private Subprocess.Result convert(String options) throws IOException {
        Path in = Files.writeString(
                folder.resolve("in.srt"),
                "1\n00:00:10,000 --> 00:00:12,000\nOne\n\n2\n02:00:00,000 --> 02:00:01,000\nTwo\n");
        List<Object> arguments = new ArrayList<>(List.of("convert", in, "-o", folder.resolve("out.srt")));
        arguments.addAll(List.of(options.split(" ")));
        return Anx.run(arguments.toArray());
    }
}
