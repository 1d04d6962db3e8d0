package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.text.TextFolding;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class ClipTextTest {
    private static final TextFolding FOLDING = new TextFolding(
            text -> Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT));
    private static final Clip CAPTIONED = TestProject.cmml("""
            <clip start="0"><caption><p start="1">The <span class="x">high</span> tide</p><p start="2">Tide<br/>out</p>
            </caption></clip>""").clips().get(0);

    private static Caption.Paragraph paragraph(Clip clip, int index) {
        return clip.caption().paragraphs().get(index);
    }

    @Property(seed = "4")
    void whatIsTypedIsWhatIsRead(
            @ForAll @IntRange(max = 22) int from,
            @ForAll @IntRange(max = 22) int length,
            @ForAll @StringLength(max = 4) @Chars({'e', ' ', '\n'}) String typed) {
        String text = CAPTIONED.text();
        String edited =
                "T" + (text.substring(0, from) + typed + text.substring(Math.min(text.length(), from + length)));

        assertThat(ClipText.with(Kind.CAPTIONS, CAPTIONED, edited).text()).isEqualTo(edited);
    }

    @Test
    void theTracksKindSaysWhichTextIsTyped() {
        Clip both = CAPTIONED.withDescription("a note");
        Clip cue = ClipText.with(Kind.CAPTIONS, both, "retyped");
        assertThat(cue.caption().text()).isEqualTo("retyped");
        assertThat(ClipText.description(cue)).isEqualTo("a note");
        assertThat(ClipText.with(Kind.NOTES, both, "retyped")).isEqualTo(both.withDescription("retyped"));
        assertThat(ClipText.with(Kind.CAPTIONS, CAPTIONED.withCaption(null), "new")
                        .caption()
                        .text())
                .isEqualTo("new");
    }

    @Test
    void typingInASpanExtendsItAndLeavesOtherParagraphsAlone() {
        Clip edited = ClipText.with(Kind.CAPTIONS, CAPTIONED, "The highest tide\nTide\nout");

        assertThat(ClipText.spans(paragraph(edited, 0)))
                .extracting(Caption.Span::text)
                .containsExactly("highest");
        assertThat(paragraph(edited, 1)).isEqualTo(paragraph(CAPTIONED, 1));
    }

    @Test
    void removingASpanKeepsItsWords() {
        assertThat(ClipText.withSpans(paragraph(CAPTIONED, 0), List.of()).content())
                .containsExactly(new Caption.Text("The high tide"));
    }

    @Test
    void replacingTakesWholeCharactersOfWhateverLength() {
        Clip clip = CAPTIONED.withAttributes(CAPTIONED.attributes().withTitle("İ Maße, MASSE\u0301!"));

        assertThat(new FindReplace("masse", false, FOLDING)
                        .replace(clip, "x")
                        .attributes()
                        .title())
                .isEqualTo("İ x, x!");
    }

    @Test
    void aPhraseIsFoundAcrossALineBreakWhichStays() {
        Clip clip = ClipText.withCaption(TestProject.clip("a 1 2"), "Into the\nharbour now");

        assertThat(new FindReplace("the harbour", false, FOLDING)
                        .replace(clip, "a safe port")
                        .text())
                .isEqualTo("Into a\nsafe port now");
    }

    @Test
    void replacingKeepsSpansAndTimes() {
        FindReplace search = new FindReplace("tíde", false, FOLDING);
        Clip replaced = search.replace(CAPTIONED, "tidetide");

        assertThat(search.count(CAPTIONED)).isEqualTo(2);
        assertThat(new FindReplace("tide", true, FOLDING).count(CAPTIONED)).isEqualTo(1);
        assertThat(replaced.text()).isEqualTo("The high tidetide\ntidetide\nout");
        assertThat(ClipText.spans(paragraph(replaced, 0))).isEqualTo(ClipText.spans(paragraph(CAPTIONED, 0)));
        assertThat(paragraph(replaced, 1).start()).hasToString("2");
    }
}
