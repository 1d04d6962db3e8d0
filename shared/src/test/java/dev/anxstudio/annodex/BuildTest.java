package dev.anxstudio.annodex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.RandomDocuments;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.SparsePages;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.PageScanner;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BuildTest {
    private static final MadeUpMedia MEDIA = MadeUpMedia.lasting(10);
    private static final byte[] SOURCE = MEDIA.build(Document.EMPTY, AnnodexVersion.V3);

    private final Problems problems = new Problems();

    @Property(seed = "1", tries = 40)
    void aDocumentComesOutAsItWentIn(@ForAll long seed, @ForAll AnnodexVersion version) {
        Document written = new RandomDocuments(seed).full();
        Stream stream = written.stream();
        Document whole = written.withStream(new Stream("", stream.basetime(), stream.utc(), List.of()));
        Document expected = Cmml.read(Cmml.write(whole, version.cmml(), new Problems()), new Problems());

        Document read = open(MEDIA.build(whole, version)).document();

        assertThat(read.timeline()).isEqualTo(whole.timeline());
        assertThat(read.head()).isEqualTo(expected.head());
        assertThat(Cmml.write(read, version.cmml(), new Problems()).replaceFirst("<cmml[^>]*>", ""))
                .isEqualTo(Cmml.write(whole, version.cmml(), new Problems()).replaceFirst("<cmml[^>]*>", ""));
        if (version == AnnodexVersion.V3) {
            assertThat(read).isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @EnumSource
    void mediaComesOutAsItWentInAndCanBeUpgraded(AnnodexVersion version) {
        byte[] built = MEDIA.build(cmml("", "<clip id='a' start='1' end='2'><desc>x</desc></clip>"), version);
        byte[] upgraded =
                build(open(built).document().withStream(Stream.NONE.withImports(List.of(Import.of("in")))), built);

        for (byte[] file : List.of(built, upgraded)) {
            Recording recording = open(file);
            recording.check();
            Demuxer media = recording.parts().get(0).media();
            for (int track = 0; track < 2; track++) {
                assertThat(media.tracks().get(track).format())
                        .isEqualTo(MEDIA.tracks().get(track).format());
                assertThat(MadeUpMedia.describe(media.packets(), track, any -> true))
                        .isEqualTo(MadeUpMedia.describe(MEDIA.packets(), track, any -> true));
            }
            assertThat(recording.document().clips()).extracting(Clip::text).containsExactly("x");
            assertThat(recording.duration()).isEqualTo(Rational.of(10));
        }
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void theHighPartOfAGranuleIsTheEarliestActiveClip() {
        Recording recording = open(build(
                cmml(
                        "<import src='in'/>",
                        "<clip start='1' end='5' track='a'/><clip start='2' end='3'/><clip start='4' end='6'/>"),
                SOURCE));
        OggLink link = MadeUpMedia.link(recording.parts().get(0));

        assertThat(SparsePages.of(link, link.streams().get(0), 0, link.end()))
                .extracting(page -> (page.granule() >> 32) + "+" + (int) page.granule())
                .containsExactly("1000+0", "1000+1000", "1000+2000", "1000+3000", "4000+1000", "6000+0", "10040+0");
    }

    @Test
    void aClipWithNoContentIsNotAnEndMarker() {
        Document document =
                cmml("<import src='in'/>", "<clip start='npt:1'><desc>x</desc></clip><clip start='npt:2'/>");

        assertThat(open(build(document, SOURCE)).document().clips()).isEqualTo(document.clips());
    }

    @Test
    void buildingFromAnAnnodexFileReplacesItsAnnotations() {
        byte[] first = build(cmml("<import src='in'/>", "<clip id='old' start='1'/>"), SOURCE);
        Document replacement = cmml("<import src='in'/>", "<clip id='new' start='2'/>");

        assertThat(build(replacement, first)).isEqualTo(build(replacement, SOURCE));
    }

    @Test
    void theRippedMediaBuildsTheSameBytesAgain() {
        byte[] file = MEDIA.build(cmml("", "<clip id='a' start='0' end='2'/>"), AnnodexVersion.V3);
        Document notes = open(file).document().withStream(Stream.NONE.withImports(List.of(Import.of("in"))));

        assertThat(build(notes, MadeUpMedia.bytes(open(file).rip()))).isEqualTo(file);
    }

    @Test
    void theRippedMediaOfAChainBuildsTheSameRecordingAgain() {
        Document document = cmml("<import src='in' id='m'/><import src='in' start='12'/>", "<clip id='a' start='1'/>");
        Recording built = open(build(document, SOURCE));
        byte[] ripped = MadeUpMedia.bytes(built.rip());
        Recording rebuilt =
                open(build(built.document().withStream(Stream.NONE.withImports(List.of(Import.of("in")))), ripped));

        assertThat(open(ripped).isAnnodex()).isFalse();
        assertThat(rebuilt.document()).isEqualTo(built.document());
        assertThat(extents(rebuilt)).isEqualTo(extents(built));
        assertThat(MadeUpMedia.describe(rebuilt.parts().get(1).media().packets(), 0, any -> true))
                .isEqualTo(MadeUpMedia.describe(built.parts().get(1).media().packets(), 0, any -> true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<import src='in'/><import src='in' start='3'/> | 0-13 | 4",
                "<import src='in'/><import src='in' start='10'/> | 0-10 10-20 | 2",
                "<import src='in' end='4'/><import src='in#t=6' start='4'/> | 0-4 4-8 | 2",
                "<import src='in' start='2'/><import src='in' start='15'/> | 0-12 12-25 | 2",
                "<import src='in?t=1/2,5/7'/> | 0-1 1-3 | 2",
            })
    void importsPlayTogetherOrInTurn(String imports, String extents, int tracks) {
        Recording recording =
                open(build(cmml(imports, "<clip id='all' start='0.5'/><clip id='b' track='b' start='2.5'/>"), SOURCE));
        recording.check();

        assertThat(extents(recording)).isEqualTo(extents);
        assertThat(recording.parts().get(0).media().tracks()).hasSize(tracks);
        assertThat(recording.document().clips()).extracting(Clip::id).containsExactly("all", "b");
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void anImportStartsAtItsTimeOnTheBasetimeAxis() {
        Document document = Cmml.read(
                "<cmml><stream basetime='300' utc='20030601T120000Z'><import src='in#t=4' start='clock:20030601T120002Z'/>"
                        + "</stream><head><title/></head></cmml>",
                problems);
        Recording recording = open(build(document, SOURCE));

        assertThat(extents(recording)).isEqualTo("300-308");
        assertThat(MadeUpMedia.describe(recording.parts().get(0).media().packets(), 1, it -> it.decodeTime() == 2000))
                .singleElement()
                .asString()
                .endsWith(MadeUpMedia.describe(MEDIA.packets(), 1, it -> it.decodeTime() == 4000)
                        .get(0)
                        .substring(9));
    }

    @Test
    void aPartOfABuildReadsOnlyItsOwnMedia() {
        byte[] media = new MadeUpMedia(300, 300, 25, 1000).build(Document.EMPTY, AnnodexVersion.V3);
        Document document =
                cmml("<import src='in' start='10'/>", "<clip id='a' start='11'/><clip id='b' start='200'/>");
        CountingSource source = new CountingSource(ByteSource.of(media));
        Interval interval = new Interval(Rational.of(210), Rational.of(212));

        Recording cut = open(MadeUpMedia.bytes(Annodex.cut(document, src -> source, List.of(interval), problems)));

        assertThat(source.read).isLessThan(media.length / 10);
        assertThat(cut.extent()).isEqualTo(interval);
        assertThat(cut.document().clips()).extracting(Clip::id).containsExactly("b");
        assertThat(MadeUpMedia.describe(cut.parts().get(0).media().packets(), 1, it -> it.decodeTime() == 210_000))
                .singleElement()
                .asString()
                .endsWith(MadeUpMedia.describe(
                                open(media).parts().get(0).media().packets(), 1, it -> it.decodeTime() == 200_000)
                        .get(0)
                        .substring(13));
    }

    @Test
    void paramsBecomeMessageHeaders() {
        Document document = cmml(
                "<import src='in' id='m'><param name='Content-Language' value='fr'/><param name='a b' value='x'/>"
                        + "<param name='X-Granule-Offset' value='9'/></import>",
                "");
        OggLink link = MadeUpMedia.link(open(build(document, SOURCE)).parts().get(0));

        assertThat(link.denseStreams())
                .extracting(
                        it -> it.fields().get("ID"), it -> it.fields().get("Content-Language"), LogicalStream::offset)
                .containsExactly(tuple("m", "fr", 40L), tuple("m-2", "fr", 40L));
        assertThat(problems.list())
                .hasSize(2)
                .allMatch(problem -> problem.message().contains("is left out"));
    }

    @Test
    void theFirstVersionSaysWhichParamsItCannotHold() {
        Document document =
                cmml("<import src='in'><param name='Author' value='a'/><param name='X-Reel' value='2'/></import>", "");

        Plan built = Annodex.build(document, src -> ByteSource.of(SOURCE), AnnodexVersion.V1, problems);

        OggLink link = MadeUpMedia.link(open(MadeUpMedia.bytes(built)).parts().get(0));
        assertThat(link.denseStreams())
                .extracting(it -> it.fields().get("X-Reel"))
                .containsOnly("2");
        assertThat(problems.list()).singleElement().asString().contains("the param \"Author\" is left out");
    }

    @Test
    void aTrackThatEndsLongBeforeTheOthersIsStillEndedProperly() {
        Recording recording = open(new MadeUpMedia(800, 2, 50, 0).build(Document.EMPTY, AnnodexVersion.V3));
        recording.check();

        assertThat(problems.list()).isEmpty();
    }

    @Test
    void aTruncatedFileGivesWhatCanBeRead() {
        byte[] built = build(cmml("<import src='in'/>", ""), Arrays.copyOf(SOURCE, SOURCE.length / 2));

        assertThat(problems.list()).singleElement().asString().matches("in: byte \\d+: the file is truncated.*");
        Problems later = new Problems();
        Recording recording = Recording.open(ByteSource.of(built), later);
        recording.check();
        assertThat(later.list()).isEmpty();
        assertThat(recording.duration().toDouble()).isBetween(4.0, 5.5);
    }

    @Test
    void joinedCopiesOfOneFileAreAChain() {
        byte[] one = MadeUpMedia.lasting(200)
                .build(cmml("", "<clip start='1' end='2'><desc>x</desc></clip>"), AnnodexVersion.V2);
        Recording recording =
                open(new ByteWriter().bytes(one).bytes(one).bytes(one).toBytes());

        assertThat(extents(recording)).isEqualTo("0-200 200-400 400-600");
        assertThat(recording.document().clips())
                .extracting(clip -> clip.start().value().floor())
                .containsExactly(1L, 201L, 401L);
    }

    @Test
    void refusesHeadersThatNeverEnd() {
        OggPage first = PageScanner.pageAt(ByteSource.of(SOURCE), 0);
        ByteWriter file = new ByteWriter();
        PageCodec codec = new PageCodec();
        for (int i = 0; i < 21_000; i++) {
            codec.write(first.renumbered(first.serial(), i), file);
        }

        assertThatThrownBy(() -> open(file.toBytes())).hasMessageContaining("headers do not end within");
    }

    @Test
    void aRepeatedAnchorIsOneClip() {
        byte[] file = MEDIA.build(cmml("", "<clip start='1'><desc>x</desc></clip>"), AnnodexVersion.V1);
        OggLink link = MadeUpMedia.link(open(file).parts().get(0));
        OggPage anchor =
                SparsePages.of(link, link.streams().get(0), 0, link.end()).get(0);
        int later = (int) link.pages(file.length / 2).next().offset();
        ByteWriter repeated = new ByteWriter();
        repeated.write(file, 0, later);
        new PageCodec().write(anchor.withGranule(5000), repeated);
        repeated.write(file, later, file.length - later);

        assertThat(open(repeated.toBytes()).document().clips())
                .extracting(Clip::text)
                .containsExactly("x");
    }

    static Document cmml(String imports, String clips) {
        return Cmml.read(
                "<cmml><stream>" + imports + "</stream><head><title/></head>" + clips + "</cmml>", new Problems());
    }

    static String extents(Recording recording) {
        return recording.parts().stream()
                .map(part ->
                        part.extent().start().toDecimal(3) + "-" + part.end().toDecimal(3))
                .collect(Collectors.joining(" "));
    }

    private byte[] build(Document document, byte[] media) {
        return MadeUpMedia.bytes(Annodex.build(document, src -> ByteSource.of(media), AnnodexVersion.V3, problems));
    }

    private Recording open(byte[] file) {
        return Recording.open(ByteSource.of(file), problems);
    }
}
