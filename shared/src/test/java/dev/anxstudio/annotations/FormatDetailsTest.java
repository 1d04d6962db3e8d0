package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Shift;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatDetailsTest {
    private static final String STYLED_VTT = """
            WEBVTT - A talk

            REGION
            id:top
            width:40%

            STYLE
            ::cue(.loud) {
              color: red;
            }

            intro
            00:00:01.000 --> 00:00:04.000 region:top align:left
            <v Ana &amp; Bo>It is <i>very <b>big</b>
            and</i> <c.loud.red>loud</c></v>

            2
            00:00:05.000 --> 00:00:09.000
            <lang ja><ruby>水<rt>みず</rt></ruby></lang> <00:00:06.500><u>a &lt; b</u>
            """;

    private static final String TIERS = """
            <ANNOTATION_DOCUMENT>
            <HEADER TIME_UNITS="milliseconds"><MEDIA_DESCRIPTOR MEDIA_URL="file:///c/talk.wav" RELATIVE_MEDIA_URL="./talk.wav"/></HEADER>
            <TIME_ORDER>
              <TIME_SLOT TIME_SLOT_ID="t1" TIME_VALUE="1000"/><TIME_SLOT TIME_SLOT_ID="t2"/>
              <TIME_SLOT TIME_SLOT_ID="t3" TIME_VALUE="1200"/><TIME_SLOT TIME_SLOT_ID="t4" TIME_VALUE="5000"/>
            </TIME_ORDER>
            <TIER TIER_ID="parts" PARENT_REF="words">
              <ANNOTATION><REF_ANNOTATION ANNOTATION_ID="p2" ANNOTATION_REF="w2" PREVIOUS_ANNOTATION="p1"><ANNOTATION_VALUE>s</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
              <ANNOTATION><REF_ANNOTATION ANNOTATION_ID="p1" ANNOTATION_REF="w2"><ANNOTATION_VALUE>spoon</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
            </TIER>
            <TIER TIER_ID="words" PARTICIPANT="A">
              <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="w1" TIME_SLOT_REF1="t1" TIME_SLOT_REF2="t2"><ANNOTATION_VALUE>two</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>
              <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="w2" TIME_SLOT_REF1="t2" TIME_SLOT_REF2="t4"><ANNOTATION_VALUE>spoons</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>
              <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="w3" TIME_SLOT_REF1="t3" TIME_SLOT_REF2="t4"><ANNOTATION_VALUE>cough</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>
            </TIER>
            </ANNOTATION_DOCUMENT>""";

    @Test
    void voicesStylesAndSettingsSurviveCmml() {
        Reading cmml = Reading.of(Reading.of(STYLED_VTT).as("cmml"));
        assertThat(cmml.clips()).containsExactly("1-4 It is very big\nand loud", "5-9 水みず a < b");
        assertThat(cmml.as("vtt")).isEqualTo(STYLED_VTT);
        assertThat(cmml.messages()).isEmpty();
    }

    @Test
    void wordTimesMoveWithTheirCue() {
        Document later = Shift.apply(Reading.of(STYLED_VTT).document(), Rational.of(60), new Problems());
        assertThat(Reading.write(later, "vtt", new Problems())).contains("<00:01:06.500>");
    }

    @Test
    void srtTagsAndPlacementSurviveCmml() {
        String srt =
                "1\n00:00:01,000 --> 00:00:02,000 X1:10 X2:90\n{\\an8}<font color=\"#ff0000\"><i>red</i></font> 1 < 2\n\n";
        Reading cmml = Reading.of(Reading.of(srt).as("cmml"));
        assertThat(cmml.clips()).containsExactly("1-2 red 1 < 2");
        assertThat(cmml.as("srt")).isEqualTo(srt);
    }

    @Test
    void captionParagraphsBecomeCuesTimedFromTheStartOfTheMedia() {
        Reading reading = Reading.of("""
                <cmml><stream basetime="300"/><head><title/></head>
                <clip id="a" start="301" end="309"><a href="x">link</a><caption>
                  <p start="301" style="text-align: right;">one</p><p start="303"><span style="fontWeight: bold">two</span></p>
                </caption></clip></cmml>""");
        assertThat(reading.as("vtt"))
                .isEqualTo(
                        "WEBVTT\n\na\n00:00:01.000 --> 00:00:03.000 align:right\none\n\n00:00:03.000 --> 00:00:09.000\n<b>two</b>\n");
        assertThat(reading.messages()).hasSize(2).first().isEqualTo("not kept in WebVTT captions: links");
    }

    @Test
    void theLastOpenClipEndsWithTheMedia() {
        Document document = Reading.of("0:00 one\n0:10 two").document();
        Problems problems = new Problems();
        byte[] srt = AnnotationFormats.byName("srt")
                .write(document, WriteOptions.DEFAULT.withMediaEnd(Rational.of(99)), problems);
        assertThat(Reading.of(srt).clips()).containsExactly("0-10 one", "10-99 two");
        assertThat(problems.list()).isEmpty();

        assertThat(Reading.of(Reading.write(document, "srt", problems)).clips()).endsWith("10-15 two");
        assertThat(problems.list()).singleElement().asString().contains("length of the media is not known");
    }

    @Test
    void elanAnnotationsWithoutTimesShareOutTheirParents() {
        Reading reading = Reading.of(TIERS);
        assertThat(reading.clips())
                .containsExactly(
                        "words 1-3 two", "words-2 1.2-5 cough", "parts 3-4 spoon", "words 3-5 spoons", "parts 4-5 s");
        assertThat(reading.document().stream().imports()).containsExactly(Import.of("talk.wav"));
        assertThat(reading.as("eaf"))
                .contains("PARTICIPANT=\"A\" TIER_ID=\"words\"", "RELATIVE_MEDIA_URL=\"./talk.wav\"");
    }

    @Test
    void elanAnnotationsThatReferToEachOtherAreReported() {
        Reading reading = Reading.of(TIERS.replace("ANNOTATION_REF=\"w2\"", "ANNOTATION_REF=\"p1\""));
        assertThat(reading.clips()).hasSize(3);
        assertThat(reading.messages()).anyMatch(message -> message.contains("\"spoon\" was left out"));
    }

    @Test
    void pointsStayPoints() {
        String labels = "1.000000\t1.000000\tclick\n2.000000\t2.000000\tpop\n";
        String grid = Reading.of(labels).as("textgrid");
        assertThat(grid).contains("class = \"TextTier\"", "mark = \"click\"");
        assertThat(Reading.of(Reading.of(grid).as("cmml")).as("audacity")).isEqualTo(labels);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "'=1"})
    void noCellCanStartAFormula(String text) {
        Clip clip =
                Clip.of(text, Timestamp.parse("1"), null).withDescription(text).withMetas(List.of(Meta.of("k", text)));
        for (String format : List.of("csv", "tsv")) {
            String table = Reading.write(Document.EMPTY.withClips(List.of(clip)), format, new Problems());
            assertThat(table.split(Pattern.quote("'" + text), -1)).hasSize(4);
            assertThat(Reading.of(table).document().clips().get(0).withTimes(clip.start(), null))
                    .isEqualTo(clip.withKey("c0"));
        }
    }

    @Test
    void webAnnotationsTargetAMediaFragment() {
        Document document = Reading.of("id,start,end,text,link\nintro,1.5,4,Hello,http://example.org/")
                .document();
        byte[] bytes = AnnotationFormats.byName("jsonld")
                .write(document, WriteOptions.DEFAULT.withMediaUri("http://example.org/talk.mp4"), new Problems());
        Json annotation = Json.parse(new String(bytes, StandardCharsets.UTF_8))
                .get("first")
                .get("items")
                .items()
                .get(0);

        assertThat(annotation.get("id").asString()).isEqualTo("#intro");
        assertThat(annotation.get("target").get("source").asString()).isEqualTo("http://example.org/talk.mp4");
        assertThat(annotation.get("target").get("selector").get("value").asString())
                .isEqualTo("t=1.5,4");
        assertThat(annotation.get("body").items())
                .extracting(body -> body.get("purpose").asString())
                .containsExactly("describing", "linking");
    }

    @ParameterizedTest
    @CsvSource({
        "vtt, vtt",
        ".SRT, srt",
        "a.b/talk.textgrid, textgrid",
        "talk.txt, audacity",
        "out/chapters.txt, chapters",
        "talk.chapters.vtt, vtt-chapters",
        "talk.json, jsonld",
        "talk.mp4, null"
    })
    void findsTheFormatOfAFileName(String file, String name) {
        assertThat(String.valueOf(AnnotationFormats.byExtension(file))).isEqualTo(name);
    }

    @Test
    void anEndlessStyleGivesOnlySoManyTags() {
        String style = IntStream.range(0, 1000).mapToObj(i -> "color: c" + i).collect(Collectors.joining(";"));
        Reading reading = Reading.of(
                "<cmml><clip start='1' end='2'><caption><p style='" + style + "'>x</p></caption></clip></cmml>");
        assertThat(reading.as("srt").split("<font")).hasSize(17);
        assertThat(reading.messages()).contains("not kept in SubRip (SRT): some caption styles");
    }
}
