package dev.anxstudio.annodex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.page.PageScanner;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutTest {
    private static final Document NOTES = BuildTest.cmml(
            "",
            "<clip id='long' track='b' start='0.5' end='50'/><clip id='over' start='1' end='2'/>"
                    + "<clip id='middle' start='3'/><clip id='next' start='6' end='7'/><clip id='late' start='55'/>");
    private static final MadeUpMedia MEDIA = MadeUpMedia.lasting(60);
    private static final byte[] FILE = MEDIA.build(NOTES, AnnodexVersion.V3);

    private final Problems problems = new Problems();

    @Property(seed = "1", tries = 40)
    void aCutHoldsAllThatItPresentsAndIsValid(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpMedia media = new MadeUpMedia(
                random.nextInt(3) == 0 ? 20 : 60,
                random.nextInt(3) == 0 ? 20 : 60,
                1 + random.nextInt(99),
                random.nextInt(300));
        byte[] file = media.build(NOTES, AnnodexVersion.values()[random.nextInt(3)]);
        Recording whole = open(random.nextBoolean() ? file : withoutValidIndex(file));
        long from = random.nextLong(media.duration().toTicks(1000) - 1);
        long to = Math.min(from + 1 + random.nextInt(40_000), media.duration().toTicks(1000));
        List<Interval> intervals = List.of(new Interval(Rational.of(from, 1000), Rational.of(to, 1000)));
        Problems found = new Problems();

        Recording cut = Recording.open(whole.cut(intervals), found);

        cut.check();
        assertThat(found.list()).isEmpty();
        assertThat(cut.extent()).isEqualTo(intervals.get(0));
        assertThat(cut.document().clips())
                .extracting(Clip::id)
                .isEqualTo(Schedule.of(NOTES).within(intervals).clips().stream()
                        .map(Clip::id)
                        .toList());
        Demuxer kept = cut.parts().get(0).media();
        Predicate<Packet> presented = it -> it.presentationTime() < to && it.presentationTime() + it.duration() > from;
        for (int track = 0; track < 2; track++) {
            int position = kept.tracks().stream()
                    .map(Track::codec)
                    .toList()
                    .indexOf(media.tracks().get(track).codec());
            List<String> all = MadeUpMedia.describe(media.packets(), track, any -> true);
            assertThat(MadeUpMedia.describe(kept.packets(), position, presented))
                    .isEqualTo(MadeUpMedia.describe(media.packets(), track, presented));
            List<String> packets = MadeUpMedia.describe(kept.packets(), position, any -> true);
            assertThat(Collections.indexOfSubList(all, packets))
                    .as("an unbroken run")
                    .isNotNegative();
        }
    }

    @Test
    void aCutOfACutKeepsTheOriginalTimeline() {
        Recording outer = cut(open(FILE), "t=4/40");
        Recording inner = cut(outer, "t=6.5/100");

        assertThat(BuildTest.extents(inner)).isEqualTo("6.5-40");
        assertThat(inner.document().clips()).extracting(Clip::id).containsExactly("long", "next");
        assertThat(inner.document().clips().get(0).end()).hasToString("50");
        assertThatThrownBy(() -> cut(outer, "t=1/2"))
                .hasMessage("there is nothing at 1 s: the recording runs from 4 s to 40 s");
    }

    @Test
    void severalIntervalsMakeAChainWithSerialsOfItsOwn() {
        Recording cut = cut(open(FILE), "id=over/over,next/next,late");
        cut.check();

        assertThat(problems.list()).isEmpty();
        assertThat(BuildTest.extents(cut)).isEqualTo("1-2 6-7 55-60");
        assertThat(cut.duration()).isEqualTo(Rational.of(7));
        assertThat(cut.document().clips()).extracting(Clip::id).containsExactly("long", "over", "next", "late");
        assertThat(cut.parts())
                .flatExtracting(part -> MadeUpMedia.link(part).streams())
                .extracting("serial")
                .doesNotHaveDuplicates();
        assertThat(BuildTest.extents(cut(cut, "t=6.5/56"))).isEqualTo("6.5-7 55-56");
    }

    @Test
    void aClipDoesNotRunOnPastASuccessorThatIsCutOut() {
        Recording cut = cut(open(FILE), "t=4/5,8/9");

        assertThat(Schedule.of(cut.document()).extentOf("middle"))
                .isEqualTo(new Interval(Rational.of(3), Rational.of(6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"t=1/2.9", "t=3/4", "t=3.2/4"})
    void aCoarseGranuleRateLosesNoClip(String query) {
        Document notes = BuildTest.cmml("", "<clip id='a' start='2.5' end='3.5'/>");
        Document coarse = new Document(notes.attributes(), Rational.of(1), notes.stream(), notes.head(), notes.clips());

        Recording cut = cut(open(MEDIA.build(coarse, AnnodexVersion.V3)), query);

        assertThat(cut.document().clips()).isEqualTo(notes.clips());
    }

    @Test
    void theRedirectFormIsMadeOfTheOriginalsBytes() {
        Recording whole = open(FILE);
        RangeRedirect cut = whole.redirect(whole.resolve(TemporalQuery.parseQuery("t=10/20")));
        ByteWriter joined = new ByteWriter().bytes(cut.header());
        cut.ranges().forEach(range -> joined.write(FILE, (int) range.start(), (int) (range.end() - range.start())));

        assertThat(BuildTest.extents(open(joined.toBytes()))).isEqualTo("10-20");
        assertThat(open(joined.toBytes()).document().clips())
                .extracting(Clip::id)
                .containsExactly("long");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCutReadsLittleOfALongFile(boolean indexed) {
        Document notes = BuildTest.cmml("", "<clip start='1' end='2'/><clip id='x' start='995'/>");
        byte[] file = new MadeUpMedia(1200, 1200, 50, 1000).build(notes, AnnodexVersion.V3);
        CountingSource source = new CountingSource(ByteSource.of(indexed ? file : withoutValidIndex(file)));
        Recording whole = Recording.open(source, problems);

        Plan plan = whole.cut(whole.resolve(TemporalQuery.parseQuery("t=1000/1030")));

        assertThat(source.read).isLessThan(file.length / (indexed ? 50 : 10));
        assertThat(Recording.open(plan, problems).document().clips())
                .extracting(Clip::id)
                .containsExactly("x");
    }

    @Test
    void theClipsAreReadWithoutTheMedia() {
        CountingSource source = new CountingSource(ByteSource.of(FILE));
        Recording recording = Recording.open(source, problems);
        source.read = 0;

        assertThat(recording.document().clips()).isEqualTo(NOTES.clips());
        assertThat(source.read).isLessThan(3000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ogg", "mkv"})
    void aLinkOfAnnotationsAloneHasNoMediaToExport(String extension) {
        OggLink link = MadeUpMedia.link(open(FILE).parts().get(0));
        int cmml = link.streams().get(0).serial();
        ByteWriter alone = new ByteWriter();
        PageReader pages = PageScanner.at(ByteSource.of(FILE), 0, FILE.length, problems);
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            if (page.serial() == cmml) {
                new PageCodec().write(page, alone);
            }
        }
        Recording recording = open(alone.toBytes());

        assertThat(recording.contentTypes()).containsExactly("text/x-cmml");
        assertThatThrownBy(
                        () -> recording.export(Recording.muxerFor(extension), Interval.ALL, new ByteWriter(), problems))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no audio or video");
    }

    /** An index counts only where Skeleton states the length of the file. */
    private static byte[] withoutValidIndex(byte[] file) {
        OggLink link = MadeUpMedia.link(
                Recording.open(ByteSource.of(file), new Problems()).parts().get(0));
        if (!link.head().flavour().usesSkeleton()) {
            return file;
        }
        ByteWriter changed = new ByteWriter();
        OggPage first = PageScanner.pageAt(ByteSource.of(file), 0);
        byte[] fishead = link.head().withLengths(0, 0).toPacket();
        new PageCodec()
                .write(Paginator.headerPages(first.serial(), List.of(fishead)).get(0), changed);
        changed.write(file, first.size(), file.length - first.size());
        return changed.toBytes();
    }

    private Recording cut(Recording recording, String query) {
        return open(MadeUpMedia.bytes(recording.cut(recording.resolve(TemporalQuery.parseQuery(query)))));
    }

    private Recording open(byte[] file) {
        return Recording.open(ByteSource.of(file), problems);
    }
}
