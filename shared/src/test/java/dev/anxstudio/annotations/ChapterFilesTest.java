package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.text.json.Json;
import org.junit.jupiter.api.Test;

class ChapterFilesTest {
    @Test
    void podcastChaptersComeBackWhole() {
        Reading read = Reading.of(ReaderSamples.PODCAST);
        assertThat(read.clips()).containsExactly("0- Opening", "133.5-140 Harbour");
        assertThat(Json.parse(read.as("podcast"))).isEqualTo(Json.parse(ReaderSamples.PODCAST));
        assertThat(read.messages()).isEmpty();
        assertThat(AnnotationFormats.byExtension("talk.json")).hasToString("jsonld");
    }

    @Test
    void theChaptersOfDiscsAndMuxers() {
        assertThat(Reading.of(ReaderSamples.CUE).clips()).containsExactly("0- Opening", "133.2- Track 02");
        assertThat(Reading.of(ReaderSamples.OGM).clips()).containsExactly("0- Opening", "133- A=B");
        assertThat(Reading.of(ReaderSamples.FFMETADATA).clips()).containsExactly("0-133 A=B\nC");
        assertThat(Reading.of(ReaderSamples.MATROSKA).clips()).containsExactly("5- Opening", "sections 6- Inner");
    }

    @Test
    void aChapterWithoutATimeIsReportedAndTheOthersAreRead() {
        Reading read = Reading.of(ReaderSamples.PODCAST.replace("\"startTime\": 0", "\"startTime\": null"));
        assertThat(read.clips()).containsExactly("133.5-140 Harbour");
        assertThat(read.problems().hasViolations()).isTrue();
    }

    @Test
    void aFileWithoutChaptersIsNotValid() {
        assertThat(Reading.of(";FFMETADATA1\ntitle=Ferry\n").problems().hasViolations())
                .isTrue();
    }

    @Test
    void aCueSheetOfSeveralFilesIsRefused() {
        assertThatThrownBy(() -> Reading.of(ReaderSamples.CUE + "FILE \"b.wav\" WAVE\n"))
                .hasMessageContaining("several files");
    }
}
