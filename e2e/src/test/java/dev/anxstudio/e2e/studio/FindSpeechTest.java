package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.document.Clip;
import dev.anxstudio.e2e.tools.Axe;
import dev.anxstudio.e2e.tools.StaticHost;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Find speech with the real model, on the sample's first three sentences. */
class FindSpeechTest extends StudioCase {
    @Override
    Browser.NewContextOptions options() {
        return super.options().setServiceWorkers(ServiceWorkerPolicy.ALLOW);
    }

    /** The second sentence is on the right and the others on the left, and each side overhears the other. */
    private static Path dialogue() {
        return Recordings.make(
                "dialogue.wav",
                "-i " + StaticHost.SITE.resolve("sample/tides.mp4") + " -vn -t 12.3 -ar 44100 -af"
                        + " aeval='val(0)*if(between(t,3.85,7.7),0.2,1)|val(0)*if(between(t,3.85,7.7),1,0.2)':c=stereo");
    }

    @Test
    void findsSentencesAroundAnExistingClipAndThenOfflineGivesEachChannelItsOwn() {
        studio.await("() => navigator.serviceWorker.controller !== null");
        studio.open(dialogue(), notes("default 4 7.5 Mine"));
        assertThat(host.requests()).noneMatch(path -> path.startsWith("/site/speech/"));

        studio.button("Find speech").click();
        Locator dialog = studio.role(AriaRole.DIALOG, "Find speech");
        assertThat(dialog).containsText("2 clips on default");
        assertThat(Axe.violations(studio.page)).isEmpty();
        studio.button("Add clips").click();
        List<Clip> clips = studio.document().clips();
        assertThat(clips).map(Clip::text).containsExactly("", "Mine", "");
        assertLies(clips.get(0), 0.4, 3.3);
        assertLies(clips.get(2), 8, 11.7);
        studio.button("Undo").click();

        host.cutOff(true);
        studio.button("Find speech").click();
        studio.role(AriaRole.SLIDER, "Shortest pause").fill("2");
        studio.role(AriaRole.CHECKBOX, "Each channel is a speaker").check();
        assertThat(dialog).containsText("2 clips on Speaker 1, 1 clip on Speaker 2");
        studio.button("Add clips").click();
        clips = studio.document().clips();
        assertThat(clips).map(Clip::track).containsExactly("Speaker 1", "default", "Speaker 2", "Speaker 1");
        assertLies(clips.get(2), 4.1, 7.1);
        studio.button("Undo").click();
        assertThat(studio.clips()).containsExactly("default 4 7.5 Mine");
    }

    @Test
    void saysWhyABuildWithoutTheModelCannotAndEscapeClosesIt() {
        host.without("site/speech/silero_vad_v6.onnx");
        studio.open(Recordings.wav());

        studio.button("Find speech").click();
        Locator dialog = studio.role(AriaRole.DIALOG, "Find speech");
        assertThat(dialog).containsText("has no speech model");
        assertThat(studio.button("Add clips")).isDisabled();
        studio.press("Escape");
        assertThat(dialog).hasCount(0);
    }

    private static void assertLies(Clip clip, double start, double end) {
        assertThat(clip.start().value().toDouble()).isCloseTo(start, within(0.15));
        assertThat(clip.end().value().toDouble()).isCloseTo(end, within(0.3));
    }
}
