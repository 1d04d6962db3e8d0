package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.analysis.Observation;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** States and points give the same figures from whichever file a coder hands over. */
class CodedFilesTest {
    private static final String CODED = """
            <cmml><head><title>Hen</title><meta name="anx.version" content="1"/>
            <meta name="anx.track" content="hen"/><meta name="anx.track.vocabulary" content="codes"/>
            <meta name="anx.track" content="hen-points"/><meta name="anx.track.vocabulary" content="codes"/>
            <meta name="anx.track.overflow-of" content="hen"/><meta name="anx.vocabulary" content="codes"/>
            <meta name="anx.entry" content="walk"/><meta name="anx.entry" content="rest"/>
            <meta name="anx.entry" content="peck"/><meta name="anx.entry.point" content="true"/></head>
            <clip track="hen" start="1" end="3"><desc>walk</desc></clip>
            <clip track="hen-points" class="point" start="2"><desc>peck</desc></clip>
            <clip track="hen" start="4"><desc>rest</desc></clip>
            <clip track="hen-points" class="point" start="6"><desc>peck</desc></clip>
            </cmml>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "eaf", "jsonld"})
    void pointsKeepTheirTrackAndEndNoState(String format) {
        Document document = Reading.of(CODED).document();
        for (int trip = 0; trip < 2; trip++) {
            document =
                    Reading.of(Reading.write(document, format, new Problems())).document();
            assertThat(new Observation(document, 9.0).tracks()).containsExactly("hen");
            // The open state is closed after the 5 s that are assumed without media.
            assertThat(events(document, "hen"))
                    .containsExactly("walk 1.0 3.0", "peck 2.0 2.0", "rest 4.0 9.0", "peck 6.0 6.0");
        }
    }

    @Test
    void elanGetsPointsOnATierOfTheirOwnThoughTheTrackCameFromIt() {
        String eaf = Reading.of(CODED).as("eaf");
        assertThat(Reading.of(eaf).as("eaf")).contains("TIER_ID=\"hen-points\"", "TIME_VALUE=\"2040\"");
    }

    @Test
    void overlapsOnAPlainTrackStillBelongToIt() {
        Reading table = Reading.of("start,end,track,text\n1,5,hen,walk\n2,3,hen,call\n1,2,cock,crow\n");
        assertThat(table.document().clipTracks()).extracting(ClipTrack::name).containsExactly("hen", "hen-2", "cock");
        assertThat(TrackFilter.only(table.document(), List.of("hen")).clips()).hasSize(2);
        assertThat(events(table.document(), "hen")).containsExactly("walk 1.0 5.0", "call 2.0 3.0");
        assertThat(table.as("csv")).doesNotContain("hen-2");

        Document unnamed = Reading.of("start,end,text\n1,5,walk\n2,3,call\n").document();
        assertThat(events(unnamed, "default")).containsExactly("walk 1.0 5.0", "call 2.0 3.0");
    }

    @Test
    void aStateThatWasNeverStoppedIsPointedOut() {
        assertThat(new Observation(Reading.of(CODED).document(), 9.0).openStateWarning("hen"))
                .startsWith("\"rest\" on \"hen\" was never stopped");
    }

    private static List<String> events(Document document, String track) {
        return new Observation(document, 9.0)
                .events(track).stream()
                        .map(event -> event.value() + " " + event.start() + " " + event.end())
                        .toList();
    }
}
