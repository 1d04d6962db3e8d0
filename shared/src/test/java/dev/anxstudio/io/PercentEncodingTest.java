package dev.anxstudio.io;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentEncodingTest {

    @Property(seed = "1")
    void decodingUndoesEncoding(@ForAll String text) {
        String withAstral = text + "\uD83C\uDFAC";

        assertThat(PercentEncoding.encode(withAstral)).matches("([A-Za-z0-9._~-]|%[0-9A-F]{2})*");
        assertThat(PercentEncoding.decode(PercentEncoding.encode(withAstral))).isEqualTo(withAstral);
    }

    @ParameterizedTest
    @CsvSource({
        "100%, 100%",
        "a+b%2, a+b%2",
        "%zz%41, %zzA",
        "%c3%a9, é",
        "%C3x, \uFFFDx",
        "%C0%AF, \uFFFD",
        "%80, \uFFFD"
    })
    void passesOverWhatIsNoEscape(String text, String decoded) {
        assertThat(PercentEncoding.decode(text)).isEqualTo(decoded);
    }
}
