package dev.anxstudio.client.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelativeTimeTest {

    @ParameterizedTest
    @CsvSource({"-5, just now", "0.9, just now", "59, 59 min ago", "60, 1 h ago", "1439, 23 h ago", "1440, ''"})
    void givesWayToTheDateAfterADay(double minutes, String words) {
        assertThat(RelativeTime.of(0, minutes * 60_000)).isEqualTo(words);
    }
}
