package dev.anxstudio.annotations.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.chapters.ChapterList;
import dev.anxstudio.annotations.csv.Csv;
import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.FormatRecogniser;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FormatRegistryTest {
    @Test
    void noFormatHidesAnothersNameExtensionOrAlias() {
        for (WritableFormat format : FormatRegistry.writable()) {
            FormatNames names = format.names();
            assertThat(AnnotationFormats.byExtension("talk." + names.extension()))
                    .hasToString(names.name());
            assertThat(AnnotationFormats.byName(names.name()).label()).isEqualTo(names.label());
            names.aliases()
                    .forEach(
                            alias -> assertThat(AnnotationFormats.byName(alias)).hasToString(names.name()));
        }
    }

    @Test
    void sidecarsAreLookedForInTheDocumentedOrder() {
        assertThat(FormatRegistry.sidecarExtensions()).startsWith("cmml", "eaf", "vtt", "srt", "TextGrid");
    }

    @Test
    void strongerEvidenceWinsOverTheOrderOfTheList() {
        Document read = new FormatRecogniser(new ChapterList(), new Csv()).read(file("start,text\n0:05,Hello\n"));
        assertThat(read.clips())
                .singleElement()
                .satisfies(clip -> assertThat(clip.text()).isEqualTo("Hello"));
    }

    @Test
    void aRefusalNamesOnlyTheFormatsThatWereTried() {
        FormatRecogniser three = new FormatRecogniser(new WebVtt(), new Eaf(), new Srt());
        assertThatThrownBy(() -> three.read(file("0:05 Hello")))
                .hasMessageContaining("this is not WebVTT, EAF or SRT;");
        assertThatThrownBy(() -> three.read(file("<cmml/>"))).hasMessageEndingWith("root <cmml>, not EAF");
    }

    private static ReadContext file(String text) {
        return new ReadContext(text.getBytes(StandardCharsets.UTF_8), "", new Problems());
    }
}
