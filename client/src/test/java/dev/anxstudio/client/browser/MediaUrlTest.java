package dev.anxstudio.client.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaUrlTest {
    @Test
    void splitsAtTheFirstHashAndTheFirstQuestionMarkBeforeIt() {
        MediaUrl address = MediaUrl.of("https://example.org/a.b/Talk.MP4?x=1.anx#t=3?#");

        assertThat(address).isEqualTo(new MediaUrl("https://example.org/a.b/Talk.MP4", "x=1.anx", "t=3?#"));
        assertThat(address.isOrdinaryMedia()).isTrue();
        assertThat(MediaUrl.of("https://example.org/a.anx/mp4").isPlayable()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org/, true, true",
        "mailto:a@example.org, true, false",
        "'data:text/html,x', false, true",
        "javascript:alert(1), false, false",
        "file:///etc/passwd, false, false",
        "'', false, false"
    })
    void allowsOnlyKnownSchemes(String url, boolean link, boolean source) {
        assertThat(MediaUrl.of(url).isSafeLink()).isEqualTo(link);
        assertThat(MediaUrl.of(url).isSafeSource()).isEqualTo(source);
    }
}
