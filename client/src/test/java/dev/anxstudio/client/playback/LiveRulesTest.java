package dev.anxstudio.client.playback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.browser.MediaUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveRulesTest {
    @Test
    void anotherTimeReplacesTheOldOneAndKeepsTheTracks() {
        LiveAddress address = new LiveAddress(MediaUrl.of("https://example.org/p/a.b.anx?id=goal&track=en&t=3#x"));

        assertThat(address.from(12.3456)).isEqualTo("https://example.org/p/a.b.anx?t=12.345&track=en");
        assertThat(address.from(Double.NaN)).isEqualTo("https://example.org/p/a.b.anx?track=en");
        assertThat(address.clipList()).isEqualTo("https://example.org/p/a.b.cmml?track=en");
        assertThat(new LiveAddress(MediaUrl.of("https://example.org/stream")).clipList())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5", "1"})
    void catchesUpWithoutRunningDry(double burst) {
        LivePace pace = new LivePace();
        double position = -2.5;
        for (double clock = 0; clock < 60; clock += 0.25) {
            double arrived = Math.floor(clock / burst) * burst;
            assertThat(arrived).isGreaterThan(position + 0.25);
            pace.observe(clock, arrived, position);
            position += 0.25 * pace.rate();
        }

        assertThat(60 - position).isLessThan(burst + 0.6);
        assertThat(pace.rate()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true", "8, false"})
    void tellsALiveSourceFromADownload(double speed, boolean live) {
        LivePace pace = new LivePace();
        for (double clock = 0; clock < 5; clock += 0.25) {
            pace.observe(clock, Math.floor(clock) * speed, 0);
        }

        assertThat(pace.isRealTime()).isEqualTo(live);
    }
}
