package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TranscriptSearchTest {
    private static TranscriptSearch search(String query) {
        return new TranscriptSearch(
                query, text -> Normalizer.normalize(text, Normalizer.Form.NFD).toLowerCase(Locale.ROOT));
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
        assertThat(search("").split("Plain")).containsExactly("Plain");
    }
}
