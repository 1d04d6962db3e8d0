package dev.anxstudio.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TextMatcherTest {
    private static final TextFolding FOLDING = new TextFolding(
            text -> Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT));

    private static List<String> found(TextMatcher matcher, String text) {
        return matcher.find(text).stream()
                .map(match -> text.substring(match.start(), match.end()))
                .toList();
    }

    private static List<String> found(String query, String text) {
        return found(TextMatcher.folded(query, FOLDING), text);
    }

    @Test
    void matchesAreRangesOfTheOriginalText() {
        assertThat(found("cafe", "Café, CAFE\u0301!")).containsExactly("Café", "CAFE\u0301");
        assertThat(found("STRASSE", "ß Straße")).containsExactly("Straße");
        assertThat(found("istanbul", "İİ İstanbul")).containsExactly("İstanbul");
        assertThat(found("οδος", "ΟΔΌΣ οδοσ")).containsExactly("ΟΔΌΣ", "οδοσ");
        assertThat(found("𐐨a", "😀𐐀𝐀")).containsExactly("𐐀𝐀");
        assertThat(found("aa", "aaaaa")).hasSize(2);
        assertThat(found("", "a")).isEmpty();
    }

    @Test
    void partOfACharacterIsNoMatch() {
        assertThat(found("s", "ß")).isEmpty();
        assertThat(found("하", "한 \u1112\u1161\u11ab")).isEmpty();
        assertThat(found("か", "が か\u3099")).isEmpty();
        assertThat(found(TextMatcher.exact("e"), "E é e\u0301 e")).containsExactly("e");
    }

    @Test
    void anAccentAloneIsFoundOnAnyLetter() {
        assertThat(found("\u0301", "a\u0301 e\u0300 o\u0301")).containsExactly("\u0301", "\u0301");
    }

    @Provide
    Arbitrary<List<String>> characters() {
        return Arbitraries.of(
                        "a",
                        "S",
                        "s",
                        "ß",
                        "ẞ",
                        "İ",
                        "ı",
                        "é",
                        "E\u0323\u0301",
                        "Σ",
                        "ς",
                        "ﬁ",
                        "Æ",
                        "한",
                        "が",
                        "ｶﾞ",
                        "😀",
                        "𐐀",
                        " ")
                .list()
                .ofMaxSize(5);
    }

    @Property(tries = 500, seed = "1")
    void anyRunOfCharactersIsFoundWhereItIsInAnyCaseOrNormalForm(
            @ForAll("characters") List<String> before,
            @ForAll("characters") List<String> run,
            @ForAll("characters") List<String> after,
            @ForAll Normalizer.Form form) {
        String prefix = String.join("", before);
        String wanted = "a" + String.join("", run);
        String query = Normalizer.normalize(wanted, form).toUpperCase(Locale.ROOT);

        assertThat(TextMatcher.folded(query, FOLDING).findOverlapping(prefix + wanted + String.join("", after)))
                .contains(new TextMatcher.Match(prefix.length(), prefix.length() + wanted.length()));
    }

    @Property(tries = 500, seed = "1")
    void inAnyTextMatchesAreApartAndFoldToTheQuery(
            @ForAll String noise, @ForAll("characters") List<String> characters) {
        String text = noise + " s " + String.join("", characters) + noise;
        List<TextMatcher.Match> matches = TextMatcher.folded("S", FOLDING).find(text);

        assertThat(matches).isNotEmpty();
        int end = 0;
        for (TextMatcher.Match match : matches) {
            assertThat(match.start()).isGreaterThanOrEqualTo(end);
            assertThat(FOLDING.fold(text.substring(match.start(), match.end()))).isEqualTo("s");
            end = match.end();
        }
    }
}
