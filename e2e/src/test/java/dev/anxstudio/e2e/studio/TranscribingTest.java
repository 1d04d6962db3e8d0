package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** The transcriber's job, and the keys and searches that it needs. */
class TranscribingTest extends StudioCase {
    /** One voice on the left for four seconds, and then another on the right. */
    private static final String TWO_SPEAKERS =
            "-f lavfi -i aevalsrc=sin(2*PI*220*t)*lt(t\\,4)|sin(2*PI*330*t)*gte(t\\,4):s=8000:d=60";

    @Test
    void fromAWavToAnEafWithTranscriptAndTranslationByKeysAlone() throws Exception {
        studio.open(Recordings.make("two-speakers.wav", TWO_SPEAKERS));
        studio.awaitPicture();
        addTrack("Ann");
        addTrack("Bob");
        studio.press("PageUp Shift+ArrowRight w");
        studio.type("Guten Tag. Wie geht es?");
        studio.page.waitForCondition(() -> studio.position() > 1.5);
        studio.press("Control+Space");
        double cut = studio.position();
        studio.press("Enter F4");
        studio.type("Gut, danke.");
        studio.page.waitForCondition(() -> studio.position() > cut + 0.3);
        studio.press("F8");
        double end = studio.position();
        studio.press("Alt+Enter F8 ArrowUp ArrowUp Home" + " ArrowRight".repeat("Guten Tag.".length()));
        studio.press("Control+Shift+Enter");
        assertThat(studio.page.locator(":focus")).hasValue("Wie geht es?");
        studio.press("Alt+Shift+Enter");
        assertThat(studio.page.locator(":focus")).hasValue("Guten Tag. Wie geht es?");
        studio.press("Escape Shift+T");
        studio.type("Hello. How are you?");
        studio.press("Tab Tab");
        studio.type("Fine, thanks.");

        studio.press("Control+e");
        while (!studio.page.locator(":focus").innerText().endsWith(".eaf")) {
            studio.press("ArrowDown");
        }
        Path file = studio.download(() -> {
            studio.press("Enter");
            studio.page.locator("dialog .primary").press("Enter");
        });

        Document eaf = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(XPathFactory.newInstance().newXPath().evaluate("count(//ANNOTATION)", eaf))
                .isEqualTo("4");
        assertThat(utterance(eaf, "Ann"))
                .isEqualTo("1000 " + Math.round(cut * 1000) + " Guten Tag. Wie geht es? Hello. How are you?");
        assertThat(utterance(eaf, "Bob"))
                .isEqualTo(Math.round(cut * 1000) + " " + Math.round(end * 1000) + " Gut, danke. Fine, thanks.");
    }

    @Test
    void findsPatternsAndRemembersAPedal() {
        String cues = "1\n00:00:01,000 --> 00:00:02,000\nInto the\nharbour\n\n"
                + "2\n00:00:03,000 --> 00:00:04,000\nSmith, Jo\n";
        studio.open(Recordings.wav(), write("cues.srt", cues));
        studio.press("Control+h");
        studio.type("the harbour");
        assertThat(studio.page.locator(".list-row mark")).hasAttribute("data-piece", "the\nharbour");
        studio.button(".*: regular expression").click();
        studio.field("Replace with").fill("$2 $1");
        studio.page.getByPlaceholder("Find").fill("(\\w+), (\\w+");
        assertThat(studio.page.locator(".list-fault")).containsText("Unterminated group");
        studio.page.getByPlaceholder("Find").press(")");
        studio.button("Replace all").click();
        assertThat(studio.clips().get(1)).endsWith(" 3 4 Jo Smith");

        studio.button("Keyboard shortcuts").click();
        studio.page.locator(".key-row").getByText("Forward one second").click();
        studio.press("F2");
        assertThat(studio.page.locator(".keys-bar")).containsText("F2 is the key of “Back two seconds”");
        pressPedal();
        studio.awaitSaved();
        studio.page.reload();
        studio.awaitSaved();
        studio.press("ArrowDown w");
        assertThat(studio.field("Playhead")).hasValue("00:00:02.000");
        pressPedal();
        assertThat(studio.field("Playhead")).hasValue("00:00:03.000");
    }

    @Test
    void aPedalPlaysWhileItIsDownAndAReloadEndsTheClipWhereItWasHeard() {
        studio.open(Recordings.make("two-speakers.wav", TWO_SPEAKERS));
        studio.awaitPicture();
        studio.press("w F8");
        studio.page.keyboard().down("F8");
        studio.page.keyboard().down("F8");
        studio.type("Guten Tag");
        double typed = studio.position();
        studio.page.waitForCondition(() -> studio.position() > typed + 1);
        studio.page.keyboard().up("F8");
        assertThat(studio.button("Play")).isVisible();
        double heard = studio.position();
        studio.awaitSaved();
        studio.page.reload();
        studio.awaitSaved();

        studio.press("Shift+G");
        studio.type("good");
        studio.press("Enter");
        studio.type("day");
        studio.press("Escape k");
        List<Clip> clips = studio.document().clips();
        assertThat(clips)
                .extracting(clip -> clip.track() + " " + clip.text())
                .containsExactlyInAnyOrder("default Guten Tag", "words Guten", "words Tag", "gloss good", "gloss day");
        assertThat(clips.get(0).end().value().toDouble()).isBetween(0.5, heard + 0.001);
    }

    /** Playwright's keyboard ends at F12. */
    private void pressPedal() {
        studio.page.locator(":focus").dispatchEvent("keydown", Map.of("key", "F13", "code", "F13"));
    }

    private void addTrack(String name) {
        studio.press("t Control+a");
        studio.type(name);
        studio.press("Enter");
        assertThat(studio.page.locator("dialog")).hasCount(0);
    }

    /** The times, the text and the translation of a speaker's first utterance. */
    private static String utterance(Document eaf, String speaker) throws Exception {
        String own = "//TIER[@TIER_ID='" + speaker + "']//ALIGNABLE_ANNOTATION";
        String time = "//TIME_SLOT[@TIME_SLOT_ID=" + own + "/@TIME_SLOT_REF%d]/@TIME_VALUE";
        String translation = "//REF_ANNOTATION[@ANNOTATION_REF=" + own + "/@ANNOTATION_ID]/*";
        List<String> parts = new ArrayList<>();
        for (String path : List.of(time.formatted(1), time.formatted(2), own + "/*", translation)) {
            parts.add(XPathFactory.newInstance().newXPath().evaluate(path, eaf));
        }
        return String.join(" ", parts);
    }
}
