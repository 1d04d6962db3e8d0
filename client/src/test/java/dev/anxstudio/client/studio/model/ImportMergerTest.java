package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImportMergerTest {
    private static MediaInfo media(String name, int start, int end, boolean video, boolean audio) {
        return new MediaInfo(
                name, name, Rational.ZERO, Rational.of(start), Rational.of(end), video, audio, 0, 0, 0, "");
    }

    @Test
    void importedClipsKeepTheirPlaceInTheMediaAndAvoidWhatIsTaken() {
        Document target = TestProject.cmml("<stream basetime='100'/><clip id='x' start='100'/>");
        Document added = TestProject.cmml("<stream basetime='10'/><clip id='x' start='12' end='13'/>");

        List<Clip> clips = merged(target, added).clips();
        assertThat(TestProject.lines(clips)).containsExactly("default 100 -", "french 102 103");
        assertThat(clips.get(1).id()).isEqualTo("x-2");
    }

    private static Document merged(Document target, Document added) {
        TestProject project = new TestProject(target);
        project.edit(edit -> DocumentMerger.add(edit, project.document(), added, "french.vtt"));
        return project.document();
    }

    private static Document interview(String tag) {
        Clip utterance = TestProject.clip("tx 1 2 Hello").withKey("u");
        Clip word = TestProject.clip("ps 1 2 " + tag).withParent("u").withExtra("x.id", "a2");
        return Document.EMPTY
                .withClips(List.of(utterance, word))
                .withTracks(List.of(
                        ClipTrack.named("tx"),
                        ClipTrack.named("ps")
                                .withParent("tx", ClipTrack.Relation.ASSOCIATION)
                                .withVocabulary("pos"),
                        ClipTrack.named("notes").withParent("tx", ClipTrack.Relation.ASSOCIATION)))
                .withVocabularies(List.of(Vocabulary.of("pos", List.of(Vocabulary.Entry.of(tag)))))
                .withExtras(Map.of("x." + tag, tag));
    }

    private static List<String> tracks(Document document) {
        return document.clipTracks().stream()
                .map(track -> track.name() + "<" + track.parent() + ":" + track.vocabulary())
                .toList();
    }

    @Test
    void aFamilyOfTracksWhoseNamesAreTakenIsRenamedWhole() {
        Document both = merged(interview("n"), interview("v"));
        assertThat(tracks(both))
                .containsExactly("tx<:", "ps<tx:pos", "notes<tx:", "tx-2<:", "ps-2<tx-2:pos-2", "notes-2<tx-2:");
        Clip word = both.clips().stream()
                .filter(clip -> clip.track().equals("ps-2"))
                .findFirst()
                .orElseThrow();
        assertThat(new Hierarchy(both).parentOf(word)).extracting(Clip::track).isEqualTo("tx-2");
        assertThat(word.extras()).containsEntry("x.id", "a2");
        assertThat(both.extras()).containsOnlyKeys("x.n", "x.v");
    }

    @Test
    void aTemplateAndAFileWithItsTracksBecomeOneInEitherOrder() {
        Document template = DocumentMerger.templateOf(interview("n"));
        assertThat(template.clips()).isEmpty();
        for (Document both : List.of(merged(template, interview("n")), merged(interview("n"), template))) {
            assertThat(tracks(both)).containsExactly("tx<:", "ps<tx:pos", "notes<tx:");
            assertThat(both.vocabularies()).hasSize(1);
            assertThat(both.clips()).hasSize(2);
        }
    }

    @Test
    void aVideoAndASoundFileAreAskedAboutAndCanPlayTogether() {
        MediaInfo video = media("a.mp4", 0, 8, true, true);
        MediaInfo sound = media("a.wav", 0, 8, false, true);
        assertThat(ImportMerger.soundAndVideo(List.of(), List.of(video, sound))).containsExactly(video, sound);
        assertThat(ImportMerger.soundAndVideo(List.of(video, sound), List.of())).isEmpty();
        assertThat(ImportMerger.importFor(
                                Document.EMPTY, Map.of(Import.of("a.mp4"), video), sound, PlayOrder.SOUND_ALONG)
                        .start())
                .isNull();
    }

    @Test
    void aFileNameTellsAChoiceOfTracksApart() {
        Document document = Document.EMPTY
                .withHead(Head.titled("talk"))
                .withTracks(List.of(
                        ClipTrack.named("English").withLang("en"),
                        ClipTrack.named("a/b").withLang("en"),
                        ClipTrack.named("Deutsch").withLang("de")));
        assertThat(FileNames.stem(document, List.of())).isEqualTo("talk");
        assertThat(FileNames.stem(document, List.of("Deutsch"))).isEqualTo("talk.de");
        assertThat(FileNames.stem(document, List.of("a/b"))).isEqualTo("talk.a_b");
        assertThat(FileNames.stem(document, List.of("English", "Deutsch"))).isEqualTo("talk.English+Deutsch");
    }

    @Test
    void soundJoinsASilentPictureButFollowsOtherSound() {
        Import first = Import.of("take.mp4");
        Document document = Document.EMPTY.withStream(Stream.NONE.withImports(List.of(first)));
        MediaInfo sound = media("take.mp4", 0, 5, false, true);

        Import beside = ImportMerger.importFor(
                document, Map.of(first, media("a", 0, 8, true, false)), sound, PlayOrder.IN_TURN);
        Import after =
                ImportMerger.importFor(document, Map.of(first, media("a", 0, 8, true, true)), sound, PlayOrder.IN_TURN);

        assertThat(beside.start()).isNull();
        assertThat(after.start()).hasToString("npt:8");
        assertThat(after.src()).isEqualTo("take-2.mp4");
    }

    @Test
    void aCutStaysWhereItWasUnlessAStartOrAQueryPlacesIt() {
        MediaInfo cut = media("cut.anx", 40, 60, true, true);

        assertThat(ImportPlacement.of(Import.of("cut.anx"), Timeline.DEFAULT, cut))
                .isEqualTo(new ImportPlacement(new TimeRange(40, 60), 0));
        assertThat(ImportPlacement.of(Import.of("cut.anx#t=50,55"), Timeline.DEFAULT, cut))
                .isEqualTo(new ImportPlacement(new TimeRange(0, 5), -50));
    }

    @Test
    void awkwardFileNamesSurviveAsAddressesAndAreMadeSafeForSaving() {
        String name = "50% of: what? #1 ü.wav";
        Document document = Document.EMPTY.withStream(Stream.NONE.withImports(List.of(Import.of(ImportUri.src(name)))));

        assertThat(ImportUri.fileName(ImportUri.src(name))).isEqualTo(name);
        assertThat(FileNames.stem(document)).isEqualTo("50% of_ what_ #1 ü");
    }

    @Test
    void suggestsAReadableIdThatIsFree() {
        Document document = TestProject.cmml("<clip id='high-water' start='0'/>");

        assertThat(ClipIds.suggest(document, TestProject.clip("a 1 2 1. High water!")))
                .isEqualTo("high-water-2");
        assertThat(ClipIds.suggest(document, TestProject.clip("a 1 2 潮"))).isEqualTo("clip");
    }
}
