package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkedImportsTest {
    private static final String EAF = """
            <ANNOTATION_DOCUMENT FORMAT="3.0"><HEADER>
            <MEDIA_DESCRIPTOR MEDIA_URL="file:///old/take.mp4" MIME_TYPE="video/mp4"/>
            <MEDIA_DESCRIPTOR MEDIA_URL="file:///old/take.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="2000"/></HEADER>
            <TIME_ORDER><TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="1000"/><TIME_SLOT TIME_SLOT_ID="b" TIME_VALUE="1500"/></TIME_ORDER>
            <TIER TIER_ID="tx" LINGUISTIC_TYPE_REF="t"><ANNOTATION>
            <ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="a" TIME_SLOT_REF2="b"><ANNOTATION_VALUE>Hi</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION>
            </ANNOTATION></TIER><LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="t"/></ANNOTATION_DOCUMENT>""";

    private final Document document =
            AnnotationFormats.read(EAF.getBytes(StandardCharsets.UTF_8), "take.eaf", new Problems());

    @Test
    void linkedFilesPlayTogetherFromTheirOwnOffsets() {
        Document both = LinkedImports.using(document, List.of("take.mp4", "other.wav", "TAKE.wav"), new Problems());

        assertThat(both.stream().imports())
                .extracting(item -> item.src() + " " + item.start())
                .containsExactly("TAKE.wav null", "take.mp4 npt:2");
        assertThat(TestProject.lines(both.clips())).containsExactly("tx 3 3.5 Hi");
    }

    @Test
    void oneThatComesLaterLeavesTheClipsWhereTheyAre() {
        assertThat(LinkedImports.importFor(document, "take.wav"))
                .extracting(Import::src)
                .isEqualTo("take.wav#t=2");
        assertThat(LinkedImports.importFor(document, "take.mp4")).isNull();
        assertThat(LinkedImports.importFor(document, "other.wav")).isNull();
    }
}
