package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Hosts that are awkward in ways that HTTP allows. The client's {@code RemoteFileTest} has more of them. */
class HostsTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @Test
    void findsTheLengthDespiteCompressionAndShortRanges() {
        String media = ColouredMedia.media("heavy.mkv", ColouredMedia.H264 + " -c:a pcm_s16le");
        embed.host.withCompressedLengths().withLongestRange(64 << 10);
        embed.open(ColouredMedia.anx("heavy.anx", ColouredMedia.NOTES, media));

        assertThat(embed.number("p.duration")).isCloseTo(6, within(0.1));
        embed.seek(5.5);
        embed.seesSecond(5);
    }

    @Test
    void seeksInOrdinaryMediaFromAHostWithoutRanges() {
        embed.host.withoutRanges();
        embed.open(ColouredMedia.mp4() + "#t=3.5");

        embed.seesSecond(3);
        assertThat(embed.number("p.currentTime")).isCloseTo(3.5, within(0.001));
    }

    @Test
    void explainsAFileThatDoesNotFinishArriving() {
        Runnable release = embed.host.holdBack(ColouredMedia.fish());
        embed.embed(ColouredMedia.fish(), "");
        assertThat(embed.part("notice")).containsText("the whole file must arrive first");

        release.run();

        embed.until("p.readyState >= 2");
        assertThat(embed.part("notice")).not().isVisible();
    }
}
