package dev.anxstudio.e2e.widget;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chromium, with what another browser lacks taken away. */
class MissingFeaturesTest {
    private static final String VP9_OPUS =
            "-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 20 -pix_fmt yuv420p -c:a libopus";

    /** Takes a function that gives Chromium's name for a type, or nothing for one that is to be refused. */
    private static final String OTHER_TYPES = """
            const own = %s;
            const {isTypeSupported} = MediaSource;
            MediaSource.isTypeSupported = type => isTypeSupported(own(type) || '');
            for (const [owner, name] of [[MediaSource, 'addSourceBuffer'], [SourceBuffer, 'changeType']]) {
              const method = owner.prototype[name];
              owner.prototype[name] = function (type) { return method.call(this, own(type) || 'refused'); };
            }
            """;

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    private void open(String name, String codecs) {
        embed.open(ColouredMedia.anx(name + ".anx", ColouredMedia.NOTES, ColouredMedia.media(name, codecs)));
    }

    private void playsToTheEnd() {
        embed.seek(5.5);
        embed.js("p.play()");
        embed.until("p.ended && p.error == null");
        embed.seesSecond(5);
    }

    /** The sound ends early, so that FLAC follows the Opus. */
    @Test
    void playsWithAnIPhonesMediaSourceAndSpellings() {
        embed.page.addInitScript(OTHER_TYPES.formatted("type => !/opus|flac|webm/.test(type) && type.toLowerCase()")
                + "self.ManagedMediaSource = MediaSource; delete self.MediaSource;"
                + "self.ManagedSourceBuffer = SourceBuffer; delete self.SourceBuffer;");
        open("short-opus.webm", VP9_OPUS + " -af atrim=end=3");

        playsToTheEnd();
        embed.seek(1.2);
        embed.hearsTheRightSecond();
    }

    @Test
    void offersWebmWhereMp4IsRefused() {
        embed.page.addInitScript(OTHER_TYPES.formatted("type => !type.includes('mp4') && type"));
        open("vp9.webm", VP9_OPUS);

        embed.seek(3.2);
        embed.seesSecond(3);
        embed.hearsTheRightSecond();
    }

    @ParameterizedTest
    @CsvSource({"aac", "libopus", "libvorbis", "libmp3lame"})
    void playsOnAfterTheSoundEndsWithoutChangeType(String codec) {
        embed.page.addInitScript("delete SourceBuffer.prototype.changeType");
        open("short-" + codec + ".mkv", ColouredMedia.H264 + " -af atrim=end=1 -c:a " + codec);

        embed.until("p.buffered.end(0) > 3");
        playsToTheEnd();
    }

    @Test
    void saysSoWhereThereIsNoMediaSource() {
        embed.page.addInitScript("delete self.MediaSource; delete self.SourceBuffer");
        embed.embed(ColouredMedia.fish(), "");

        PlaywrightAssertions.assertThat(embed.part("error"))
                .containsText("This browser cannot play H.264 video or AAC audio.");
        assertThat(embed.js("p.play().catch(e => e.name)")).isEqualTo("NotSupportedError");
    }
}
