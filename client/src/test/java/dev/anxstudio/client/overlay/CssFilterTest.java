package dev.anxstudio.client.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CssFilterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "p { color: RGB(1, 2, 3); width: calc((100% - 2em) / 2) }",
                "@media (min-width: 20em) { clip:not(.a):nth-child(2) { background: linear-gradient(red, blue) } }",
                "p::before { content: \"\\201C\"; margin: var(--gap) }"
            })
    void leavesHarmlessStylesAlone(String css) {
        assertThat(CssFilter.filter(css)).isEqualTo(css);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "url",
                "URL",
                "image-set",
                "-webkit-image-set",
                "src",
                "attr",
                "u\\rl",
                "ur\\6c ",
                "ur\\00006c\r\n"
            })
    void renamesEveryOtherFunctionHoweverItIsSpelled(String name) {
        assertThat(CssFilter.filter("p { x: " + name + "(a) }")).isEqualTo("p { x: " + name + "-blocked(a) }");
    }

    @Test
    void readsPropertiesSpelledAsInScripts() {
        assertThat(CssFilter.filterDeclarations("fontWeight: bold; COLOR: darkRed; textAlign:left"))
                .isEqualTo("font-Weight: bold; COLOR: darkRed; text-Align:left");
    }
}
