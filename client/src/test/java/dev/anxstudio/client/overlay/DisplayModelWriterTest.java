package dev.anxstudio.client.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisplayModelWriterTest {

    private static Json model(String cmml) {
        return Json.parse(DisplayModelWriter.write(Cmml.read(cmml, new Problems()), List.of()));
    }

    @Test
    void offersCaptionsByLanguageAndNotBySpeaker() throws IOException {
        Json model = model(Files.readString(Path.of("../shared/src/test/resources/outline/two-speakers.cmml")));

        assertThat(model.get("choices").items())
                .filteredOn(choice -> choice.get("captionOption").asBoolean())
                .extracting(choice -> choice.get("captionLang").asString())
                .containsExactly("es", "en");
    }

    @Test
    void showsACodedPointsRegionForASecondAndAStatesUntilTheNextClip() {
        Json regions = model("""
                <cmml><head><title/><meta name="anx.version" content="1"/>
                <meta name="anx.vocabulary" content="acts"/>
                <meta name="anx.track" content="codes"/><meta name="anx.track.vocabulary" content="acts"/></head>
                <clip track="codes" start="2" class="point">REGION<desc>peck</desc></clip>
                <clip track="codes" start="10">REGION<desc>rest</desc></clip>
                <clip track="codes" start="30" class="point">REGION<desc>peck</desc></clip></cmml>""".replace("REGION", "<meta name='anx.region' content='xywh=percent:10,20,30,40'/>"))
                .get("regions");

        assertThat(regions.items())
                .extracting(region -> region.get("start") + "-" + region.get("until"))
                .containsExactly("2-3", "10-30", "30-31");
    }

    @Test
    void findsAChildTracksWordsInTheirLineAndPassesOverOneThatIsGone() {
        Json line = model("""
                <cmml><head><title/><meta name="anx.version" content="1"/>
                <meta name="anx.track" content="said"/><meta name="anx.track.kind" content="transcript"/>
                <meta name="anx.track" content="words"/><meta name="anx.track.parent" content="said"/>
                <meta name="anx.track.relation" content="time-subdivision"/></head>
                <clip track="said" start="0" end="4"><desc>The cat,  that hat</desc></clip>
                <clip track="words" start="0" end="1"><desc>the</desc></clip>
                <clip track="words" start="1" end="2"><desc>um</desc></clip>
                <clip track="words" start="2" end="3"><desc>cat</desc></clip>
                <clip track="words" start="3" end="4"><desc>hat</desc></clip></cmml>""").get("lines").items().get(0);

        assertThat(line.get("timedWords").items())
                .extracting(word -> word.get("start") + ":" + word.get("from") + "-" + word.get("to"))
                .containsExactly("0:0-3", "2:4-7", "3:14-17");
    }
}
