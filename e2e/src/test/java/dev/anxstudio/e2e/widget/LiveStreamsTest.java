package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.e2e.tools.Icecast;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.e2e.tools.RelayedStream;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Open-ended streams from hosts that know nothing of Annodex. */
class LiveStreamsTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @TempDir
    Path folder;

    @Test
    void playsAPipeThroughABreakToItsEnd() throws IOException {
        Path media =
                ColouredMedia.FOLDER.resolve(ColouredMedia.media("piped.ogv", "-c:v libtheora -g 10 -c:a libvorbis"));
        Path notes = Files.writeString(folder.resolve("notes.cmml"), ColouredMedia.NOTES);
        byte[] stream = PackagedJar.command("build", notes, "-", "-o", "-")
                .reading(media)
                .run()
                .ok()
                .stdout();
        RelayedStream relay = embed.host.relay("pipe.anx");
        relay.send(Arrays.copyOf(stream, stream.length * 4 / 5));

        embed.open("pipe.anx#dolphin");
        embed.until("p.live && p.activeClips[0]?.id === 'dolphin'");
        embed.seesSecond(2);
        assertThat(embed.part("live")).isVisible();
        embed.assertAccessible();
        embed.seek(0.5);
        embed.seesSecond(0);

        relay.breakOff();
        relay.send(stream);
        relay.end();
        embed.until("!p.live");
        assertThat(embed.part("live")).isHidden();
        assertThat(embed.number("p.duration")).isCloseTo(6, within(0.2));
        assertThat(embed.js("p.clips.map(c => c.id)")).isEqualTo(List.of("intro", "dolphin", "remark", "goldfish"));
        embed.seek(5.2);
        embed.seesSecond(5);
        embed.js("p.play()");
        embed.until("p.ended");
    }

    @Test
    void playsOneSongAfterAnotherAndListsThem() {
        RelayedStream relay = embed.host.relay("radio");
        relay.send(song("-c:a libvorbis -ar 44100 -metadata title=Ebb"));
        embed.open("radio");
        relay.send(song("-c:a libopus -metadata title=Flow -metadata artist=Tides"));
        embed.until("p.duration > 11.9");

        assertThat(embed.js("p.clips.map(c => Math.round(c.start) + ' ' + c.text)"))
                .isEqualTo(List.of("0 Ebb", "6 Tides \u2013 Flow"));
        embed.seek(5.5);
        embed.listen("seeking emptied pause");
        embed.js("p.play()");
        embed.until("p.currentTime > 6.5");
        assertThat(embed.js("heard")).isEqualTo(List.of());
        embed.hearsTheRightSecond();
    }

    @Test
    void joinsIcecastLongAfterItBegan() throws IOException {
        try (Icecast icecast = new Icecast(folder)) {
            String input = "-nostdin -v quiet -re " + ColouredMedia.sound(120);
            String codec = "-af asetpts=PTS+600000/TB -c:a libopus";
            Process source = Subprocess.of("ffmpeg", List.of((input + " " + codec).split(" ")), icecast.output())
                    .start();
            try {
                String page = "<script src=player/anx-player.js></script><anx-player src='%s'></anx-player>";
                embed.page.navigate(
                        embed.host.url(ColouredMedia.write("radio.html", page.formatted(icecast.awaitStream()))));
                embed.until("p.live && p.readyState >= 2");
                assertThat(embed.number("p.startTime")).isBetween(599_999.0, 600_120.0);
                embed.hearsTheRightSecond();
                assertThat(embed.part("live")).hasAttribute("aria-pressed", "true");
            } finally {
                source.destroyForcibly();
            }
        }
    }

    private static byte[] song(String options) {
        return Ffmpeg.run(List.of((ColouredMedia.sound(6) + " " + options + " -f ogg -").split(" ")))
                .ok()
                .stdout();
    }
}
