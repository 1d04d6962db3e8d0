package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.playback.FakePlayable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayerSessionTest {
    private static final String SITE = "https://example.org/";

    private final FakeLoader loader = new FakeLoader();
    private final FakePlayable medium = loader.medium;
    private final PlayerSession session = new PlayerSession(loader, type -> {});

    private void open(String name) {
        session.open(new LinkTarget(SITE + name, "", Double.NaN));
    }

    private void loadEmbeddedAnnotations() {
        medium.readyState = 1;
        session.onRecordingEvent("loadedmetadata");
        loader.loaded.accept(FakeLoader.dolphin(0, ""));
    }

    @ParameterizedTest
    @CsvSource({"'#t=3.5', 3.5", "'#dolphin', 2", "'#@npt=1.5', 1.5", "'#t=smpte-25:00:00:02:05', 2.2", "?id=dolphin, 2"
    })
    void startsWhereEachFormOfDeepLinkSays(String link, double start) {
        open("fish.anx" + link);
        loadEmbeddedAnnotations();
        assertThat(medium.seeks).containsExactly(start);
    }

    @Test
    void waitsToPlayUntilTheClipOfADeepLinkIsKnown() {
        open("fish.anx#dolphin");
        session.play();
        assertThat(List.of(session.paused(), medium.paused())).containsExactly(false, true);

        loadEmbeddedAnnotations();
        assertThat(medium.paused()).isFalse();
    }

    @Test
    void playsEachIntervalAndStopsAtTheEndOfTheLast() {
        open("fish.anx#t=1/1.3,3/3.4");
        session.play();
        for (double time : new double[] {1.2, 1.31, 3.41}) {
            medium.time = time;
            session.tick();
        }
        assertThat(medium.seeks).containsExactly(1.0, 3.0, 3.4);
        assertThat(session.paused()).isTrue();

        session.play();
        medium.time = 3.6;
        session.tick();
        assertThat(session.paused()).isFalse();
    }

    @Test
    void aSeekEndsThePlaybackOfIntervals() {
        open("fish.anx#t=1/2");
        session.play();
        session.seek(5);
        session.tick();
        assertThat(session.paused()).isFalse();
    }

    @Test
    void warnsOfAClipThatAFragmentNamesInVainButNotOfOneInAQuery() {
        open("fish.anx#shark");
        loadEmbeddedAnnotations();
        assertThat(session.warning()).contains("there is no clip with the id \"shark\"");

        open("fish.anx?id=shark");
        loadEmbeddedAnnotations();
        assertThat(session.warning()).isEmpty();
    }

    @Test
    void readsEmbeddedAnnotationsOnlyOnceTheFirstPicturesBytesHaveCome() {
        open("fish.anx");
        session.onRecordingEvent("described");
        assertThat(loader.requests).containsExactly("recording " + SITE + "fish.anx");

        loadEmbeddedAnnotations();
        assertThat(loader.requests).endsWith("embedded annotations");
    }

    @Test
    void seeksAgainWhenAnnotationsMoveTheBasetime() {
        session.open(new LinkTarget(SITE + "fish.mp4", SITE + "fish.cmml", 52));
        loader.loaded.accept(FakeLoader.dolphin(50, ""));
        assertThat(loader.basetime).isEqualTo(50);
        assertThat(medium.seeks).containsExactly(52.0, 52.0);
    }

    @Test
    void playsAlthoughTheAnnotationsAreBroken() {
        session.open(new LinkTarget(SITE + "fish.mp4#dolphin", SITE + "fish.cmml", Double.NaN));
        session.play();
        loader.failed.accept("Line 3 is not XML.");
        assertThat(session.warning()).isEqualTo("The annotations are not shown. Line 3 is not XML.");
        assertThat(medium.paused()).isFalse();
    }

    @Test
    void opensTheRecordingThatCmmlNamesIfThatIsSafe() {
        open("fish.cmml");
        loader.loaded.accept(FakeLoader.dolphin(0, SITE + "fish.mp4"));
        assertThat(loader.requests).endsWith("recording " + SITE + "fish.mp4");

        open("fish.cmml");
        loader.loaded.accept(FakeLoader.dolphin(0, "javascript:void(0)"));
        assertThat(session.error()).isEqualTo("fish.cmml names no recording to play.");
    }

    @Test
    void playsWhatProvesToBeSmilWithTheViewersSettings() {
        medium.setVolume(0.5);
        open("talk");
        loader.found = "smil";
        session.onRecordingEvent("error");
        FakePlayable presentation = new FakePlayable();
        loader.opened.accept(presentation);
        session.play();
        assertThat(presentation.paused()).isFalse();
        assertThat(presentation.volume()).isEqualTo(0.5);
    }

    @Test
    void aRequestToPlayDoesNotOutliveItsSource() {
        open("fish.anx#dolphin");
        session.play();
        open("whales.anx");
        loadEmbeddedAnnotations();
        assertThat(session.paused()).isTrue();
    }
}
