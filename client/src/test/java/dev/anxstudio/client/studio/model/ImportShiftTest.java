package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ImportShiftTest {
    private static final MediaInfo MINUTE = media(0, 60);

    @Test
    void whatFallsBeforeTheStartIsLeftOutAndComesBack() {
        Import early = moved(Import.of("a.mp4"), -2500);

        assertThat(early).isEqualTo(Import.of("a.mp4#t=2.5"));
        assertThat(moved(early, 2500)).isEqualTo(Import.of("a.mp4"));
        assertThat(moved(early, 3000))
                .extracting(item -> item.src() + " " + item.start())
                .isEqualTo("a.mp4 npt:0.5");
    }

    @Test
    void aChosenStretchStaysThatStretch() {
        assertThat(moved(Import.of("a.mp4?t=10/20"), 4000))
                .extracting(item -> item.src() + " " + item.start())
                .isEqualTo("a.mp4#t=10,20 npt:4");
    }

    @Test
    void aFileCannotBeMovedOutOfTheRecording() {
        assertThatThrownBy(() -> moved(Import.of("a.mp4"), -60_000)).hasMessageContaining("all of a.mp4");
    }

    @Test
    void movesAddUpForCutsAndUnderABasetime() {
        Random random = new Random(1);
        for (MediaInfo media : List.of(MINUTE, media(40, 100))) {
            for (Timeline timeline : List.of(Timeline.DEFAULT, new Timeline(Rational.of(300), null))) {
                Import item = Import.of("a.anx");
                for (int i = 0; i < 50; i++) {
                    double wanted = (random.nextInt(40_000) - 20_000) / 1000.0;
                    item = ImportShift.by(
                            item, timeline, media, Seconds.exact(wanted - ImportShift.offset(item, timeline, media)));
                    assertThat(ImportShift.offset(item, timeline, media)).isCloseTo(wanted, within(1e-6));
                    assertThat(ImportPlacement.of(item, timeline, media).span().length())
                            .isCloseTo(60 + Math.min(0, wanted), within(1e-6));
                }
            }
        }
    }

    @Test
    void filesThatFollowOneAnotherShareARow() {
        List<TimeRange> spans =
                List.of(new TimeRange(0, 60), new TimeRange(5, 30.05), new TimeRange(30, 70), new TimeRange(20, 40));

        assertThat(OverlapRows.of(spans)).containsExactly(0, 1, 1, 2);
    }

    private static Import moved(Import item, int millis) {
        return ImportShift.by(item, Timeline.DEFAULT, MINUTE, Rational.of(millis, 1000));
    }

    private static MediaInfo media(int start, int end) {
        return new MediaInfo("a", "a", Rational.ZERO, Rational.of(start), Rational.of(end), true, true, 25, 0, 0, "");
    }
}
