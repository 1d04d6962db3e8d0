package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LinksTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    private void openHub() {
        ColouredMedia.fish();
        ColouredMedia.write("elsewhere/about.html", "<title>About</title>");
        ColouredMedia.write("hub.cmml", """
                <cmml><head><title>Hub</title><base href="elsewhere/"/></head>
                <clip id="surf" start="1"><a href="../fish.anx?id=dolphin/dolphin">See the dolphins</a></clip>
                <clip id="web" start="2"><a href="about.html">About</a></clip>
                <clip id="dead" start="3"><a href="gone.anx">Gone</a></clip></cmml>""");
        embed.open(ColouredMedia.mp4() + "#surf", "annotations=@/hub.cmml");
    }

    @Test
    void followsThePagesOwnUrlAndCopiesALinkToIt() {
        embed.page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        embed.show("<anx-player deep-link src='@/" + ColouredMedia.fish() + "'></anx-player>", "#dolphin");
        embed.until("p.currentTime == 2");

        embed.js("void (location.hash = 't=4.25')");
        embed.seesSecond(4);
        embed.seek(1.5);
        embed.button("Copy link to this moment").click();

        assertThat(embed.part("notice")).containsText("Link copied");
        assertThat(embed.js("navigator.clipboard.readText()")).asString().endsWith("/page.html#t=1.5");
    }

    @Test
    void followsALinkToAnotherRecordingAndBack() {
        openHub();

        embed.role(AriaRole.LINK, "See the dolphins").click();

        assertThat(embed.part("title")).hasText("Types of fish");
        embed.until("p.paused && p.currentTime == 3.5");
        assertThat(embed.js("p.link()")).isEqualTo(embed.host.url("fish.anx#t=3.5"));
        embed.button("Back").click();
        assertThat(embed.part("title")).hasText("Hub");
        embed.seesSecond(1);
        assertThat(embed.button("Back")).isHidden();
    }

    @Test
    void surfsWithTheBrowsersButtonsIfItStandsForThePage() {
        openHub();
        embed.js("void (p.deepLink = true, history.replaceState({own: 1}, ''))");
        embed.role(AriaRole.LINK, "See the dolphins").click();
        embed.until("p.paused && p.currentTime == 3.5");

        embed.js("history.back()");
        assertThat(embed.part("title")).hasText("Hub");
        embed.seesSecond(1);
        assertThat(embed.js("history.state.own")).isEqualTo(1);

        embed.js("history.forward()");
        assertThat(embed.part("title")).hasText("Types of fish");
        embed.js("addEventListener('popstate', () => window.popped = true)");
        embed.button("Back").click();
        embed.until("window.popped === true");
        assertThat(embed.part("title")).hasText("Hub");
        assertThat(embed.button("Back")).isHidden();
    }

    @Test
    void followsALinkToAClipOfTheSameRecordingWithoutLoadingItAgain() {
        embed.open(ColouredMedia.fish() + "#t=4.5");
        embed.listen("loadstart");
        embed.js("p.addEventListener('seeking', () => window.landed ??= [p.activeClips[0].id, p.paused].join())");

        embed.role(AriaRole.LINK, "Back to the dolphins").click();
        embed.until("window.landed == 'dolphin,false'");
        embed.js("(p.pause(), p.back())");

        embed.until("p.currentTime == 4.5");
        assertThat(embed.js("heard")).isEqualTo(List.of());
    }

    @Test
    void leadsBackFromALinkThatIsDead() {
        openHub();
        embed.seek(3.5);

        embed.role(AriaRole.LINK, "Gone").click();

        assertThat(embed.part("error")).containsText("gone.anx was not found");
        embed.button("Back").click();
        embed.until("p.readyState >= 2");
        assertThat(embed.js("[p.paused, p.currentTime]")).isEqualTo(List.of(true, 3.5));
        embed.seesSecond(3);
    }

    @Test
    void opensOtherLinksAsLinksUnlessThePageCancels() {
        openHub();
        embed.seek(2.5);

        Page opened = embed.page.context().waitForPage(embed.role(AriaRole.LINK, "About")::click);
        assertThat(opened).hasURL(embed.host.url("elsewhere/about.html"));
        opened.close();

        embed.js("p.addEventListener('linkactivate', e => { window.detail = e.detail; e.preventDefault() })");
        embed.seek(1.5);
        embed.role(AriaRole.LINK, "See the dolphins").click();
        assertThat(embed.js("[detail.href, detail.clip.id, p.currentTime]"))
                .isEqualTo(List.of(embed.host.url("fish.anx?id=dolphin/dolphin"), "surf", 1.5));
        assertThat(embed.button("Back")).isHidden();
    }
}
