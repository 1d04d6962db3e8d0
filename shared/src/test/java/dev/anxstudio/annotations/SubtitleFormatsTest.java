package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.annotations.subtitles.RollingCaptions;
import org.junit.jupiter.api.Test;

class SubtitleFormatsTest {
    @Test
    void assHasStylesPlacementAndActorsButNoComments() {
        Reading read = Reading.of(ReaderSamples.ASS);
        assertThat(read.clips()).containsExactly("1-3.2 The ferry leaves\nat nine.", "4-7.4 Well, bring a coat");
        assertThat(read.problems().hasViolations()).isFalse();
        assertThat(SpeakerTracks.speakers(read.document())).containsExactly("Ana", "Ben");
        assertThat(read.as("srt"))
                .contains("{\\an8}<i>The ferry</i> leaves\nat nine.", "{\\an8}<i><font color=\"#ffff00\">Well");
    }

    @Test
    void assComesBackThroughCmml() {
        Reading read = Reading.of(Reading.of(ReaderSamples.ASS).as("cmml"));
        assertThat(read.as("ass").lines())
                .containsAll(ReaderSamples.ASS
                        .lines()
                        .filter(line -> !line.contains("\\k") && !line.startsWith("Comment") && !line.contains("pos"))
                        .toList())
                .contains(
                        "Dialogue: 0,0:00:01.00,0:00:03.20,Default,Ana,0,0,0,,{\\an8\\pos(1,2)}{\\i1}The ferry{\\i0} leaves\\Nat nine.",
                        "Dialogue: 1,0:00:04.00,0:00:07.40,Song,Ben,0,0,0,,{\\k40}Well, {\\k300}{\\i0}bring a coat");
        assertThat(read.messages()).isEmpty();
    }

    @Test
    void textThatLooksLikeAssMarkupStaysText() {
        Reading read = Reading.of("WEBVTT\n\n00:01.000 --> 00:02.000\nC:\\New {\\i1} \\h, }\n");
        assertThat(Reading.of(read.as("ass")).clips()).isEqualTo(read.clips());
    }

    @Test
    void ssaCountsAlignmentItsOwnWayAndDrawingsAreReported() {
        Reading read = Reading.of("""
                [Script Info]
                [V4 Styles]
                [Events]
                Format: Marked, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
                Dialogue: Marked=0,0:00:01.00,0:00:02.00,*Default,,0000,0000,0000,,{\\a6}Top
                Dialogue: Marked=0,0:00:03.00,0:00:04.00,*Default,,0000,0000,0000,,{\\p1}m 0 0 l 9 9{\\p0}
                """);
        assertThat(read.problems().list())
                .anyMatch(problem -> problem.violation() && problem.toString().contains("drawing"));
        assertThat(read.as("srt")).isEqualTo("1\n00:00:01,000 --> 00:00:02,000\n{\\an8}Top\n\n");
    }

    @Test
    void ttmlNestsTimesAndSeparatesLanguages() {
        Reading read = Reading.of(ReaderSamples.TTML);
        assertThat(read.clips())
                .containsExactly(
                        "de 0-2 Eins", "de 3-4 Zwei", "de 4-5 Drei", "en 11.2-13.2 The ferry\nleaves", "en 18-20 Late");
        assertThat(read.messages()).isEmpty();
        assertThat(read.as("srt")).contains("The <i>ferry</i>\nleaves");
    }

    @Test
    void ttmlTimecodesDropFrames() {
        assertThat(Reading.of("""
                <tt ttp:timeBase="smpte" ttp:frameRate="30" ttp:frameRateMultiplier="1000 1001" ttp:dropMode="dropNTSC">
                <body><p begin="00:01:00:02" dur="1s">One</p></body></tt>""").clips()).containsExactly("60.06-61.06 One");
    }

    @Test
    void ttmlOfPicturesIsNotValid() {
        assertThat(Reading.of("<tt><body><div begin='1s' smpte:backgroundImage='#a'/></body></tt>")
                        .problems()
                        .hasViolations())
                .isTrue();
    }

    @Test
    void sbvAndLrc() {
        assertThat(Reading.of(ReaderSamples.SBV).clips())
                .containsExactly("1-3.2 The ferry,\nat nine.", "4-7.4 A coat.");
        assertThat(Reading.of(ReaderSamples.LRC).clips())
                .containsExactly("0.5-3.5 One two", "3.5-7.5 Coat", "79.5- Coat");
    }

    @Test
    void joinedHlsSegmentsHaveEachCueOnceOnOneClock() {
        Reading read = Reading.of(ReaderSamples.HLS);
        assertThat(read.clips()).containsExactly("1-7 First", "10.5-12 Second");
        assertThat(read.messages()).isEmpty();
    }

    @Test
    void repeatedWordsAloneAreNotRolling() {
        String cues =
                "WEBVTT\n\n00:01.000 --> 00:02.000\nNo\n\n00:02.000 --> 00:03.000\nNo\n\n00:03.000 --> 00:04.000\nNo\n";
        assertThat(RollingCaptions.areIn(Reading.of(cues).document())).isFalse();
    }

    @Test
    void aTextGridIsKeptFromZero() {
        Reading read = Reading.of(
                "\"ooTextFile\" \"TextGrid\" -1 5 <exists> 1 \"IntervalTier\" \"w\" -1 5 2 -1 -0.1 \"before\" -0.1 5 \"across\nxmin = 3\"");
        assertThat(read.clips()).containsExactly("w 0-5 across\nxmin = 3");
        assertThat(read.problems().hasViolations()).isTrue();
    }

    @Test
    void praatsTrigraphsAreConvertedAndBackslashesSurvive() {
        String grid =
                "\"ooTextFile\" \"TextGrid\" -0 5 <exists> 1 \"IntervalTier\" \"w\" -0 5 2 -0 1 \"Gr\\u\"\"\\sse\" 1 2.5e0 \"\\sh\\icp \\bste \\zz\"";
        Reading read = Reading.of(grid);
        assertThat(read.clips()).containsExactly("w 0-1 Grüße", "w 1-2.5 ʃɪp \\te \\zz");
        assertThat(Reading.of(read.as("textgrid")).clips()).isEqualTo(read.clips());
    }
}
