package dev.anxstudio.client.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDiffTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            the Moon pulls|the Moth pulls|the [Moon/Moth] pulls
            tide|tides|[tide/tides]
            a b|a b c|a b[/ c]
            a a|a a a|a a[/ a]
            月が引く|月が押す|月が[引く/押す]
            a😀b|a😁b|a[😀/😁]b
            same|same|same[/]
            """)
    void partsAtWholeWords(String before, String after, String expected) {
        TextDiff found = TextDiff.between(before, after);

        assertThat(found.lead() + "[" + found.removed() + "/" + found.added() + "]" + found.tail())
                .isEqualTo(expected);
    }

    @Property(seed = "7", tries = 500)
    void losesNothingAndPartsNoCharacter(@ForAll("texts") String before, @ForAll("texts") String after) {
        TextDiff found = TextDiff.between(before, after);
        TextDiff brief = found.abridged();

        assertThat(found.lead() + found.removed() + found.tail()).isEqualTo(before);
        assertThat(found.lead() + found.added() + found.tail()).isEqualTo(after);
        assertThat(List.of(found.lead(), found.removed(), found.added(), brief.lead(), brief.added(), brief.tail()))
                .allMatch(part -> StandardCharsets.UTF_8.newEncoder().canEncode(part));
    }

    @Test
    void keepsOnlyWhatIsNearTheChange() {
        String filler = "word ".repeat(100);

        TextDiff brief = TextDiff.between(filler + "old " + filler, filler + "new " + filler)
                .abridged();

        assertThat(brief.lead()).startsWith("…").hasSize(25);
        assertThat(brief.added()).isEqualTo("new");
        assertThat(brief.tail()).endsWith("…").hasSize(25);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "b", " ", "😀", "😁", "月", "a long stretch of words ")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
