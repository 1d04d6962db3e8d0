package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.playback.FakePlayable;
import org.junit.jupiter.api.Test;

class LinkHistoryTest {
    private static final String FISH = "https://example.org/fish.anx";
    private static final String WHALES = "https://example.org/whales.anx";
    private static final String PAGE = "https://example.org/page.html";

    private final FakeLoader loader = new FakeLoader();
    private final FakePlayable medium = loader.medium;
    private final PlayerSession session = new PlayerSession(loader, type -> {});
    private final LinkHistory history = new LinkHistory(session);

    LinkHistoryTest() {
        session.open(new LinkTarget(FISH, "", 4.5));
        medium.readyState = 4;
        session.annotationsLoaded(FakeLoader.dolphin(0, ""));
        loader.requests.clear();
    }

    @Test
    void goesToAClipOfTheSameRecordingAndBackWithoutLoadingItAgain() {
        history.follow(FISH + "#dolphin");
        assertThat(medium.time).isEqualTo(2);
        assertThat(session.paused()).isFalse();

        history.back();
        assertThat(medium.time).isEqualTo(4.5);
        assertThat(loader.requests).isEmpty();
        assertThat(history.canGoBack()).isFalse();
    }

    @Test
    void leadsBackFromALinkThatIsDead() {
        history.follow(WHALES);
        medium.error = "whales.anx was not found.";
        medium.pause();
        session.onRecordingEvent("error");

        history.back();
        assertThat(loader.requests).containsExactly("recording " + WHALES, "recording " + FISH);
        assertThat(medium.time).isEqualTo(4.5);
        assertThat(session.paused()).isTrue();
    }

    @Test
    void linksToThePageOnlyWhileItShowsWhatThePageEmbedded() {
        assertThat(history.linkToMoment(PAGE + "#old")).isEqualTo(PAGE + "#t=4.5");
        history.follow(WHALES + "?t=7");
        assertThat(history.linkToMoment(PAGE)).isEqualTo(WHALES + "#t=7");
    }

    @Test
    void keepsTheFirstStepWhenItDropsOldOnes() {
        for (int i = 0; i < 150; i++) {
            history.follow(WHALES + "#t=" + i);
        }
        int steps = 0;
        for (; history.canGoBack(); steps++) {
            history.back();
        }
        assertThat(steps).isEqualTo(100);
        assertThat(session.url()).isEqualTo(FISH);
    }

    @Test
    void opensRecordingsInThePlayerUnlessANewWindowIsAskedFor() {
        assertThat(history.opensInPlayer(MediaUrl.of(WHALES), false)).isTrue();
        assertThat(history.opensInPlayer(MediaUrl.of(WHALES), true)).isFalse();
        assertThat(history.opensInPlayer(MediaUrl.of(FISH + "#t=1"), true)).isTrue();
        assertThat(history.opensInPlayer(MediaUrl.of(PAGE), false)).isFalse();
    }
}
