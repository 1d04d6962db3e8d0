package dev.anxstudio.client.studio.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkSizerTest {

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e6, 2e7})
    void chunksSettleAtAboutASecondEach(double bytesPerSecond) {
        ChunkSizer sizer = new ChunkSizer();
        for (int i = 0; i < 20; i++) {
            sizer.took(1000 * sizer.end(0, 1e12) / bytesPerSecond);
        }

        assertThat(sizer.end(0, 1e12) / bytesPerSecond).isBetween(0.5, 2.0);
    }

    @Test
    void theLastChunkEndsWithTheFile() {
        assertThat(new ChunkSizer().end(5e9, 5e9 + 7)).isEqualTo(5e9 + 7);
    }
}
