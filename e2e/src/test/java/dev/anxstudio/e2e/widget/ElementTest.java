package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.StaticHost;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementTest {
    private static final int FIRST_SCRIPT_BUDGET = 53_000;
    private static final int ANNODEX_BUDGET = 220_000;

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @Test
    void theFirstScriptIsSmallAndTheOnlyOneThatOrdinaryMediaNeeds() throws IOException {
        embed.open(ColouredMedia.mp4());

        assertThat(scriptBytesFetched()).isLessThanOrEqualTo(FIRST_SCRIPT_BUDGET);
        assertThat(Set.copyOf(embed.host.requests())).containsOnly("/player/anx-player.js", "/fish.mp4");
        assertThat(embed.js("typeof main")).isEqualTo("undefined");
    }

    @Test
    void allTheScriptsForAnAnxWithItsClipsAreSmall() throws IOException {
        embed.open(ColouredMedia.fish());
        embed.until("p.clips.length == 4");
        embed.button("Settings").click();
        assertThat(embed.part("menu")).isVisible();

        assertThat(scriptBytesFetched()).isBetween(FIRST_SCRIPT_BUDGET, ANNODEX_BUDGET);
    }

    @Test
    void loadsTheOtherReadersOnlyForAFileThatNeedsThem() {
        ColouredMedia.write("plain.srt", "1\n00:00:01,000 --> 00:00:02,000\nOne\n");
        ColouredMedia.write("lyrics.lrc", "[00:01.00]One\n[00:02.00]Two\n");
        embed.open(ColouredMedia.mp4(), "annotations='@/plain.srt'");
        embed.until("p.clips.length == 1");
        assertThat(embed.host.requests()).doesNotContain("/player/anx-formats.js", "/player/anx-notes.js");

        embed.open(ColouredMedia.mp4(), "annotations='@/lyrics.lrc'");
        embed.until("p.clips.length == 2");
    }

    /** Gzipped, and each script once. */
    private int scriptBytesFetched() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        for (String path : Set.copyOf(embed.host.requests())) {
            if (path.endsWith(".js")) {
                try (OutputStream out = new GZIPOutputStream(zipped)) {
                    Files.copy(StaticHost.SITE.resolve(path.substring(1)), out);
                }
            }
        }
        return zipped.size();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fish.anx", "fish.mp4"})
    void firesTheEventsOfAVideoInTheirOrder(String name) {
        ColouredMedia.fish();
        embed.show("<anx-player></anx-player>", "");
        embed.listen(
                "loadstart loadedmetadata loadeddata canplay play pause seeking seeked ratechange volumechange ended");

        embed.js("void (p.src = '" + embed.host.url(name) + "')");
        embed.until("heard.includes('canplay')");
        embed.seek(5.5);
        embed.js("void (p.playbackRate = 2, p.muted = true)");
        embed.until("heard.includes('volumechange')");
        embed.js("p.play()");
        embed.until("heard.includes('ended')");

        assertThat(embed.js("heard.join(' ')"))
                .isEqualTo(
                        "loadstart loadedmetadata loadeddata canplay seeking seeked ratechange volumechange play pause ended");
        assertThat(embed.number("(p.play(), p.currentTime)")).isZero();
    }

    @Test
    void aWishToPlayDoesNotOutliveItsSource() {
        embed.show("<anx-player muted></anx-player>", "");

        embed.js("void (p.src = '%s', p.play().catch(() => {}), p.src = '%s#t=2')"
                .formatted(embed.host.url(ColouredMedia.fish()), embed.host.url(ColouredMedia.mp4())));
        embed.until("p.readyState >= 2");

        assertThat(embed.js("[p.paused, p.currentTime]")).isEqualTo(List.of(true, 2));
    }

    @Test
    void givesScriptsTheClipsAndTellsThemOfChanges() {
        embed.open(ColouredMedia.fish());
        embed.until("p.clips.length > 0");
        embed.js("p.addEventListener('clipchange', e => window.ids = e.detail.activeClips.map(c => c.id))");

        embed.seek(3.2);

        assertThat(embed.js("ids")).isEqualTo(List.of("dolphin", "remark"));
        assertThat(embed.js("p.clips.map(c => [c.id, c.track, c.start, c.end, c.text].map(String).join('|'))"))
                .isEqualTo(List.of(
                        "intro|default|0|null|How Joe came to film fish.",
                        "dolphin|default|2|3.5|Joe caught sight of a dolphin.",
                        "remark|notes|3|5|The camera shakes here.",
                        "goldfish|default|4|null|A goldfish at home."));
    }

    @Test
    void declaresEveryMemberToTypeScript() throws IOException {
        embed.show("<anx-player></anx-player>", "");
        String declarations = Files.readString(StaticHost.SITE.resolve("player/anx-player.d.ts"));

        List<?> members =
                (List<?>) embed.js("Object.keys(Object.getPrototypeOf(p)).filter(n => !n.endsWith('Callback'))");

        assertThat(members)
                .hasSizeGreaterThan(20)
                .allSatisfy(name -> assertThat(declarations)
                        .containsPattern(Pattern.compile("^  (readonly )?" + name + "[:(]", Pattern.MULTILINE)));
    }

    @Test
    void loadsNothingUntilPlayedIfToldNotToPreload() {
        embed.embed(ColouredMedia.fish(), "preload=none poster=@/" + ColouredMedia.image("blue"));
        embed.sees(Color.BLUE, 0.35, 0.3);
        assertThat(embed.host.requests()).doesNotContain("/fish.anx", "/player/anx-worker.js");

        embed.part("stage").click();

        embed.until("p.currentTime > 0.1");
        assertThat(embed.part("poster")).isHidden();
    }

    @Test
    void keepsPlayingWhenMovedAndLeavesNothingBehindWhenRemoved() {
        String one = "<anx-player muted deep-link src='@/%s'></anx-player>";
        embed.show(one.formatted(ColouredMedia.fish()) + one.formatted(ColouredMedia.theora()), "");
        embed.js("Promise.all([...document.querySelectorAll('anx-player')].map(each => each.play()))");
        embed.listen("loadstart");

        embed.js("p.parentNode.prepend(p)");
        embed.until("p.clips.length == 4 && p.currentTime > 0.3");
        assertThat(embed.js("heard")).isEqualTo(List.of());

        embed.js(
                "void (window.gone = [...document.querySelectorAll('anx-player')].map(e => (e.remove(), new WeakRef(e))))");
        embed.await("no workers", () -> embed.page.workers().isEmpty());
        CDPSession devtools = embed.page.context().newCDPSession(embed.page);
        embed.await("the elements are collected", () -> {
            devtools.send("HeapProfiler.collectGarbage");
            return Boolean.TRUE.equals(embed.js("gone.every(element => !element.deref())"));
        });
    }

    @Test
    void comesBackWhereItWasWhenAddedAgain() {
        embed.open(ColouredMedia.fish());
        embed.seek(3.5);

        embed.js("void (window.kept = p, p.remove())");
        embed.await("no workers", () -> embed.page.workers().isEmpty());
        embed.js("document.body.append(kept)");

        embed.seesSecond(3);
    }

    @Test
    void isUsableByKeyboardAlone() {
        embed.open(ColouredMedia.fish());
        embed.until("p.clips.length > 0");
        Keyboard keys = embed.page.keyboard();

        keys.press("Tab");
        assertThat(embed.role(AriaRole.SLIDER, "Seek")).isFocused();
        keys.press("ArrowRight");
        assertThat(embed.role(AriaRole.SLIDER, "Seek")).hasAttribute("aria-valuetext", "5 seconds of 6 seconds");
        keys.press("Home");
        keys.press("n");
        embed.until("p.currentTime == 2");
        keys.press("m");
        assertThat(embed.button("Unmute")).isVisible();
        keys.press("f");
        embed.until("document.fullscreenElement == p");
        keys.press("f");

        embed.role(AriaRole.TAB, "Contents").press("ArrowRight");
        assertThat(embed.role(AriaRole.TAB, "Transcript")).isFocused();
        embed.part("search").press("Tab");
        assertThat(embed.part("row").nth(2)).isFocused();
        keys.press("ArrowUp");
        keys.press("Enter");
        embed.until("p.currentTime == 1");
        keys.press("k");
        embed.until("p.currentTime > 1.1");
    }

    @Test
    void fitsANarrowPageInBothThemesAndPassesAxe() {
        String audio =
                ColouredMedia.anx("audio.anx", ColouredMedia.NOTES, ColouredMedia.media("tone.opus", "-c:a libopus"));
        embed.page.setViewportSize(320, 700);
        embed.show(
                "<anx-player src='@/%s'></anx-player><anx-player src='@/%s#t=2'></anx-player>"
                        .formatted(ColouredMedia.fish(), audio),
                "");
        assertThat(embed.part("row")).hasCount(6);

        assertThat(embed.number("document.documentElement.scrollWidth")).isEqualTo(320);
        assertThat(embed.button("Full screen")).hasCount(1);
        assertThat(embed.button("Full screen").boundingBox().y)
                .isEqualTo(embed.button("Play").first().boundingBox().y);
        embed.assertAccessible();

        embed.page.setViewportSize(1000, 700);
        embed.js("void (document.documentElement.style.colorScheme = 'dark')");
        embed.js("p.style.setProperty('--anx-accent', 'rgb(255, 200, 0)')");
        assertThat(embed.part("play").first()).hasCSS("background-color", "rgb(255, 200, 0)");
        embed.assertAccessible();
    }
}
