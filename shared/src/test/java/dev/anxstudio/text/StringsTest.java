package dev.anxstudio.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StringsTest {
    @Test
    void aQuotationIsNotCutInsideACharacter() {
        assertThat(Strings.quote("a" + "🐬".repeat(40))).isEqualTo("\"a" + "🐬".repeat(29) + "...\"");
    }
}
