package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScreenModesTest {
    private static final String WITHOUT_STANDARD = """
            delete Element.prototype.requestFullscreen;
            delete Document.prototype.exitFullscreen;
            delete Document.prototype.fullscreenEnabled;""";

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @Test
    void fillsTheScreenWithThePictureThroughWebKitsFormsToo() {
        embed.page.addInitScript(WITHOUT_STANDARD);
        embed.open(ColouredMedia.fish(), "loop muted");
        assertThat(embed.part("panel")).isVisible();

        embed.button("Full screen").click();
        assertThat(embed.part("panel")).isHidden();
        assertThat(embed.part("stage").boundingBox().height).isEqualTo(embed.number("innerHeight"));
        assertThat(embed.part("stage").boundingBox().width).isEqualTo(embed.number("innerWidth"));
        embed.part("stage").click();
        assertThat(embed.part("controls")).hasCSS("opacity", "0");
        embed.page.keyboard().press("k");
        assertThat(embed.part("controls")).hasCSS("opacity", "1");

        embed.button("Leave full screen").click();
        assertThat(embed.part("panel")).isVisible();
    }

    @Test
    void givesTheVideoItsCaptionsWhereOnlyThatCanFillTheScreen() {
        embed.page.addInitScript(WITHOUT_STANDARD + """
                delete Document.prototype.webkitFullscreenEnabled;
                HTMLVideoElement.prototype.webkitEnterFullscreen = function () {
                  window.cues = [...this.textTracks[0].cues].map(cue => Math.round(cue.startTime - this.currentTime) + ' ' + cue.text);
                };""");
        embed.open(ColouredMedia.fish());
        embed.until("p.clips.length == 4");

        embed.button("Full screen").click();

        embed.until("window.cues?.[2] === '2 There it jumps!'");
    }

    @Test
    void offersPictureInPictureAndTheSystemsMediaKeys() {
        embed.page.addInitScript("""
                window.keys = {};
                navigator.mediaSession.setActionHandler = (action, handler) => keys[action] = handler;""");
        embed.open(ColouredMedia.fish(), "loop");
        embed.button("Play").click();
        embed.until("navigator.mediaSession.metadata?.title === 'Types of fish'");

        embed.js("(keys.pause({action: 'pause'}), keys.seekto({action: 'seekto', seekTime: 0.5}))");
        embed.js("keys.nexttrack({action: 'nexttrack'})");
        embed.until("p.paused && p.currentTime == 2 && navigator.mediaSession.metadata.artist == 'Dolphins'");

        embed.button("Picture-in-picture").click();
        embed.until("document.pictureInPictureElement == p");
        embed.button("Leave picture-in-picture").click();
        embed.until("document.pictureInPictureElement == null");
        embed.js("p.remove()");
        embed.until("navigator.mediaSession.metadata == null && keys.nexttrack == null");
    }
}
