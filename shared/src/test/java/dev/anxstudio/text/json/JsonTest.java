package dev.anxstudio.text.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @Test
    void keepsOrderAndDigits() {
        String text = "{\"z\":[1.10,-0,2e3,true,null],\"a\":{},\"s\":\"é\\n\\\"\"}";
        assertThat(Json.parse(text)).hasToString(text);
        assertThat(Json.parse(Json.parse(text).toPrettyString())).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1/10", "-2.5E2, -250", "6.25e-05, 1/16000", "1e-30, 0", "0.30000000000000004, 3/10"})
    void readsNumbersExactly(String number, String expected) {
        assertThat(Json.parse(number).asRational()).isEqualTo(Rational.parse(expected));
    }

    @Test
    void cannotEndAScriptElement() {
        assertThat(Json.of("</script>").toString()).doesNotContain("<");
    }

    @Property(seed = "1")
    void anyStringSurvivesUtf8(@ForAll String text) {
        byte[] bytes = Json.of(text + '\uD800').toString().getBytes(StandardCharsets.UTF_8);
        assertThat(Json.parse(new String(bytes, StandardCharsets.UTF_8)).asString())
                .isEqualTo(text + '\uD800');
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1,]", "{a:1}", "01", "1.", "\"\\x\"", "\"\\u12\"", "\"open", "[1] 2", "nul"})
    void refusesWhatIsNotJson(String text) {
        assertThatThrownBy(() -> Json.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("1:");
    }

    @Test
    void namesTheTypeThatWasWanted() {
        assertThatThrownBy(() -> Json.parse("{\"start\":\"x\"}").get("start").asRational())
                .hasMessage("expected a number, but found a string");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> Json.parse("[".repeat(100_000))).hasMessageContaining("at most 100 deep");
    }
}
