package dev.anxstudio.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private final Problems problems = new Problems();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(decode(mark + "one Löffel 🐬\r\ntwo\rthree\n", charset))
                    .isEqualTo("one Löffel 🐬\ntwo\nthree\n");
        }
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void fallsBackToWindows1252AndSaysWhere() {
        assertThat(decode("one\n“Löffel” €5", "windows-1252")).isEqualTo("one\n“Löffel” €5");
        assertThat(problems.list()).singleElement().asString().startsWith("2:1: the text is not valid UTF-8");
        assertThat(problems.hasViolations()).isFalse();
    }

    @Test
    void agreesWithTheJdkOnWindows1252() {
        for (int code = 0; code < 256; code++) {
            char expected = new String(new byte[] {(byte) code}, Charset.forName("windows-1252")).charAt(0);
            assertThat(TextDecoder.windows1252(code)).isEqualTo(expected == '\uFFFD' ? (char) code : expected);
        }
    }

    @Test
    void keepsUtf8AroundAStrayByte() {
        byte[] bytes = "ö ü x".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(TextDecoder.decode(bytes, problems)).isEqualTo("ö ü é");
    }

    @Test
    void aMarkMeansUtf8HoweverManyBytesAreStray() {
        assertThat(decode("ï»¿WEBVTT é é", "windows-1252")).isEqualTo("WEBVTT é é");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, Löffel", "ISO-8859-15, €", "KOI8-R, ложка", "Shift_JIS, 水"})
    void followsAnXmlDeclaration(String charset, String word) {
        assertThat(decode("<?xml version='1.0' encoding='" + charset + "'?>" + word, charset))
                .endsWith(word);
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void refusesAnUnknownEncoding() {
        assertThatThrownBy(() -> decode("<?xml version='1.0' encoding='klingon'?>ö", "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"klingon\" is not available");
    }

    @Property(seed = "1")
    void validUtf8IsNeverTakenForAnotherEncoding(@ForAll String text) {
        String scalars = new String(("abc" + text).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        assertThat(decode(scalars.replace('\r', ' '), "UTF-8")).isEqualTo(scalars.replace('\r', ' '));
    }

    private String decode(String text, String charset) {
        return TextDecoder.decode(text.getBytes(Charset.forName(charset)), problems);
    }
}
