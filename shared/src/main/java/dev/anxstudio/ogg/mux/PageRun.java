package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.LinkHeaders;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.page.PageScanner;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Whole pages in memory, as {@link LinkSegmenter} made them. Any number of threads may relay the same bytes. */
public final class PageRun {
    private final byte[] bytes;
    private final List<OggPage> pages = new ArrayList<>();

    /** The array is kept. */
    public PageRun(byte[] bytes) {
        this.bytes = bytes;
        PageReader reader = PageScanner.at(ByteSource.of(bytes), 0, bytes.length, new Problems());
        for (OggPage page = reader.next(); page != null; page = reader.next()) {
            pages.add(page);
        }
    }

    public int size() {
        return bytes.length;
    }

    /** Reads these pages as the headers of a link. */
    public LinkHeaders asHeaders() {
        Iterator<OggPage> rest = pages.iterator();
        return LinkHeaders.read(rest.next(), () -> rest.hasNext() ? rest.next() : null, null, new Problems());
    }

    List<OggPage> pages() {
        return pages;
    }

    ByteBuffer slice(long from, long to) {
        return ByteBuffer.wrap(bytes, (int) from, (int) (to - from));
    }
}
