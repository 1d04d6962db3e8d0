package dev.anxstudio.e2e.widget;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.io.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PictureChoiceTest {
    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    /** One recording three times over: from 1 s on, from its own third second on, and its sound from the start. */
    private static String cameras() {
        String cmml = """
                <cmml><stream>
                  <import src="%1$s" start="1" title="Front"/>
                  <import src="%1$s#t=2" title="Side"/>
                  <import src="%2$s"/>
                </stream><head><title>Cameras</title></head></cmml>""".formatted(ColouredMedia.mp4(), ColouredMedia.media("lapel.wav", "-c:a pcm_s16le"));
        return ColouredMedia.build("cameras.anx", Cmml.read(cmml, new Problems()), AnnodexVersion.V3);
    }

    @Test
    void playsEachPictureAndSoundAtItsOffset() {
        embed.open(cameras());
        assertThat(embed.js("[p.pictures, p.sounds]"))
                .isEqualTo(List.of(List.of("Front", "Side"), List.of("Front", "Side", "lapel")));
        embed.seek(2.05);
        embed.seesSecond(1);

        embed.button("Settings").click();
        embed.role(AriaRole.COMBOBOX, "Picture").selectOption("Side");
        embed.page.keyboard().press("Escape");
        embed.seesSecond(4);
        embed.seek(1.95);
        embed.seesSecond(3);

        embed.seek(5.5);
        embed.until("p.shadowRoot.querySelector('video').style.opacity == '0'");
        embed.seek(3.5);
        embed.seesSecond(5);

        embed.js("void (p.sound = 2)");
        embed.hearsTheRightSecond();
        embed.js("void (p.picture = 0)");
        embed.until("p.picture == 0 && p.sound == 2 && !p.paused && p.readyState > 2");
    }
}
