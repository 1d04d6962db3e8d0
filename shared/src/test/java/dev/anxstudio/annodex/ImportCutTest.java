package dev.anxstudio.annodex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts and exports that are made from a document's imports, with no built file between. */
class ImportCutTest {
    private static final MadeUpMedia MEDIA = MadeUpMedia.lasting(10);
    private static final Map<String, ByteSource> FILES =
            Map.of("in", ByteSource.of(MEDIA.build(Document.EMPTY, AnnodexVersion.V3)), "odd", unknownCodec());

    private final Problems problems = new Problems();

    @Test
    void aStreamInAnUnknownCodecIsKept() {
        Document both = importing("<import src='in'/><import src='odd' granulerate='1' contenttype='audio/x-odd'/>");
        ByteSource built =
                ByteSource.of(MadeUpMedia.bytes(Annodex.build(both, FILES::get, AnnodexVersion.V3, problems)));

        byte[] cut = MadeUpMedia.bytes(
                Annodex.cut(importing("<import src='built'/>"), src -> built, List.of(interval(4, 6)), problems));

        Recording recording = Recording.open(ByteSource.of(cut), problems);
        recording.check();
        assertThat(recording.contentTypes()).hasSize(4).contains("audio/x-odd");
        assertThat(BuildTest.extents(recording)).isEqualTo("4-6");
        assertThat(new String(cut, StandardCharsets.ISO_8859_1))
                .contains("second 5;", "second 6;")
                .doesNotContain("second 1;", "second 9;");
        assertThat(problems.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <import src='in'/>                             | 4-6 8-10
            <import src='in' start='3'/>                   | 4-6 8-12
            <import src='in#t=1'/>                         | 4-6 8-9
            <import src='in'/><import src='in' start='10'/> | 4-6 8-10 10-12
            <import src='in'/><import src='in' start='3'/> | 4-6 8-12
            """)
    void aCutHasThePacketsOfTheBuiltFile(String imports, String extents) {
        Document document = importing(imports);
        Recording built = Recording.open(
                ByteSource.of(MadeUpMedia.bytes(Annodex.build(document, FILES::get, AnnodexVersion.V3, problems))),
                problems);
        byte[] bytes = MadeUpMedia.bytes(
                Annodex.cut(document, FILES::get, List.of(interval(4, 6), interval(8, 12)), problems));

        Recording cut = Recording.open(ByteSource.of(bytes), problems);
        cut.check();
        assertThat(BuildTest.extents(cut)).isEqualTo(extents);
        for (Part part : cut.parts()) {
            List<String> kept = new ArrayList<>();
            List<String> original = new ArrayList<>();
            cut.export(listing(kept), part.extent(), new ByteWriter(), problems);
            built.export(listing(original), part.extent(), new ByteWriter(), problems);
            assertThat(kept).isNotEmpty().containsExactlyInAnyOrderElementsOf(original);
        }
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void importsThatPlayAtOnceAreExportedInStep() {
        List<String> joined = export("<import src='in'/><import src='in' start='3'/>", interval(4, 6));

        List<String> apart = export("<import src='in'/>", interval(4, 6));
        apart.addAll(export("<import src='in'/>", interval(1, 3)));
        assertThat(joined).isNotEmpty().containsExactlyInAnyOrderElementsOf(apart);
    }

    @Test
    void importsThatFollowOneAnotherNeedAContainerThatChains() {
        assertThatThrownBy(() -> export("<import src='in'/><import src='in' start='10'/>", interval(8, 12)))
                .hasMessageEndingWith("2 parts one after another; cut one of them, such as t=8/10");
    }

    @Test
    void aPauseBetweenImportsHasNothingToExport() {
        assertThatThrownBy(() -> export("<import src='in'/><import src='in' start='20'/>", interval(12, 15)))
                .hasMessage("there is no audio or video in that interval");
    }

    private List<String> export(String imports, Interval interval) {
        List<String> packets = new ArrayList<>();
        Annodex.export(importing(imports), FILES::get, listing(packets), interval, new ByteWriter(), problems);
        return packets;
    }

    /** Lists the packets that are presented, in place of writing them. */
    private static Muxer listing(List<String> packets) {
        return (media, sink, report) -> {
            long end = media.duration().toTicks(1000);
            for (int track = 0; track < media.tracks().size(); track++) {
                packets.addAll(MadeUpMedia.describe(
                        media.packets(), track, it -> it.presentationTime() >= 0 && it.presentationTime() < end));
            }
        };
    }

    /** Ten seconds of Ogg, with a page for each. */
    private static ByteSource unknownCodec() {
        ByteWriter file = new ByteWriter();
        PageCodec codec = new PageCodec();
        codec.write(Paginator.headerPages(7, List.of(ascii("odd codec"))).get(0), file);
        Paginator pages = new Paginator(7, 1, page -> codec.write(page, file));
        for (int second = 1; second < 10; second++) {
            pages.add(Payload.of(ascii("second " + second + ";")), second);
            pages.flush();
        }
        codec.write(Paginator.lastPage(7, 10, 10, ascii("second 10;")), file);
        return ByteSource.of(file.toBytes());
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static Document importing(String imports) {
        return BuildTest.cmml(imports, "");
    }

    private static Interval interval(int start, int end) {
        return new Interval(Rational.of(start), Rational.of(end));
    }
}
