package dev.anxstudio.client.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypingAfterEnterTest {
    private final TypingAfterEnter keys = new TypingAfterEnter(0);

    @Test
    void aLetterIsTextHoweverLateItComes() {
        assertThat(keys.press("m", 60_000)).isEqualTo("m");
    }

    @Test
    void aMarkThatBeginsAWordBecomesText() {
        assertThat(keys.press("I", 200)).isEmpty();
        assertThat(keys.press(" ", 400)).isEqualTo("I ");
    }

    @Test
    void afterPlayingOrAnArrowLettersAreCommands() {
        assertThat(keys.press(" ", 100)).isEmpty();
        assertThat(keys.press("m", 200)).isEmpty();
    }

    @Test
    void aNewClipNeedsAPause() {
        assertThat(new TypingAfterEnter(0).press("n", 200)).isEqualTo("n");
        assertThat(keys.press("n", 3000)).isEmpty();
    }
}
