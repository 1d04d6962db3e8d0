package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecsTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @ParameterizedTest
    @CsvSource({
        "fish.mp4, " + ColouredMedia.H264 + " -c:a aac",
        "open-gop.mp4, " + ColouredMedia.H264 + " -x264-params open-gop=1",
        "vp9.webm, -c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 20 -pix_fmt yuv420p -c:a libopus",
        "vp8.webm, -c:v libvpx -deadline realtime -g 20 -pix_fmt yuv420p -c:a libvorbis",
        "av1.mp4, -c:v libaom-av1 -usage realtime -cpu-used 8 -g 20 -pix_fmt yuv420p",
        "fish.ogv, -c:v libtheora -g 20 -pix_fmt yuv420p -c:a libvorbis",
        "silent.ogv, -c:v libtheora -g 20 -vf noise=alls=20:allf=t -pix_fmt yuv444p"
    })
    void playsVideoAndShowsTheRightPictureAfterASeek(String name, String codecs) {
        embed.open(ColouredMedia.anx(name + ".anx", ColouredMedia.NOTES, ColouredMedia.media(name, codecs)));

        assertThat(embed.number("p.duration")).isCloseTo(6, within(0.1));
        assertThat(embed.number("p.videoWidth")).isEqualTo(160);
        embed.seesSecond(0);
        embed.seek(3.02);
        embed.seesSecond(3);
        embed.seek(2.98);
        embed.seesSecond(2);
        embed.seek(4.7);
        embed.js("p.play()");
        embed.until("p.ended && p.currentTime > 5.9");
        embed.seesSecond(5);
        boolean usesOgv = embed.host.requests().stream().anyMatch(path -> path.contains("/ogv/"));
        assertThat(usesOgv).isEqualTo(name.endsWith(".ogv"));
    }

    /** While the page is busy, the browser begins such a seek on packets that the widget is about to replace. */
    @Test
    void showsTheRightPictureAfterASeekToJustBeforeTheLastOneOnABusyPage() {
        String media = ColouredMedia.make(
                "long-groups.mp4",
                ColouredMedia.pictures(40)
                        + " -s 1280x720 -r 30 -preset ultrafast -g 300 -sc_threshold 0 -pix_fmt yuv420p");
        embed.open(ColouredMedia.anx("long-groups.anx", ColouredMedia.NOTES, media));
        embed.seek(29.5);
        embed.until("(b => b.end(b.length - 1) > 32)(p.shadowRoot.querySelector('video').buffered)");

        embed.js(
                "(() => { p.currentTime = 28.5; for (const end = performance.now() + 20; performance.now() < end; ); })()");

        embed.until("!p.seeking");
        embed.seesSecond(28);
    }

    @ParameterizedTest
    @CsvSource({
        "tone.mp3, libmp3lame",
        "tone.flac, flac",
        "tone.opus, libopus",
        "tone.wav, pcm_s16le",
        "float.wav, pcm_f32le",
        "sixteen.wav, pcm_s16le -af pan=hexadecagonal|c11=c0",
        "tone.ogg, libvorbis",
        "tone.m4a, aac"
    })
    void playsTheRightSoundAfterASeek(String name, String codec) {
        embed.open(ColouredMedia.anx(name + ".anx", ColouredMedia.NOTES, ColouredMedia.media(name, "-c:a " + codec)));

        assertThat(embed.number("p.duration")).isCloseTo(6, within(0.1));
        assertThat(embed.number("p.videoWidth")).isZero();
        embed.seek(4.2);
        assertThat(embed.number("p.currentTime")).isCloseTo(4.2, within(0.001));
        embed.hearsTheRightSecond();
    }

    @ParameterizedTest
    @EnumSource(value = AnnodexVersion.class, mode = EnumSource.Mode.EXCLUDE, names = "V3")
    void playsOlderVersions(AnnodexVersion version) {
        embed.open(ColouredMedia.anx(version + ".anx", ColouredMedia.NOTES, ColouredMedia.theora(), version));

        embed.seek(4.5);
        embed.seesSecond(4);
        embed.until("p.clips.length == 4");
    }

    @Test
    void playsPlainTheoraWhichTheBrowserWouldShowAsBlack() {
        embed.open(ColouredMedia.theora());

        embed.seek(1.5);
        embed.seesSecond(1);
        embed.hearsTheRightSecond();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample-fisbone-skeleton4.ogv", "chained-audio-video.ogg", "audio-gaps.ogg", "seek.ogv"})
    void playsOtherProgramsOggToItsEnd(String name) throws IOException {
        embed.open(ColouredMedia.write(name, Files.readAllBytes(Corpus.path("ogg/mozilla/" + name))));

        embed.seek(embed.number("p.duration") - 0.3);
        embed.js("p.play()");

        embed.until("p.ended && p.error == null");
    }

    @Test
    void saysThatSixteenChannelsAreMixed() {
        String media = ColouredMedia.media("sixteen.wav", "-c:a pcm_s16le -af pan=hexadecagonal|c11=c0");
        embed.open(ColouredMedia.anx("sixteen.wav.anx", ColouredMedia.NOTES, media));

        assertThat(embed.part("notice")).containsText("more than eight channels is played as mono");
    }

    @Test
    void namesACodecThatCannotBePlayed() {
        String speex = ColouredMedia.media("tone.spx", "-c:a libspeex -ar 16000");
        embed.embed(ColouredMedia.anx("speex.anx", ColouredMedia.NOTES, speex), "");

        assertThat(embed.part("error")).containsText("This browser cannot play Speex audio.");
        assertThat(embed.js("p.play().catch(e => e.name)")).isEqualTo("NotSupportedError");
    }

    @Test
    void playsThePictureAndNamesTheSoundThatItCannotPlay() {
        embed.open(ColouredMedia.media("speex.ogv", "-c:v libtheora -pix_fmt yuv420p -c:a libspeex -ar 16000"));

        assertThat(embed.part("notice")).containsText("cannot play Speex audio");
        embed.seek(1.5);
        embed.seesSecond(1);
    }

    @Test
    void rewrapsOrdinaryMediaWhosePictureTheBrowserLeavesOut() {
        embed.embed(
                ColouredMedia.make(
                        "theora.mkv", "-i " + ColouredMedia.FOLDER.resolve(ColouredMedia.theora()) + " -c copy"),
                "");

        embed.until("p.videoWidth == 160 && p.readyState >= 2");
        embed.seek(3.5);
        embed.seesSecond(3);
    }
}
