package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.Clip;
import dev.anxstudio.io.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyInputTest {
    /** In these inputs a tilde is a line end and a caret is a tab. */
    private static Reading read(String text) {
        return Reading.of(text.replace('~', '\n').replace('^', '\t'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            SRT                      # 1~00:00:01,500 --> 00:00:02,000~one~~2~00:01:00,000 --> 00:01:01,000~two~
            SRT without numbers      # 00:00:01,500 --> 00:00:02,000~one~~00:01:00,000 --> 00:01:01,000~two
            SRT with dots            # 1~00:00:01.500 --> 00:00:02.000~one~~2~00:01:00.000 --> 00:01:01.000~two
            SRT without blank lines  # 1~00:00:01,500 --> 00:00:02,000~one~2~00:01:00,000 --> 00:01:01,000~two
            SRT double spaced        # ~1~~00:00:01,500 --> 00:00:02,000~~one~~~~2~~00:01:00,000 --> 00:01:01,000~~two~~
            SRT with stray spaces    # 1 ~ 0:0:1,500-->00:00:02,000 ~ one ~ ~ 2~00: 01: 00,000 -> 00:01:01:000~two
            WebVTT                   # WEBVTT~~00:01.500 --> 00:02.000~one~~NOTE x~~b~01:00.000 --> 01:01.000~two
            WebVTT, no blank lines   # WEBVTT~1~00:01.500 --> 00:02.000~one~2~01:00.000 --> 01:01.000~two
            WebVTT, more blank lines # ~webvtt~~~00:01.500 --> 00:02.000~~one~~~~01:00,000 --> 01:01,000~two~~~
            Audacity                 # 1.500000^2.000000^one~60.000000^61.000000^two~
            Audacity, commas         # 1,500000^2,000000^one~60,000000^61,000000^two~
            Audacity, frequencies    # 1.5^2^one~\\^100.0^2000.0~60^61^two~\\^-1.0^-1.0
            Audacity, spaces         # 1.5  2.0  one~~60 61 two
            CSV                      # start,end,text~1.5,2,one~60,61,"two"
            CSV, semicolons          # sep=;~Start;End;Text~1,5;2;one~;;~60;61;two
            CSV, title row           # Interview 4,,~~ Begin Time , END TIME , Label ~0:01.5, 0:02 , one~0:01:00,0:01:01,two
            CSV, milliseconds        # text,startMs,duration (ms)~one,1500,500~two,60000,1000
            CSV without headings     # 1.5,2,one~60,61,two
            TSV                      # start^end^text~1.5^2^one~60^61^two
            chapter ranges           # 0:01.5 - 0:02 one~[1:00–1:01] two
            short TextGrid           # File type = "ooTextFile"~Object class = "TextGrid"~0~61~<exists>~1~"IntervalTier"~"default" ! name~0~61~4~0~15e-1~""~1.5~2~"one"~2~60~" "~60~61~"two"
            CMML in capitals         # <CMML><CLIP START=" NPT:1.5" END="2"><DESC>one</DESC></CLIP><clip start=1:00 end=1:01>two</clip>
            """)
    void givesTheSameAsTheCleanFile(String form, String text) {
        assertThat(read(text).clips()).as(form).containsExactly("1.5-2 one", "60-61 two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0:05 one~1:02:03 two",
                "Chapters:~~- 00:05 - one~- 01:02:03 - two",
                "1. (0:05) one~2. (1:02:03): two",
                "one 0:05~two - 1:02:03",
                "5^one~3723^two",
                "5.000000^5.000000^one~3723.000000^3723.000000^two",
                "time;title~5;one~1h2m3s;two"
            })
    void readsItemsThatHaveOnlyAStart(String text) {
        assertThat(read(text).clips()).containsExactly("5- one", "3723- two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            1~00:00:01,000 --> 00:00:02,000~one~~2~00:0x:03,000 --> 00:00:04,000~two  # 6:1: "00:0x:03,000"
            WEBVTT~~00:01.000 --> 00:02.000~one~~soon --> 00:04.000~two               # 6:1: "soon"
            1^2^one~three^4^two                                                       # 2:1: "three"
            1^2^one~-3^4^two                                                          # 2:1: "-3"
            start,end,text~1,2,one~,4,two                                             # 3:1: the start time is missing
            0:01-0:02 one~0:75 two                                                    # 2:1: "0:75"
            "ooTextFile"~"TextGrid"~0~4~1~"IntervalTier"~"default"~0~4~2~1~2~"one"~x~4~"two" # 14:1: "x"
            """)
    void neverTakesAnUnreadableTimeAsZero(String text, String message) {
        Reading reading = read(text);
        assertThat(reading.clips()).containsExactly("1-2 one");
        assertThat(reading.messages())
                .singleElement()
                .asString()
                .startsWith(message)
                .contains("\"two\" was left out");
        assertThat(reading.problems().hasViolations()).isTrue();
    }

    @Test
    void movesOverlappingItemsToFurtherTracks() {
        Reading reading = read("0^10^a~1^3^b~2^4^c~3^5^d~10^11^e");
        assertThat(reading.clips())
                .containsExactly("0-10 a", "default-2 1-3 b", "default-3 2-4 c", "default-2 3-5 d", "10-11 e");
        assertThat(reading.messages())
                .hasSize(3)
                .first()
                .asString()
                .startsWith("2:1:")
                .contains("\"default-2\"");
    }

    @Test
    void keepsANumberThatIsTheTextOfAnUnnumberedCue() {
        assertThat(read("0:01,000 --> 0:02,000~42~~0:03,000 --> 0:04,000~x").clips())
                .containsExactly("1-2 42", "3-4 x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,end,text~\"1,234.5\",\"1,240\",x",
                "start;end;text~1.234,5;1.240;x",
                "start;end;text~1\u00A0234,5;1\u00A0240;x~Total;1234,5;1240",
                "id,start,end,text~,１２３４．５,２０：４０,x~Total,1234.5,1240",
                "1,234.500000^1,240^x",
                "<?xml version='1.0'?> stray <cmml><clip start='1234.5' end='1240'><desc>x</desc></clip></cmml>"
            })
    void readsNumbersAsSpreadsheetsShowThem(String text) {
        assertThat(read(text).clips()).containsExactly("1234.5-1240 x");
    }

    @Test
    void keepsACueWhoseSettingsAreVeryLong() {
        assertThat(read("WEBVTT~~00:01.000 --> 00:02.000" + " align:end".repeat(500) + "~x")
                        .clips())
                .containsExactly("1-2 x");
    }

    @Test
    void keepsEmptyCues() {
        assertThat(read("WEBVTT~~00:01.000 --> 00:02.000~~b~00:03.000 --> 00:04.000~x")
                        .clips())
                .containsExactly("1-2 ", "3-4 x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            start,text~"1,234",x                        # read as a decimal one, not as thousands
            start^end^text~0^2400^a~2400^6000^b         # read as milliseconds
            00:00:01,5 --> 00:00:02,000~x               # fewer than three decimals
            start,end,text~1,2,one, and more            # more than 3 cells
            """)
    void namesWhatIsAmbiguous(String text, String message) {
        assertThat(read(text).messages()).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ` ~ `                                             # the file is empty
            Dear reader                                       # it begins with "Dear reader"
            <html><p>                                         # the root <html>
            {"type": "Annotation"}                            # the start time is missing
            start,text~soon,x                                 # 2:1: "soon" is not a valid time, and no other item
            File type = "ooTextFile"~Object class = "Pitch 1" # a Praat "Pitch 1"
            """)
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void whatIsGivenOnceIsNotCopiedForEachItem() {
        List<Clip> clips =
                read("start," + "h".repeat(5000) + "~1,7~2,8").document().clips();
        assertThat(clips.get(0).metas().get(0).name())
                .isSameAs(clips.get(1).metas().get(0).name());

        assertThatThrownBy(() -> read("start,track~1," + "t".repeat(1001)))
                .hasMessageContaining("at most 1000 characters");
    }
}
