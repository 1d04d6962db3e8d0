package dev.anxstudio.text.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlDocumentTest {
    private final Problems problems = new Problems();

    @Test
    void readsWellFormedXmlWithoutComplaint() {
        XmlElement root = parse("""
                <?xml version="1.0"?>
                <!DOCTYPE r SYSTEM "r.dtd" [<!-- ] --> <!ENTITY who "J&#246;e"> <!ENTITY hi 'hi &who;'>]>
                <r a='1 &lt;
                2'>
                  <b>&hi;<!-- no --><![CDATA[ & <x>]]>&#x1F42C;</b>
                </r>""");
        assertThat(root.get("a")).isEqualTo("1 < 2");
        assertThat(root.first("b").text().exact()).isEqualTo("hi Jöe & <x>🐬");
        assertThat(root.first("b").location()).isEqualTo(Location.at(5, 3));
        assertThat(problems.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <r>R&D</r>               | R&D        | 1:5: a bare &
            <r>L&ouml;ffel</r>       | Löffel     | 1:5: &ouml; is an HTML entity
            <r>&nothing;</r>         | &nothing;  | 1:4: the entity &nothing; is not declared
            <r>1 < 2</r>             | 1 < 2      | 1:6: a bare <
            <r><b>x</r>              | x          | 1:4: <b> has no end tag
            <r>x</b></r>             | x          | 1:5: </b> closes nothing
            <r>x</R>                 | x          | 1:5: </R> differs
            <r>x                     | x          | 1:1: <r> has no end tag
            <r a=1>x</r>             | x          | 1:4: the value of a must be in quotes
            <r a='1' a='2'>x</r>     | x          | 1:10: the attribute a is given twice
            <r a='1>x</r>            | x          | 1:4: the value of a has no closing quote
            <r a='1<2'>x</r>         | x          | 1:4: a < in the value
            <r>&#0;</r>              | \uFFFD     | 1:4: &#0; is not a character
            """)
    void mendsAndReports(String xml, String text, String message) {
        assertThat(parse(xml).text().exact()).isEqualTo(text);
        assertThat(problems.list()).singleElement().asString().startsWith(message);
        assertThat(problems.hasViolations()).isTrue();
    }

    @Test
    void neverLoadsAnExternalEntity(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("entity.txt"), "loaded");
        XmlElement root = parse("<!DOCTYPE r [<!ENTITY x SYSTEM '" + file.toUri() + "'>]><r>&x;</r>");
        assertThat(root.text().exact()).isEqualTo("&x;");
        assertThat(problems.list()).singleElement().asString().contains("never loaded");
    }

    @Test
    void takesTheRootsPrefixOffNames() {
        assertThat(parse("<n:r xmlns:n='u'><n:b/><o:c/></n:r>").elements())
                .extracting(XmlElement::name)
                .containsExactly("b", "o:c");
    }

    @Test
    void tellsTypedLineBreaksFromMeantOnes() {
        assertThat(parse("<r>\n  one\n  two&#10;three  four&#32;\n</r>").text().flowed(true, true))
                .isEqualTo("one two\nthree  four ");
    }

    @Test
    void refusesWhatIsPastALimit() {
        String bomb = "<!DOCTYPE r [<!ENTITY a '" + "x".repeat(1000) + "'><!ENTITY b '" + "&a;".repeat(1000)
                + "'><!ENTITY c '" + "&b;".repeat(1000) + "'>]><r>&c;</r>";
        String loop = "<!DOCTYPE r [<!ENTITY a '&a;'>]><r>&a;</r>";
        String attributes =
                IntStream.range(0, 200).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
        for (String xml : List.of(bomb, loop, "<r>".repeat(1000), "<r" + attributes + "/>", "<r/>".repeat(3_000_001))) {
            assertThatThrownBy(() -> parse(xml))
                    .isInstanceOfSatisfying(
                            InputException.class, e -> assertThat(e.kind()).isEqualTo(InputException.Kind.OVER_LIMIT));
        }
    }

    @Test
    void writerReplacesWhatXmlCannotHold() {
        assertThat(new XmlWriter(problems).open("r").text("a\7b").close()).hasToString("<r>a\uFFFDb</r>");
        assertThat(problems.list()).singleElement().asString().contains("code 7");
    }

    private XmlElement parse(String xml) {
        return XmlDocument.parse(xml, (open, next) -> false, problems)
                .top()
                .elements()
                .get(0);
    }
}
