package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ChildElementsTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @Test
    void fallsToTheNextSourceAndSaysWhatItHas() {
        embed.show("<anx-player></anx-player>", "");
        embed.listen("error");
        assertThat(embed.js("[p.buffered.length, p.seekable.length]")).isEqualTo(List.of(0, 0));
        String cut = ColouredMedia.cut("middle.anx", ColouredMedia.fish(), "t=2/4");

        embed.js("void (p.innerHTML = `<source src='%s'><source src='%s'>`)"
                .formatted(embed.host.url("gone.webm"), embed.host.url(cut)));

        embed.seesSecond(2);
        assertThat(embed.js("[heard, p.seekable.length, p.seekable.start(0), p.seekable.end(0)]"))
                .isEqualTo(List.of(List.of(), 1, 2, 4));
        embed.until("p.buffered.length == 1 && p.buffered.start(0) < 2.1 && p.buffered.end(0) > 3.8");
    }

    @Test
    void keepsThePagesDeepLinkWhenASourceFails() {
        embed.show("<anx-player deep-link></anx-player>", "");

        embed.js("void (history.replaceState(null, '', '#t=3'), p.innerHTML = `<source src='%s'><source src='%s'>`)"
                .formatted(embed.host.url("gone.webm"), embed.host.url(ColouredMedia.fish())));

        embed.seesSecond(3);
    }

    @Test
    void joinsTracksToTheRecordingsOwnClipsAndLightsTheirWords() {
        ColouredMedia.write(
                "timed.vtt", "WEBVTT\n\n00:00.000 --> 00:04.000\n<v Ana>Uno <00:01.000>dos <00:02.000>tres\n");
        ColouredMedia.write("parts.vtt", "WEBVTT\n\n00:00.000 --> 00:03.000\nPrincipio\n");
        embed.show("""
                <anx-player src="@/%s" panel="transcript">
                <track src="@/gone.vtt"><track src="@/timed.vtt" srclang="es" label="Castellano" default>
                </anx-player>""".formatted(ColouredMedia.fish()), "");
        embed.until("p.clips.length == 5");
        assertThat(embed.part("notice")).containsText("A text track is not shown. gone.vtt was not found");
        assertThat(embed.part("speaker")).hasText("Ana");
        assertThat(embed.part("spoken")).hasText("Uno");
        embed.seek(1.5);
        assertThat(embed.part("spoken")).hasText("dos");
        assertThat(embed.part("row").locator("b")).hasText("Uno dos tres");
        embed.seek(4.5);
        assertThat(embed.part("spoken")).hasCount(0);

        embed.js(
                "p.insertAdjacentHTML('beforeend', `<track kind=chapters src='" + embed.host.url("parts.vtt") + "'>`)");
        embed.role(AriaRole.TAB, "Contents").click();
        assertThat(embed.part("row").locator("b")).hasText(new String[] {"Principio"});

        embed.js("p.replaceChildren()");
        embed.until("p.clips.length == 4 && p.track == 'default'");
    }
}
