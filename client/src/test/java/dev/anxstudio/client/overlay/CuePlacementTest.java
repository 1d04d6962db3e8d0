package dev.anxstudio.client.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.io.Problems;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CuePlacementTest {
    @ParameterizedTest
    @CsvSource({
        "{\\an8}, line:0",
        "{\\an7}, line:0 align:left",
        "{\\an6}, line:50% align:end",
        "{\\b1\\an1}, line:-1 align:start"
    })
    void anOverridePlacesAsTheSameSettingsDo(String override, String settings) {
        String srt = "1\n00:00:01,000 --> 00:00:02,000\n" + override + "Hello\n";

        assertThat(CuePlacement.css(Srt.read(srt, new Problems()).clips().get(0).metas(), List.of()))
                .isNotEmpty()
                .isEqualTo(css(settings));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "align:center", "align:}*{color:red", "position:999%", "size:", "region:a"})
    void ordinaryAndUnusableSettingsLeaveACueWhereItIs(String settings) {
        assertThat(css(settings)).isEmpty();
    }

    private static String css(String settings) {
        String vtt = "WEBVTT\n\n00:01.000 --> 00:02.000 " + settings + "\nHello\n";
        return CuePlacement.css(
                WebVtt.read(vtt, false, new Problems()).clips().get(0).metas(), List.of());
    }
}
