package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageStream;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a chain from bytes that are handed to it in pieces of any size, for a reader that cannot wait for more. */
public final class ArrivingChain {
    private final Problems problems;
    private final Pieces input = new Pieces();
    private final PageStream pages;
    private final ArrayDeque<OggPage> readWithHeaders = new ArrayDeque<>();
    private final Set<Integer> unended = new HashSet<>();
    private @Nullable LinkHeaders headers;
    private @Nullable LinkHeaders incomplete;
    private @Nullable OggLink untaken;

    public ArrivingChain(Problems problems) {
        this.problems = problems;
        pages = new PageStream(input, problems);
    }

    public void add(byte[] bytes) {
        input.waiting.add(new ByteArrayInputStream(bytes));
    }

    /** The link's next data page. Null if that has not arrived, or if another link is to be {@linkplain #takeLink taken}. */
    public @Nullable OggPage nextPage() {
        while (untaken == null) {
            boolean arriving = readWithHeaders.isEmpty();
            OggPage page = arriving ? pages.poll() : readWithHeaders.remove();
            if (page == null) {
                return null;
            }
            if (arriving && incomplete == null && LinkHeaders.beginsLink(page)) {
                incomplete = new LinkHeaders(page.offset(), problems);
            }
            if (incomplete != null) {
                addHeaderPage(incomplete, page);
            } else if (headers != null) {
                if (page.isLast()) {
                    unended.remove(page.serial());
                }
                OggPage data = headers.dataOf(page);
                if (data != null) {
                    return data;
                }
            }
        }
        return null;
    }

    /** The link whose headers have just been read, once. It has no length, and no pages to look back at. */
    public @Nullable OggLink takeLink() {
        OggLink link = untaken;
        untaken = null;
        return link;
    }

    /** Whether the audio and video have had their last pages, and no further link has begun. */
    public boolean isAtEndOfLink() {
        return headers != null && incomplete == null && unended.isEmpty();
    }

    private void addHeaderPage(LinkHeaders next, OggPage page) {
        if (next.offer(page)) {
            headers = next;
            incomplete = null;
            readWithHeaders.addAll(next.pagesRead());
            untaken = new OggLink(ByteSource.of(new byte[0]), next, 0, problems);
            unended.clear();
            untaken.denseStreams().forEach(stream -> unended.add(stream.serial()));
        }
    }

    /** Reports its end whenever it has nothing. */
    private static final class Pieces extends InputStream {
        private final ArrayDeque<ByteArrayInputStream> waiting = new ArrayDeque<>();

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            while (!waiting.isEmpty() && waiting.element().available() == 0) {
                waiting.remove();
            }
            return waiting.isEmpty() ? -1 : waiting.element().read(into, offset, count);
        }
    }
}
