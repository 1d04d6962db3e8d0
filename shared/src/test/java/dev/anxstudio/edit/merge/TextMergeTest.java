package dev.anxstudio.edit.merge;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextMergeTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "the quick fox | the slow fox | the quick fox jumps | the slow fox jumps",
                "one two three | One two three | one two Three | One two Three",
                "one two three | two three | one two | two",
                "one two | one 2 | one 2 | one 2",
                "今日は晴れです | 明日は晴れです | 今日は雨です | 明日は雨です",
                "a 😀 b | a 😁 b | a 😀 c | a 😁 c",
                "café au lait | cafés au lait | café au rhum | cafés au rhum"
            })
    void mergesEditsToDifferentWords(String base, String first, String second, String merged) {
        assertThat(TextMerge.merge(base, first, second)).isEqualTo(merged);
        assertThat(TextMerge.merge(base, second, first)).isEqualTo(merged);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "the quick fox | the slow fox | the red fox",
                "colour | color | colours",
                "said | said yes | said no",
                "'' | mine | yours",
                "one two three | one | one 2 three",
                "big dog | small cat | big old dog",
                "😀 | 😁 | 😂"
            })
    void reportsCollisions(String base, String first, String second) {
        assertThat(TextMerge.merge(base, first, second)).isNull();
        assertThat(TextMerge.merge(base, second, first)).isNull();
    }

    @Test
    void keepsTheCaretBesideTheSameWord() {
        assertThat(TextMerge.caret("one two", "zero one two", 4)).isEqualTo(9);
        assertThat(TextMerge.caret("one two", "one two three", 7)).isEqualTo(7);
        assertThat(TextMerge.caret("one two three", "0 two 3", 6)).isEqualTo(4);
        assertThat(TextMerge.caret("one two", "", 5)).isZero();
    }

    @Property(seed = "1")
    void anEditMergedWithNoEditIsItself(@ForAll("texts") String base, @ForAll("texts") String edited) {
        assertThat(TextMerge.merge(base, edited, base)).isEqualTo(edited);
        assertThat(TextMerge.merge(base, base, edited)).isEqualTo(edited);
        assertThat(TextMerge.merge(base, edited, edited)).isEqualTo(edited);
    }

    @Property(seed = "2")
    void orderDoesNotMatter(@ForAll("texts") String base, @ForAll("texts") String one, @ForAll("texts") String other) {
        assertThat(TextMerge.merge(base, one, other)).isEqualTo(TextMerge.merge(base, other, one));
    }

    @Property(seed = "3")
    void aMergeKeepsWhatEachSideTyped(
            @ForAll("texts") String base, @ForAll @IntRange(max = 40) int here, @ForAll @IntRange(max = 40) int there) {
        String one =
                new StringBuilder(base).insert(here % (base.length() + 1), "X").toString();
        String other =
                new StringBuilder(base).insert(there % (base.length() + 1), "Y").toString();
        String merged = TextMerge.merge(base, one, other);
        if (merged != null) {
            assertThat(merged).containsOnlyOnce("X").containsOnlyOnce("Y");
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ab  ,語").ofMaxLength(20);
    }
}
