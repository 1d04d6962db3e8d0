package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Region;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionFormatsTest {
    private static final String MARKED = """
            <cmml><stream><import src="a.mp4"/></stream><head><title>T</title></head>
            <clip start="1" end="2"><meta name="anx.region" content="xywh=percent:10,20.5,30,40"/>
              <a href="https://example.org/">More</a><desc>Heron</desc></clip>
            <clip start="3" end="4"><meta name="anx.region" content="xywh=percent:100,0.125"/><desc>Beak</desc></clip>
            <clip start="5" end="6"><desc>Sky</desc></clip>
            </cmml>""";

    @ParameterizedTest
    @ValueSource(strings = {"cmml", "csv", "tsv", "jsonld"})
    void rectanglesAndPointsComeBack(String format) {
        Reading first = Reading.of(MARKED);
        Reading again = Reading.of(first.as(format));
        assertThat(again.document().clips())
                .extracting(Clip::region)
                .containsExactly(new Region(10, 20.5, 30, 40), new Region(100, 0.125, 0, 0), null);
        assertThat(again.document().clips()).flatMap(Clip::metas).isEmpty();
        assertThat(again.clips()).containsExactly("1-2 Heron", "3-4 Beak", "5-6 Sky");
        assertThat(again.messages()).isEmpty();
        assertThat(first.messages()).noneMatch(message -> message.contains("region"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonld"})
    void pixelsAreConvertedWhereThePictureIsKnown(String format) {
        String text = Reading.of(MARKED)
                .as(format)
                .replace("percent:10,20.5,30,40", "160,90,320,270")
                .replace("percent:100,0.125,0,0", "pixel:600,0,41,10");
        Problems problems = new Problems();
        ReadSettings settings = ReadSettings.DEFAULT.withMedia(new ReadSettings.MediaMeasures(null, null, 640, 360));
        ReadContext file = new ReadContext(text.getBytes(StandardCharsets.UTF_8), "", settings, problems);
        Reading read = new Reading(FormatRegistry.recogniser().read(file), problems);
        assertThat(read.document().clips())
                .extracting(Clip::region)
                .containsExactly(new Region(25, 25, 50, 75), null, null);
        assertThat(read.messages()).hasSize(2).anyMatch(message -> message.contains("640×360"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eaf", "textgrid", "srt", "vtt", "ass", "audacity", "chapters", "podcast"})
    void otherFormatsSayThatTheyLeaveThemOut(String format) {
        Reading first = Reading.of(MARKED);
        first.as(format);
        assertThat(first.messages())
                .anyMatch(message -> message.contains("regions of the picture"))
                .noneMatch(message -> message.contains("another format"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xywh=percent:80,0,30,10 | reaches outside the picture
            xywh=percent:0,101      | reaches outside the picture
            xywh=percent:-5,0,30,10 | is not in the form
            xywh=percent:1,2,3      | is not in the form
            xywh=percent:a,b,c,d    | is not in the form
            xywh=percent:1/0,2,3,4  | is not in the form
            xywh=160,120,320,240    | is not in the form
            """)
    void aFaultIsReportedAndItsTextKept(String region, String fault) {
        Reading cmml = Reading.of(MARKED.replace("xywh=percent:10,20.5,30,40", region));
        Reading csv = Reading.of("start,text,region\n1,Heron,\"" + region + "\"\n");
        Reading web = Reading.of(annotation("\"a.mp4#t=1,2&" + region + "\""));
        for (Reading reading : new Reading[] {cmml, csv, web}) {
            assertThat(reading.messages()).singleElement().asString().contains(region, fault);
            assertThat(reading.document().clips().get(0).region()).isNull();
            assertThat(reading.document().clips().get(0).metas()).containsExactly(Meta.of("region", region));
        }
        assertThat(cmml.messages().get(0)).startsWith("2:");
    }

    @Test
    void aSelectorThatRefinesAnotherIsRead() {
        Reading reading = Reading.of(annotation("""
                {"source": "a.mp4", "selector": {"type": "FragmentSelector", "value": "t=1,2",
                  "refinedBy": {"type": "FragmentSelector", "value": "xywh=percent:1,2,3,4"}}}"""));
        assertThat(reading.document().clips().get(0).region()).isEqualTo(new Region(1, 2, 3, 4));
    }

    @Test
    void aColumnOfPlacesStaysMetadata() {
        Reading reading = Reading.of("start,text,region\n1,Servus,Bavaria\n");
        assertThat(reading.document().clips().get(0).metas()).containsExactly(Meta.of("region", "Bavaria"));
        assertThat(reading.messages()).isEmpty();
        assertThat(Reading.of(reading.as("csv")).document().clips().get(0).metas())
                .containsExactly(Meta.of("region", "Bavaria"));
    }

    @Property(seed = "18", tries = 300)
    void anyTwoCornersGiveARegionThatReadsBack(
            @ForAll @IntRange(min = -999, max = 9999) int one, @ForAll @IntRange(min = -999, max = 9999) int other) {
        Region region = Region.between(one / 77.0, other / 91.0, other / 77.0, one / 91.0);
        assertThat(Region.parse(region.toString())).isEqualTo(region);
        assertThat(region.right()).isCloseTo(Math.max(0, Math.min(100, Math.max(one, other) / 77.0)), within(0.002));
    }

    private static String annotation(String target) {
        return "{\"type\": \"Annotation\", \"bodyValue\": \"Heron\", \"target\": " + target + "}";
    }
}
