package dev.anxstudio.client.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CueSelectorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ::cue { color: red }           | p { color: red }
            ::cue(.loud), ::cue( b ) {}    | p span.loud, p span[style*=bold] {}
            ::cue(v[voice="Ann"]) {}       | p span[title][title="Ann"] {}
            ::cue(c.a:lang(en)) {}         | p span[class].a:lang(en) {}
            ::cue(#one) {}                 | #one p {}
            clip { color: red } ::cue(.a { | clip { color: red }
            """)
    void selectsWhatTheCuesTagsHaveBecome(String webVtt, String expected) {
        assertThat(CueSelectors.rewrite(webVtt).trim()).isEqualTo(expected);
    }
}
