package dev.anxstudio.annodex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.page.PageScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CheckTest {
    private static final byte[] FILE = MadeUpMedia.lasting(5).build(Document.EMPTY, AnnodexVersion.V3);

    @Test
    void findsAWrongChecksum() {
        byte[] damaged = FILE.clone();
        damaged[(int) pages().get(40).endOffset() - 1] ^= 1;

        assertThat(check(damaged))
                .startsWith("byte " + pages().get(40).offset() + ": an Ogg page has a wrong checksum");
    }

    @Test
    void findsAMissingPageAndTheStaleIndex() {
        assertThat(checkChanged(pages -> pages.remove(40))).contains("follows page", "the index is not used");
    }

    @Test
    void findsAGranuleThatGoesBack() {
        assertThat(checkChanged(pages -> pages.set(40, pages.get(40).withGranule(1))))
                .contains("goes back in time");
    }

    @Test
    void findsAStreamWithoutItsLastPage() {
        assertThat(checkChanged(pages ->
                        pages.set(pages.size() - 1, pages.get(pages.size() - 1).withoutEnd())))
                .contains("text/x-cmml stream stops here without a last page");
    }

    @Test
    void findsPagesOutOfOrderAndAnIndexThatMissesThem() {
        String found = checkChanged(pages -> {
            int skeleton = pages.get(0).serial();
            int data = 1 + pages.stream().map(OggPage::serial).toList().lastIndexOf(skeleton);
            pages.subList(data, pages.size()).sort(Comparator.comparingInt(OggPage::serial));
        });

        assertThat(found).contains("before one that came earlier", "where none of its pages begins");
    }

    @Test
    void findsSkeletonOutOfPlace() {
        assertThat(checkChanged(pages -> Collections.swap(pages, 0, 1))).contains("first page comes too late");
    }

    private static List<OggPage> pages() {
        List<OggPage> pages = new ArrayList<>();
        PageReader reader = PageScanner.at(ByteSource.of(FILE), 0, FILE.length, new Problems());
        for (OggPage page = reader.next(); page != null; page = reader.next()) {
            pages.add(page);
        }
        return pages;
    }

    private static String checkChanged(Consumer<List<OggPage>> change) {
        List<OggPage> pages = pages();
        change.accept(pages);
        ByteWriter file = new ByteWriter();
        PageCodec codec = new PageCodec();
        pages.forEach(page -> codec.write(page, file));
        return check(file.toBytes());
    }

    private static String check(byte[] file) {
        Problems problems = new Problems();
        Recording.open(ByteSource.of(file), problems).check();
        assertThat(problems.hasViolations()).isTrue();
        return problems.list().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
