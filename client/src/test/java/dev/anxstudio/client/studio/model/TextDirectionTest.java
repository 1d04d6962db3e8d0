package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextDirectionTest {
    @Test
    void theFirstLetterDecides() {
        assertThat(List.of("שלום world", "12. «مرحبا»", "\u200Fabc")).allMatch(TextDirection::isRightToLeft);
        assertThat(List.of("say שלום", "١٢ abc", "你好", "12", "")).noneMatch(TextDirection::isRightToLeft);
    }

    @Test
    void aStatedDirectionComesFirst() {
        Clip clip = Clip.of("a", Timestamp.parse("npt:1"), null)
                .withDescription("BBC عربي")
                .withAttributes(new Attributes("", "", "", "", "rtl", ""));

        assertThat(TextDirection.isRightToLeft(Kind.NOTES, clip)).isTrue();
    }
}
