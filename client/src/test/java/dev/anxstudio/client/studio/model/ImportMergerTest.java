package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImportMergerTest {
    private static MediaInfo media(String name, int start, int end, boolean video, boolean audio) {
        return new MediaInfo(name, name, Rational.ZERO, Rational.of(start), Rational.of(end), video, audio, 0, "");
    }

    @Test
    void importedClipsKeepTheirPlaceInTheMediaAndAvoidWhatIsTaken() {
        Document target = TestProject.cmml("<stream basetime='100'/><clip id='x' start='100'/>");
        Document added = TestProject.cmml("<stream basetime='10'/><clip id='x' start='12' end='13'/>");

        List<Clip> clips = ImportMerger.clipsFor(target, added, "french.vtt");

        assertThat(TestProject.lines(clips)).containsExactly("french 102 103");
        assertThat(clips.get(0).id()).isEqualTo("x-2");
    }

    @Test
    void soundJoinsASilentPictureButFollowsOtherSound() {
        Import first = Import.of("take.mp4");
        Document document = Document.EMPTY.withStream(Stream.NONE.withImports(List.of(first)));
        MediaInfo sound = media("take.mp4", 0, 5, false, true);

        Import beside = ImportMerger.importFor(document, Map.of(first, media("a", 0, 8, true, false)), sound, false);
        Import after = ImportMerger.importFor(document, Map.of(first, media("a", 0, 8, true, true)), sound, false);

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
        Document document =
                Document.EMPTY.withStream(Stream.NONE.withImports(List.of(Import.of(ImportPlacement.src(name)))));

        assertThat(ImportPlacement.fileName(ImportPlacement.src(name))).isEqualTo(name);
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
