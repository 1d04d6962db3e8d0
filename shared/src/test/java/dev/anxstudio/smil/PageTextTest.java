package dev.anxstudio.smil;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p>1 < 2 and 3 > 2</p>                         | 1 < 2 and 3 > 2
            ends with <                                    | ends with <
            <html><head><title>t</title><body>no end tag   | no end tag
            <TITLE>t</TITLE>no head                        | no head
            <script src='a.js'/><p>XHTML</p>               | XHTML
            <!DOCTYPE html><!-- <p>a > b -->shown          | shown
            <tr><td>a<td>b<tr><th>c</th><td>d</td>         | a b~c d
            """)
    void showsTheWordsThatABrowserWould(String page, String text) {
        assertThat(PageText.of(page)).isEqualTo(text.replace('~', '\n'));
    }
}
