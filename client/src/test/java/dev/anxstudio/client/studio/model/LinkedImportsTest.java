package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.annotations.eaf.MediaOffsets;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.merging.LinkedImports;
import dev.anxstudio.time.Timeline;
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
    void linkedFilesPlayTogetherTimedByThePicture() {
        Document both = LinkedImports.using(document, List.of("take.mp4", "other.wav", "TAKE.wav"), new Problems());

        assertThat(both.stream().imports())
                .extracting(item -> item.src() + " " + item.start())
                .containsExactly("take.mp4 null", "TAKE.wav#t=2 null");
        assertThat(TestProject.lines(both.clips())).containsExactly("tx 1 1.5 Hi");
    }

    @Test
    void offsetsGoOutAsTheImportsNowHaveThem() {
        List<Import> imports = List.of(
                Import.of("take.mp4"),
                Import.of("take.wav#t=2.5"),
                Import.of("side.mp4#t=0.04"),
                MediaOffsets.importAt("late.mp4", 3000, Timeline.DEFAULT));
        Problems problems = new Problems();
        byte[] eaf = AnnotationFormats.byName("eaf")
                .write(document.withStream(document.stream().withImports(imports)), WriteOptions.DEFAULT, problems);

        Document back = AnnotationFormats.read(eaf, "take.eaf", new Problems());
        List<String> files = List.of("late.mp4", "side.mp4", "take.wav", "take.mp4");
        assertThat(LinkedImports.using(back, files, new Problems()).stream().imports())
                .isEqualTo(imports);
        assertThat(TestProject.lines(back.clips())).containsExactly("tx 1 1.5 Hi");
        assertThat(problems.list().toString()).contains("late.mp4", "negative");
    }

    @Test
    void oneThatComesLaterLeavesTheClipsWhereTheyAre() {
        assertThat(LinkedImports.importFor(document, "take.wav"))
                .extracting(Import::src)
                .isEqualTo("take.wav#t=2");
        assertThat(LinkedImports.importFor(document, "take.mp4")).isNull();
        assertThat(LinkedImports.importFor(document, "other.wav")).isNull();
    }

    @Test
    void clipsThatJoinAProjectFollowItsCopyOfTheMediaAndGoBackToTheirTimes() {
        Document joined = merged(projectOf("take.wav"), document);

        assertThat(TestProject.lines(joined.clips())).containsExactly("tx 3 3.5 Hi");
        assertThat(LinkedMedia.appliedOrigin(joined)).isEqualTo(2000);
        assertThat(TestProject.lines(merged(projectOf("other.wav"), document).clips()))
                .containsExactly("tx 1 1.5 Hi");
    }

    @Test
    void aSecondCopyOfTheFileLinesUpWithTheFirst() {
        Document both = LinkedImports.using(document, List.of("take.mp4", "take.wav"), new Problems());

        assertThat(TestProject.lines(merged(both, document).clips()))
                .hasSize(2)
                .allMatch(line -> line.endsWith(" 1 1.5 Hi"));
    }

    @Test
    void aProjectWithLinksOfItsOwnDoesNotTakeAnotherOffset() {
        Document later = LinkedMedia.withOrigin(document, 5000, new Problems());

        assertThat(LinkedMedia.extrasFor(document, later)).isEqualTo(document.extras());
    }

    @Test
    void mediaThatComeWithTheFileArePlacedByItsOffsets() {
        assertThat(LinkedImports.importFor(projectOf("take.mp4"), document, "take.wav"))
                .extracting(Import::src)
                .isEqualTo("take.wav#t=2");
        assertThat(LinkedImports.importFor(projectOf("take.wav"), document, "take.mp4"))
                .extracting(item -> item.src() + " " + item.start())
                .isEqualTo("take.mp4 npt:2");
    }

    @Test
    void aTemplateNamesTheTypesThatItLeavesOut() {
        String spare = EAF.replace("</TIER>", "</TIER><LINGUISTIC_TYPE LINGUISTIC_TYPE_ID=\"pos\"/>");
        Document template = AnnotationFormats.read(spare.getBytes(StandardCharsets.UTF_8), "t.etf", new Problems());

        assertThat(ImportMerger.lostInTemplate(template)).endsWith("left out: pos.");
        assertThat(ImportMerger.lostInTemplate(document)).isEmpty();
    }

    private static Document projectOf(String src) {
        return Document.EMPTY.withStream(Document.EMPTY.stream().withImports(List.of(Import.of(src))));
    }

    private static Document merged(Document target, Document added) {
        Replica replica = new Replica("test", Replica.Stored.of(Snapshot.of(Project.of(target))), Journal.NONE);
        replica.edit(
                "Import", edit -> DocumentMerger.add(edit, replica.project().document(), added, "take.eaf"));
        return replica.project().document();
    }
}
