package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PacketAssembler;
import dev.anxstudio.ogg.page.PacketAssembler.Assembled;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The header section of one link. It is read page by page, so that a pipe serves as well as a file. */
public final class LinkHeaders {
    private static final int MAX_STREAMS = 255;
    private static final int MAX_SIZE = 32 << 20;
    private static final int MAX_PAGES = 20_000;

    private final Problems problems;
    private final long start;
    private final Map<Integer, StreamHeaders> bySerial = new LinkedHashMap<>();
    private final Map<Integer, KeyIndex> indexes = new HashMap<>();
    private final List<LogicalStream> streams = new ArrayList<>();
    private final List<OggPage> pagesRead = new ArrayList<>();
    private final PacketAssembler skeleton = new PacketAssembler();
    private Fishead head = Fishead.NONE;
    private int skeletonSerial;

    /** The offset of Skeleton's last page, once that has come. */
    private long skeletonEnd = -1;

    private boolean pastFirstPages;
    private long dataStart = Long.MAX_VALUE;
    private long end;

    LinkHeaders(long start, Problems problems) {
        this.start = start;
        this.problems = problems;
    }

    /**
     * Reads on from a link's first page until every stream's headers are complete.
     *
     * @param fallbackRate the granule rate to assume for a codec that is neither known nor described
     */
    public static LinkHeaders read(OggPage first, PageReader rest, @Nullable Rational fallbackRate, Problems problems) {
        if (!first.isFirst()) {
            throw InputException.malformed(
                    Location.atByte(first.offset()), "the Ogg data begins in mid-stream, without its headers");
        }
        LinkHeaders headers = new LinkHeaders(first.offset(), problems);
        OggPage page = first;
        while (page != null) {
            headers.add(page);
            page = headers.isComplete() ? null : rest.next();
        }
        headers.finish(fallbackRate);
        return headers;
    }

    /** Whether a page that follows a link's headers begins the next link. */
    public static boolean beginsLink(OggPage page) {
        return page.isFirst() && page.sequence() == 0;
    }

    public Fishead head() {
        return head;
    }

    /** In the order of their first pages. Skeleton is not among them. */
    public List<LogicalStream> streams() {
        return streams;
    }

    /** Every page that was read. The last few may be data. */
    public List<OggPage> pagesRead() {
        return pagesRead;
    }

    /** The data part of a page of this link; null for headers, Skeleton and pages of unknown streams. */
    public @Nullable OggPage dataOf(OggPage page) {
        StreamHeaders stream = bySerial.get(page.serial());
        return stream == null ? null : stream.dataOf(page);
    }

    /** Takes the link's next page, for a reader that cannot wait for it. True if that completes the headers. */
    boolean offer(OggPage page) {
        add(page);
        if (isComplete()) {
            finish(null);
        }
        return !streams.isEmpty();
    }

    long start() {
        return start;
    }

    long dataStart() {
        return Math.min(dataStart, end);
    }

    /** From here on no page holds headers. */
    long end() {
        return end;
    }

    @Nullable
    KeyIndex index(int serial) {
        return indexes.get(serial);
    }

    boolean isSkeleton(OggPage page) {
        return head.flavour() != SkeletonFlavour.PLAIN && page.serial() == skeletonSerial;
    }

    /** Reports the faults of the header section that ordinary reading tolerates. */
    void check() {
        long lastHeaderOffset = skeletonEnd;
        for (LogicalStream stream : streams) {
            StreamHeaders headers = Objects.requireNonNull(bySerial.get(stream.serial()));
            headers.checkDescription(stream.mapping(), problems);
            lastHeaderOffset =
                    Math.max(lastHeaderOffset, headers.lastHeaderPage().offset());
            if (head.flavour() != SkeletonFlavour.PLAIN && !headers.isDescribed()) {
                problems.violation(headers.location(), "this stream has no fisbone or AnxData header");
            }
        }
        if (head.flavour().usesSkeleton() && skeletonEnd < 0) {
            problems.violation(Location.atByte(dataStart()), "data begins before Skeleton has ended");
        } else if (dataStart() < lastHeaderOffset) {
            problems.violation(Location.atByte(dataStart()), "data begins before all headers have come");
        }
    }

    private void add(OggPage page) {
        pagesRead.add(page);
        end = page.endOffset();
        if (end - start > MAX_SIZE || pagesRead.size() > MAX_PAGES) {
            throw InputException.overLimit(
                    Location.atByte(start),
                    "the Ogg headers do not end within " + (MAX_SIZE >> 20) + " MB or " + MAX_PAGES + " pages");
        }
        if (page.isFirst() && !isSkeleton(page) && !bySerial.containsKey(page.serial())) {
            begin(page);
        } else {
            pastFirstPages = true;
        }
        StreamHeaders stream = bySerial.get(page.serial());
        if (isSkeleton(page)) {
            addToSkeleton(page);
        } else if (stream != null && stream.isComplete()) {
            dataStart = Math.min(dataStart, page.offset());
        } else if (stream != null) {
            stream.add(page);
        }
    }

    private void begin(OggPage page) {
        Location location = Location.atByte(page.offset());
        byte[] body = page.body().bytes();
        boolean describesLink =
                ByteReader.matches(body, 0, Fishead.MAGIC) || ByteReader.matches(body, 0, Fishead.ANNODEX_MAGIC);
        if (pastFirstPages || (describesLink && page.offset() != start)) {
            problems.violation(location, "this stream's first page comes too late");
        }
        if (describesLink && head.flavour() == SkeletonFlavour.PLAIN) {
            head = Fishead.parse(body, location, problems);
            skeletonSerial = page.serial();
        } else if (bySerial.size() == MAX_STREAMS) {
            throw InputException.overLimit(location, "an Ogg file has more than " + MAX_STREAMS + " streams at once");
        } else if (!describesLink) {
            bySerial.put(page.serial(), new StreamHeaders(page, head.flavour()));
        }
    }

    /** The streams can be read without their fisbones and indexes, so a broken one is only reported. */
    private void addToSkeleton(OggPage page) {
        skeletonEnd = page.isLast() ? page.offset() : skeletonEnd;
        for (Assembled assembled : skeleton.add(page)) {
            Location location = Location.atByte(assembled.firstPage().offset());
            byte[] packet = assembled.payload().bytes();
            try {
                if (ByteReader.matches(packet, 0, Fisbone.MAGIC)) {
                    describe(Fisbone.parse(packet, location), location);
                } else if (ByteReader.matches(packet, 0, KeyIndex.MAGIC)) {
                    KeyIndex index = KeyIndex.parse(packet, location);
                    indexes.put(index.serial(), index);
                }
            } catch (InputException e) {
                problems.violation(location, e.reason() + "; it is ignored");
            }
        }
    }

    private void describe(Fisbone bone, Location location) {
        StreamHeaders stream = bySerial.get(bone.serial());
        if (stream == null) {
            problems.violation(location, "a fisbone describes a stream that is not there");
        } else {
            stream.describe(bone);
        }
    }

    private boolean isComplete() {
        for (StreamHeaders stream : bySerial.values()) {
            if (!stream.isComplete()) {
                return false;
            }
        }
        return pastFirstPages && (!head.flavour().usesSkeleton() || skeletonEnd >= 0 || dataStart < end);
    }

    private void finish(@Nullable Rational fallbackRate) {
        for (StreamHeaders stream : bySerial.values()) {
            stream.finish();
            streams.add(stream.toStream(fallbackRate));
            if (stream.firstDataOffset() >= 0) {
                dataStart = Math.min(dataStart, stream.firstDataOffset());
            }
        }
        if (streams.isEmpty()) {
            throw InputException.malformed(Location.atByte(start), "the Ogg data holds no stream");
        }
    }
}
