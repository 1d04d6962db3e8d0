package dev.anxstudio.e2e.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times in every scheme, and URIs with temporal queries and fragments. */
public final class TimeFuzzer {
    private static final List<String> SAMPLES = List.of(
            "npt:1:02:03.5",
            "1h2m30s",
            "5/1300",
            "smpte-30-drop:00:01:00:02",
            "clock:2003-06-01T12:00:00.25Z",
            "a.anx?x=%20&t=smpte-25:0:0:1:2/0:0:9,0:1:0#@npt=1-2",
            "a.anx?id=\"a/b,c\"#t=,7");

    private TimeFuzzer() {}

    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i < SAMPLES.size(); i++) {
            Files.writeString(Path.of(arguments[0], "sample" + i), SAMPLES.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        Timeline timeline = new Timeline(Rational.of(1, 3), Rational.of(1_000_000_000));
        try {
            TemporalQuery selection = MediaUri.parse(text).selection();
            if (selection != null) {
                selection.resolve(timeline, id -> new Interval(Rational.of(id.length()), null));
            }
            Timestamp time = Timestamp.parse(text);
            assertThat(Timestamp.parse(time.text())).isEqualTo(time);
            for (TimeScheme scheme : TimeScheme.values()) {
                Timestamp.of(scheme, timeline.seconds(time));
            }
        } catch (InputException refused) {
            assertThat(refused.reason()).isNotBlank();
        }
    }
}
