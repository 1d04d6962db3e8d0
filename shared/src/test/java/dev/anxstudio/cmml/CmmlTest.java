package dev.anxstudio.cmml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.RandomDocuments;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmmlTest {
    private static final String FIRST_VERSION = """
            <cmml>
              <stream timebase="npt=10"><media location="talk.ogg" mimetype="audio/ogg" start="npt=10"/></stream>
              <head defltlang="de"><title>Talk</title></head>
              <a id="one" href="http://example.org/" hrefdesc="More" image="one.jpg" start="npt=12" end="npt=1:5.5">
                <desc lang="en">A spoon
                  that bends</desc>
                <desc>Ein Löffel</desc>
              </a>
            </cmml>""";

    private final Problems problems = new Problems();

    @Property(seed = "1")
    void everythingSurvivesARoundTrip(@ForAll long seed) {
        Document document = new RandomDocuments(seed).full();
        Problems found = new Problems();
        assertThat(Cmml.read(Cmml.write(document, CmmlVersion.V3_1, found), found))
                .isEqualTo(document);
        assertThat(found.list()).isEmpty();
    }

    @Property(seed = "2")
    void olderVersionsAreValidAndReportAnyLoss(@ForAll long seed, @ForAll CmmlVersion version) {
        Document document = new RandomDocuments(seed).full();
        Problems lost = new Problems();
        Problems found = new Problems();
        String text = Cmml.write(document, version, lost);
        Document read = Cmml.read(text, found);

        assertThat(Cmml.version(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(version);
        assertThat(read.equals(document))
                .as("nothing lost in %s", text)
                .isEqualTo(lost.list().isEmpty());
        assertThat(read.clips())
                .extracting(Clip::start)
                .isEqualTo(document.clips().stream().map(Clip::start).toList());
        assertThat(Cmml.write(read, version, found)).isEqualTo(text);
        assertThat(found.list()).isEmpty();
    }

    @Test
    void readsTheFirstVersion() {
        Document document = Cmml.read(FIRST_VERSION, problems);
        Clip clip = document.clips().get(0);

        assertThat(problems.list()).isEmpty();
        assertThat(document.attributes().lang()).isEqualTo("de");
        assertThat(document.timeline().basetime()).isEqualTo(Rational.of(10));
        assertThat(document.stream().imports()).extracting(Import::src).containsExactly("talk.ogg");
        assertThat(clip.end().value()).isEqualTo(Rational.parse("65.5"));
        assertThat(clip.anchor()).isEqualTo(new Clip.Anchor(Attributes.NONE, "http://example.org/", "More"));
        assertThat(clip.descriptions())
                .extracting(Clip.Description::text)
                .containsExactly("A spoon that bends", "Ein Löffel");
    }

    @Test
    void keepsFurtherDescriptionsThroughLaterVersions() {
        Document document = Cmml.read(FIRST_VERSION, problems);
        assertThat(Cmml.read(Cmml.write(document, CmmlVersion.V3_1, problems), problems))
                .isEqualTo(document);
        assertThat(problems.list()).singleElement().asString().contains("one description");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <head/><a start='0'/>                              | V1_0
            <stream timebase='0'/><clip start='0'/>            | V2_0
            <stream timebase='0'/><clip start='0' title='t'/>  | V2_1
            <stream timebase='0'/><clip><caption/></clip>      | V3_1
            <head/><clip start='0'/>                           | V3_1
            """)
    void detectsTheVersion(String content, CmmlVersion version) {
        assertThat(Cmml.version(("<cmml>" + content + "</cmml>").getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(version);
    }

    @Test
    void takesIndentationInCaptionsAsLayout() {
        Document document = read("""
                <clip start="0"><caption>
                  <p>
                    It is <span class="loud">very</span> long<br/>
                    and has two lines.
                  </p>
                </caption></clip>""");
        assertThat(document.clips().get(0).text()).isEqualTo("It is very long\nand has two lines.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <clip id='a' start='0'/><clip id='a' start='1'/>  | 2 | 2:31: the id "a" is already in use
            <clip id='1st' start='0'/>                        | 1 | 2:7: the id "1st" must begin with a letter
            <clip start='0' end='5'/><clip start='4'/>        | 2 | 2:32: the clip at 4 overlaps the clip at 0
            <clip start='1'/><clip start='1'/>                | 2 | 2:24: the clip at 1 overlaps
            <clip start='5' end='4'/>                         | 1 | 2:17: the clip at 5 ends at 4, before it starts
            <clip start='5'/><clip start='4' end='5'/>        | 2 | 2:24: the clip at 4 is out of order
            <clip start='clock:20030601T120000Z'/>            | 1 | 2:7: the clock time clock:20030601T120000Z needs a utc
            <clip start='soon'/>                              | 0 | 2:7: "soon" is not a valid npt time; the clip was left out
            <clip start=''/>                                  | 0 | 2:7: "" is not a valid npt time
            <clip start='1' end='x'/>                         | 1 | 2:17: "x" is not a valid npt time; the clip now has no end
            <clip/>                                           | 0 | 2:1: <clip> has no start attribute, so it was left out
            <clip start='0'><a>x</a></clip>                   | 1 | 2:17: <a> has no href attribute
            <clip start='0' colour='red'/>                    | 1 | 2:17: CMML 3.1 has no colour attribute on <clip>
            <clips><clip start='0'/></clips>                  | 1 | 2:1: CMML 3.1 has no <clips> in <cmml>
            <clip start='0'><clip start='1'/>                 | 2 | 2:1: <clip> has no end tag
            <CLIP start='0'/>                                 | 1 | 2:1: <CLIP> must be in lower case
            """)
    void reportsEachViolationAtItsPlace(String clips, int kept, String message) {
        assertThat(read(clips).clips()).hasSize(kept);
        assertThat(problems.list()).singleElement().asString().startsWith(message);
        assertThat(problems.hasViolations()).isTrue();
    }

    @Test
    void reportsTimesBeforeTheBasetime() {
        Cmml.read("<cmml><stream basetime='300'/><head><title/></head>\n<clip start='50'/></cmml>", problems);
        assertThat(problems.list())
                .singleElement()
                .asString()
                .startsWith("2:7:")
                .endsWith("basetime of 300 s");
    }

    @Test
    void neverTakesAnUnreadableBasetimeAsZero() {
        assertThatThrownBy(() -> Cmml.read("<cmml><stream basetime='x'/></cmml>", problems))
                .hasMessage("1:15: \"x\" is not a valid npt time");
    }

    @Test
    void readsEmptyElementsWrittenAsInHtml() {
        Clip clip = read("<clip start=0><img src=a.jpg><meta name=k content=v><desc>one<br>two</desc></clip>")
                .clips()
                .get(0);
        assertThat(clip.image().src()).isEqualTo("a.jpg");
        assertThat(clip.metas()).containsExactly(Meta.of("k", "v"));
        assertThat(clip.text()).isEqualTo("one\ntwo");
    }

    private Document read(String clips) {
        return Cmml.read("<cmml><head><title/></head>\n" + clips + "</cmml>", problems);
    }
}
