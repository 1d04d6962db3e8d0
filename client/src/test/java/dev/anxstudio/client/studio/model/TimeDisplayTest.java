package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeDisplayTest {
    private static final Timeline TIMELINE = new Timeline(Rational.of(2), TimeScheme.CLOCK.parse("20260501T235950Z"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NPT           | 90                       | npt:90
            NPT           | 1:30,5                   | npt:90.5
            NPT           | 1m30s                    | npt:90
            NPT           | 00:01:30:05              | smpte-25:00:01:30:05
            NPT           | 00:01:00;02              | smpte-30-drop:00:01:00:02
            NPT           | 2026-05-02T00:00:01Z     | clock:20260502T000001.000Z
            SMPTE_50      | 00:01:30:40              | smpte-50:00:01:30:40
            SMPTE_50      | smpte-24=0:0:3:1         | smpte-24:00:00:03:01
            CLOCK         | 23:59:55.5               | clock:20260501T235955.500Z
            CLOCK         | 00:00:10                 | clock:20260502T000010.000Z
            CLOCK         | 12.5                     | npt:12.5
            """)
    void readsAnySpelling(TimeScheme shown, String typed, String stored) {
        assertThat(new TimeDisplay(shown, TIMELINE).parse(typed)).hasToString(stored);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "1.5", "-3", "1:75", "00:00:03:99"})
    void refusesWhatIsNoTimeInThisRecording(String typed) {
        assertThatThrownBy(() -> new TimeDisplay(TimeScheme.NPT, TIMELINE).parse(typed))
                .isInstanceOf(InputException.class);
    }

    @Property(seed = "5")
    void whatItShowsReadsBackAsTheSame(
            @ForAll TimeScheme scheme, @ForAll @IntRange(min = 3000, max = 40_000_000) int millis) {
        TimeDisplay times = new TimeDisplay(scheme, TIMELINE);
        String shown = times.format(millis / 1000.0);

        assertThat(times.format(times.parse(shown))).isEqualTo(shown);
    }

    @Test
    void labelsDropDigitsThatSayNothing() {
        TimeDisplay times = new TimeDisplay(TimeScheme.NPT, Timeline.DEFAULT);

        assertThat(times.label(65, 5)).isEqualTo("1:05");
        assertThat(times.label(3600.2, 0.2)).isEqualTo("1:00:00.2");
    }
}
