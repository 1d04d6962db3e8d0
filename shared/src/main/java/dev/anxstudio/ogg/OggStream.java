package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.stream.StreamInput;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.page.PageStream;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Reads the media of one link as it arrives. */
public final class OggStream implements PageReader {
    private final StreamInput input;
    private final PageStream pages;
    private final LinkHeaders headers;
    private final ArrayDeque<OggPage> readWithHeaders;

    private OggStream(StreamInput input, PageStream pages, LinkHeaders headers) {
        this.input = input;
        this.pages = pages;
        this.headers = headers;
        this.readWithHeaders = new ArrayDeque<>(headers.pagesRead());
    }

    public static StreamedMedia open(StreamInput input, Problems problems) {
        Location start = input.location();
        PageStream pages = new PageStream(input, problems);
        OggPage first = pages.next();
        if (first == null) {
            throw InputException.malformed(start, "there is no intact Ogg page");
        }
        LinkHeaders headers = LinkHeaders.read(first, pages, null, problems);
        for (LogicalStream stream : headers.streams()) {
            if (stream.isAnnotations()) {
                problems.leftOut(start, "the clips in the Annodex stream are left out");
            } else if (!stream.isSparse() && stream.track() == null) {
                throw InputException.unsupported(
                        start, "the " + stream.mapping().contentType() + " stream is not supported");
            }
        }
        // A link of no length: there are no earlier pages to look back at.
        OggDemuxer media = new OggDemuxer(new OggLink(ByteSource.of(new byte[0]), headers, 0, problems), problems);
        return new StreamedMedia(media.tracks(), media.packetsOf(new OggStream(input, pages, headers)));
    }

    @Override
    public @Nullable OggPage next() {
        while (true) {
            boolean arriving = readWithHeaders.isEmpty();
            OggPage page = arriving ? pages.next() : readWithHeaders.remove();
            if (page == null) {
                return null;
            }
            if (arriving && LinkHeaders.beginsLink(page)) {
                ByteWriter bytes = new ByteWriter();
                new PageCodec().write(page, bytes);
                input.giveBack(bytes.toBytes());
                return null;
            }
            OggPage data = headers.dataOf(page);
            if (data != null) {
                return data;
            }
        }
    }
}
