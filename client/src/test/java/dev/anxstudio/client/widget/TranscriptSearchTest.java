package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.text.TextFolding;
import java.text.Normalizer;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TranscriptSearchTest {
    private static TranscriptSearch search(String query) {
        return new TranscriptSearch(
                query,
                new TextFolding(
                        text -> Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT)));
    }

    @Test
    void findsAllWordsInAnyOrderCaseOrAccent() {
        assertThat(search("  ecole ÜBER ").matches("uber die École")).isTrue();
        assertThat(search("ecole über").matches("École")).isFalse();
        assertThat(search("한").matches("하")).isFalse();
    }

    @Test
    void splitsAroundMatchesThatMayOverlap() {
        assertThat(search("ana e").split("Ébanana!")).containsExactly("", "É", "b", "anana", "!");
        assertThat(search("strasse cafe").split("Straße, cafe\u0301!"))
                .containsExactly("", "Straße", ", ", "cafe\u0301", "!");
        assertThat(search("").split("Plain")).containsExactly("Plain");
    }
}
