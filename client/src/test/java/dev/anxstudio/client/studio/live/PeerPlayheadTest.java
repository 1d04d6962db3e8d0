package dev.anxstudio.client.studio.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.PeerPosition;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeerPlayheadTest {
    private final PeerPlayhead playing = new PeerPlayhead(new PeerPosition(10, true, List.of()), 1000);

    @Test
    void reckonsOnOnlyWhilePlaying() {
        assertThat(playing.playheadAt(2500)).isEqualTo(11.5);
        assertThat(new PeerPlayhead(new PeerPosition(10, false, List.of()), 1000).playheadAt(2500))
                .isEqualTo(10);
    }

    @Test
    void steadyPlayingIsReportedOnlyNowAndThen() {
        assertThat(playing.isOutdatedBy(new PeerPosition(11.05, true, List.of()), 2000))
                .isFalse();
        assertThat(playing.isOutdatedBy(new PeerPosition(12, true, List.of()), 3000))
                .isTrue();
    }

    @Test
    void aJumpAPauseOrASelectionIsReportedAtOnce() {
        assertThat(List.of(
                        new PeerPosition(40, true, List.of()),
                        new PeerPosition(10.1, false, List.of()),
                        new PeerPosition(10.1, true, List.of("c1"))))
                .allMatch(place -> playing.isOutdatedBy(place, 1100));
    }
}
