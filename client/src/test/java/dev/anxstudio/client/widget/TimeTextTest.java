package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTextTest {
    @ParameterizedTest
    @CsvSource({
        "NaN, 0:00, 0 seconds, 0",
        "1.9999999, 0:02, 2 seconds, 2",
        "61.5, 1:01, 1 minute 1 second, 61.5",
        "3605.041, 1:00:05, 1 hour 5 seconds, 3605.05"
    })
    void spellsATime(double seconds, String clock, String spoken, String decimal) {
        assertThat(TimeText.clock(seconds)).isEqualTo(clock);
        assertThat(TimeText.spoken(seconds, english -> english)).isEqualTo(spoken);
        assertThat(TimeText.decimal(seconds)).isEqualTo(decimal);
    }
}
