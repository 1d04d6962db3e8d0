package dev.anxstudio.client.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PartInfoTest {
    private static PartInfo.Stream stream(int index, boolean video, String codec, String... types) {
        return new PartInfo.Stream(index, video, codec, "", 0, 1, "", 0, 0, List.of(types));
    }

    @Test
    void goesOnToTheNextPartFromAGap() {
        List<PartInfo> parts = List.of(new PartInfo(0, 10, 20, List.of()), new PartInfo(1, 50, 60, List.of()));

        assertThat(List.of(0.0, 19.9, 20.0, 30.0, 99.0).stream()
                        .map(time -> PartInfo.at(parts, time).clamp(time)))
                .containsExactly(10.0, 19.9, 50.0, 50.0, 60.0);
    }

    @Test
    void playsWhatItCanAndNamesTheRest() {
        PartInfo part = new PartInfo(
                0,
                0,
                1,
                List.of(
                        stream(0, true, "HEVC", "no"),
                        stream(1, false, "MP3", "no", "yes"),
                        stream(2, false, "Speex")));

        PartInfo.Choice choice = part.choose(0, 1, "yes"::equals);

        assertThat(choice.video()).isNull();
        assertThat(choice.audio().type("yes"::equals)).isEqualTo("yes");
        assertThat(choice.warning()).isEqualTo("This browser cannot play HEVC video or Speex audio.");
    }
}
