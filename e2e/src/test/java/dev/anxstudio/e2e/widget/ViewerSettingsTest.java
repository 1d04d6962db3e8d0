package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ViewerSettingsTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    private void openInTwoLanguages(String attributes) {
        ColouredMedia.write("de.vtt", "WEBVTT\n\n00:00.000 --> 00:05.000\nGuten Tag\n");
        ColouredMedia.write("en.vtt", "WEBVTT\n\n00:00.000 --> 00:05.000\nGood day\n");
        embed.show("""
                <anx-player src="@/%s" %s>
                <track src="@/de.vtt" srclang="de"><track src="@/en.vtt" srclang="en"></anx-player>""".formatted(ColouredMedia.mp4(), attributes), "");
    }

    private Locator caption() {
        return embed.part("captions").locator("p");
    }

    private Locator setting(String name) {
        return embed.role(AriaRole.COMBOBOX, name);
    }

    @Test
    void startsFromThePagesLanguageAndRemembersWhatTheKeyboardChose() {
        openInTwoLanguages("");
        assertThat(caption()).hasText("Good day");
        assertThat(embed.host.requests()).doesNotContain("/player/anx-extras.js");

        embed.button("Settings").press("Enter");
        assertThat(setting("Captions")).isFocused();
        assertThat(setting("Captions").locator("option")).hasText(new String[] {"Off", "German", "English"});
        for (String key : List.of("ArrowUp", "Tab", "ArrowDown", "Tab", "End", "Tab", "End")) {
            embed.page.keyboard().press(key);
        }
        embed.assertAccessible();
        embed.page.keyboard().press("Escape");
        assertThat(embed.button("Settings")).isFocused();
        assertThat(embed.part("menu")).isHidden();

        embed.page.reload();
        assertThat(caption()).hasText("Guten Tag");
        assertThat(caption()).hasCSS("background-color", "rgb(255, 255, 255)");
        assertThat(embed.number("p.playbackRate")).isEqualTo(1.25);
        embed.button("Settings").click();
        assertThat(setting("Caption size").locator("option:checked")).hasText("Very large");
    }

    @Test
    void takesChoicesWhereStorageIsBlocked() {
        embed.page.addInitScript(
                "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }})");
        openInTwoLanguages("lang=ja");
        assertThat(caption()).hasText("Good day");

        embed.button("Settings").click();
        setting("Captions").selectOption("German");
        assertThat(caption()).hasText("Guten Tag");
        setting("Captions").selectOption("Off");
        assertThat(caption()).isHidden();
    }

    @Test
    void speaksTheNearestLanguageOrThePagesOwnWords() {
        openInTwoLanguages("lang=de-AT");
        assertThat(embed.button("Abspielen")).isVisible();
        assertThat(caption()).hasText("Guten Tag");
        assertThat(embed.role(AriaRole.SLIDER, "Position")).hasAttribute("aria-valuetext", "0 Sekunden von 6 Sekunden");
        embed.button("Einstellungen").click();
        assertThat(setting("Geschwindigkeit")).containsText("1,25\u00d7");
        embed.page.keyboard().press("Escape");

        embed.js("void (p.removeAttribute('lang'), document.documentElement.lang = 'fr')");
        assertThat(embed.button("Plein écran")).isVisible();
        embed.js("void (p.words = {Transcript: '<b>Texte</b>'})");
        assertThat(embed.role(AriaRole.TAB, "<b>Texte</b>")).isVisible();
        embed.js("void (p.src = p.src + '.gone.anx')");
        assertThat(embed.part("error")).containsText("gone.anx est introuvable (HTTP 404).");

        embed.js("void (document.documentElement.lang = 'en')");
        assertThat(embed.button("Try again")).isVisible();
    }
}
