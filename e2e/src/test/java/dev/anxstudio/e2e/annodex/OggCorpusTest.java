package dev.anxstudio.e2e.annodex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Other people's Ogg files: each is built from, cut and read back, or refused with its cause. */
class OggCorpusTest {
    private static final String NOTES = """
            <cmml lang="en" id="notes"><head><title>Füße &amp; "Hände"</title><meta name="DC.Type" content="test"/></head>
            <clip id="one" start="0"><a href="other.anx#x">See also</a><desc>First</desc></clip>
            <clip id="two" track="b" start="npt:0.01" end="smpte-30:00:00:00:01"><desc>Second</desc></clip>
            </cmml>""";

    private static final Map<String, String> REFUSED = Map.of(
            "dirac.ogg", "holds Dirac",
            "testDaala.ogg", "holds Daala",
            "testBoundaries.ogg", "holds an unknown codec",
            "1frame.ogv", "ends after its headers");

    /** ffmpeg takes the late headers of the first three for sound, and cannot decode the other two. */
    private static final Set<String> BEYOND_FFMPEG =
            Set.of("seek_with_sound.ogg", "audio-overhang.ogg", "video-overhang.ogg", "testspec.ogg", "testspec2.ogg");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> everyFileWorksOrIsRefusedWithItsCause() {
        return Corpus.files("ogg").stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> judge(file)))
                .toList();
    }

    @Test
    void readsAnotherEncodersCmmlStream() throws IOException {
        Path source = Corpus.path("anx/vorbisjava/testTheoraSkeletonCMML.ogg");
        Recording recording = open(source, new Problems());

        assertThat(recording.contentTypes()).containsExactly("text/x-cmml", "video/theora");
        assertThat(recording.document().clips()).isEmpty();
        Path cut = write(recording.cut(List.of(new Interval(Rational.of(2), Rational.of(3)))), "cut.anx");
        OthersReaders.assertValidOgg(cut);
        assertThat(OthersReaders.frames(cut))
                .containsAll(OthersReaders.frames(source).subList(60, 90));
    }

    private void judge(Path source) throws IOException {
        Document notes = Cmml.read(NOTES, new Problems());
        Document importing = notes.withStream(notes.stream().withImports(List.of(Import.of("media"))));
        ByteSource media = ByteSource.of(Files.readAllBytes(source));
        Supplier<Plan> build = () -> Annodex.build(importing, src -> media, AnnodexVersion.V3, new Problems());
        String cause = REFUSED.get(source.getFileName().toString());
        if (cause != null) {
            assertThatThrownBy(build::get).isInstanceOf(InputException.class).hasMessageContaining(cause);
            return;
        }
        Path built = write(build.get(), "built.anx");
        Problems problems = new Problems();
        Recording recording = open(built, problems);
        recording.check();

        assertSound(problems, source);
        assertThat(recording.document()).isEqualTo(notes);
        assertThat(recording.parts())
                .hasSameSizeAs(Recording.open(media, new Problems()).parts());
        OthersReaders.assertValidOgg(built);
        boolean playable = recording.parts().get(0).streams().stream().anyMatch(it -> it.track() != null);
        if (playable
                && recording.parts().size() == 1
                && !BEYOND_FFMPEG.contains(source.getFileName().toString())) {
            assertThat(OthersReaders.packets(built))
                    .as(source.toString())
                    .isNotEmpty()
                    .isEqualTo(OthersReaders.packets(source));
        }
        if (playable) {
            assertCutIsValid(recording, source);
            assertChainedCutIsValid(recording, source);
        }
    }

    private void assertCutIsValid(Recording recording, Path source) throws IOException {
        Rational third = recording.duration().dividedBy(Rational.of(3));
        Interval middle =
                new Interval(third, third.times(2)).shifted(recording.extent().start());
        Path cut = write(recording.cut(List.of(middle)), "cut.anx");
        Problems problems = new Problems();
        Recording read = open(cut, problems);
        read.check();

        assertSound(problems, source);
        assertThat(read.extent().start()).isEqualTo(middle.start());
        assertThat(read.extent().end().toDouble()).isCloseTo(middle.end().toDouble(), within(0.001));
        OthersReaders.assertValidOgg(cut);
    }

    /** Its pages are numbered anew, and the first of a stream may begin inside a packet. */
    private void assertChainedCutIsValid(Recording recording, Path source) throws IOException {
        Rational fifth = recording.duration().dividedBy(Rational.of(5));
        Interval second =
                new Interval(fifth, fifth.times(2)).shifted(recording.extent().start());
        Path cut = write(recording.cut(List.of(second, second.shifted(fifth.times(2)))), "chained.anx");
        Problems problems = new Problems();

        open(cut, problems).check();

        assertSound(problems, source);
        assertThat(Subprocess.of("oggz-validate", cut).run().stderr().lines().skip(1))
                .as("what it also says of oggz-chop's cuts")
                .allMatch(line -> line.endsWith("Terminal header page contains non-header segment"));
    }

    /** Pages that the source has lost stay lost, and the gap must show. */
    private static void assertSound(Problems problems, Path source) {
        assertThat(problems.list())
                .allMatch(
                        it -> source.endsWith("audio-gaps.ogg") && it.message().contains("follows page"));
    }

    private Path write(Plan plan, String name) throws IOException {
        return Files.write(folder.resolve(name), plan.read(0, (int) plan.length()));
    }

    private static Recording open(Path file, Problems problems) throws IOException {
        return Recording.open(ByteSource.of(Files.readAllBytes(file)), problems);
    }
}
