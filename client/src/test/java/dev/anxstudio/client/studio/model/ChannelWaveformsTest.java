package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChannelWaveformsTest {
    @Test
    void channelsKeepTheirOwnPeaks() {
        ChannelWaveforms stereo = new ChannelWaveforms(1);
        stereo.add(1, 2, 0, new byte[] {0, 127});

        assertThat(stereo.rows()).extracting(row -> row.high(0, 1)).containsExactly(0.0, 1.0);
        assertThat(stereo.label(1)).isEqualTo("R");
    }

    @Test
    void manyLongChannelsShareTheLastRowAndStayNearAHundredMegabytes() {
        ChannelWaveforms many = new ChannelWaveforms(4 * 3600);
        many.add(7, 64, 0, new byte[] {0, 127});

        assertThat(many.rows().stream().mapToInt(row -> row.bytes().length).sum())
                .isLessThan(100_000_000);
        assertThat(many.rows().get(5).high(0, 1)).isEqualTo(1);
        assertThat(many.label(5)).isEqualTo("6–64");
    }
}
