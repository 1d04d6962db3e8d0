package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.mapping.Mappings;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PacketAssembler;
import dev.anxstudio.ogg.page.PacketAssembler.Assembled;
import dev.anxstudio.ogg.skeleton.AnxData;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects one stream's header packets, and records where its data begins. */
final class StreamHeaders {
    private static final int MAX_PACKETS = 1024;
    private static final int MAGIC_SIZE = 5;

    private final OggPage firstPage;
    private final SkeletonFlavour flavour;
    private final PacketAssembler assembler = new PacketAssembler();
    private final List<byte[]> packets = new ArrayList<>();
    private final List<OggPage> pages = new ArrayList<>();

    /** How many of {@link #pages} surely hold headers. Later ones may hold the start of a data packet. */
    private int headerPageCount;

    private int packetsOnLastPage;
    private @Nullable Fisbone bone;
    private boolean complete;

    StreamHeaders(OggPage firstPage, SkeletonFlavour flavour) {
        this.firstPage = firstPage;
        this.flavour = flavour;
    }

    void describe(Fisbone fisbone) {
        bone = fisbone;
    }

    boolean isDescribed() {
        return bone != null;
    }

    boolean isComplete() {
        return complete;
    }

    Location location() {
        return Location.atByte(firstPage.offset());
    }

    /** Takes the stream's next page, while the headers are incomplete. */
    void add(OggPage page) {
        pages.add(page);
        int taken = 0;
        for (Assembled packet : assembler.add(page)) {
            if (!isHeader(packet.payload(), page)) {
                complete = true;
                break;
            }
            take(packet.payload().bytes());
            taken++;
        }
        if (taken > 0) {
            headerPageCount = pages.size();
            packetsOnLastPage = taken;
        }
        complete |= more() == MoreHeaders.NO || (page.isLast() && more() != MoreHeaders.YES);
    }

    /** Gives up waiting for a header that may or may not come. */
    void finish() {
        if (!complete && more() == MoreHeaders.YES) {
            throw InputException.malformed(location(), "the headers of the Ogg stream that begins here are incomplete");
        }
        complete = true;
    }

    /** The offset of the first data page among those that were added, or -1. */
    long firstDataOffset() {
        if (sharesPageWithData()) {
            return lastHeaderPage().offset();
        }
        return pages.size() > headerPageCount ? pages.get(headerPageCount).offset() : -1;
    }

    /** The data part of one of the stream's pages; null if it has none. */
    @Nullable
    OggPage dataOf(OggPage page) {
        long lastHeader = lastHeaderPage().offset();
        if (page.offset() == lastHeader && sharesPageWithData()) {
            return page.withoutPackets(packetsOnLastPage);
        }
        return page.offset() > lastHeader ? page : null;
    }

    LogicalStream toStream(@Nullable Rational fallbackRate) {
        Mapping mapping;
        try {
            mapping = bone != null && isIdentlessCmml(bone)
                    ? CmmlMapping.withoutIdent(bone.granuleRate())
                    : Mappings.read(packets, bone, fallbackRate);
        } catch (InputException e) {
            throw e.at(location());
        }
        boolean reusable = !flavour.usesAnxData()
                && !sharesPageWithData()
                && firstPage.endsAPacket()
                && firstPage.withoutPackets(1).lacing().length == 0;
        List<OggPage> headerPages = reusable ? new ArrayList<>(pages.subList(0, headerPageCount)) : List.of();
        MessageHeaders fields = bone == null ? MessageHeaders.NONE : bone.fields();
        long startGranule = bone == null ? 0 : Math.max(0, bone.startGranule());
        return new LogicalStream(firstPage.serial(), mapping, packets, headerPages, fields, startGranule);
    }

    /** Reports where the fisbone contradicts the codec's own headers. */
    void checkDescription(Mapping mapping, Problems problems) {
        if (bone == null || flavour.usesAnxData()) {
            return;
        }
        if (!bone.granuleRate().equals(mapping.timing().rate()) || bone.headerCount() != packets.size()) {
            problems.violation(
                    location(),
                    "the fisbone of this " + mapping.contentType() + " stream has the wrong granule rate or header"
                            + " count; the stream's own are used");
        }
        List<MessageHeaders.Field> fields = bone.fields().list();
        if (fields.isEmpty() || !Ascii.equalsIgnoreCase(fields.get(0).name(), MessageHeaders.CONTENT_TYPE)) {
            problems.violation(location(), "the fisbone of this stream does not begin with Content-Type");
        }
    }

    private void take(byte[] packet) {
        if (flavour.usesAnxData() && bone == null && ByteReader.matches(packet, 0, AnxData.MAGIC)) {
            bone = AnxData.parse(packet, firstPage.serial(), flavour, location());
        } else if (packets.size() < MAX_PACKETS) {
            packets.add(packet);
        } else {
            throw InputException.overLimit(location(), "an Ogg stream has more than " + MAX_PACKETS + " headers");
        }
    }

    private boolean isHeader(Payload packet, OggPage page) {
        return switch (more()) {
            case YES -> true;
            case NO -> false;
            case IF_AT_GRANULE_ZERO -> page.granule() == 0 && !page.isLast();
            case IF_MAGIC_REPEATS ->
                Arrays.equals(packet.prefix(MAGIC_SIZE), Arrays.copyOf(packets.get(0), MAGIC_SIZE));
        };
    }

    private MoreHeaders more() {
        if (packets.isEmpty()) {
            boolean none = flavour.usesAnxData() && bone != null && bone.headerCount() == 0 && !isIdentlessCmml(bone);
            return none ? MoreHeaders.NO : MoreHeaders.YES;
        }
        try {
            boolean identless = bone != null && isIdentlessCmml(bone);
            return identless ? CmmlMapping.moreHeaders(packets) : Mappings.moreHeaders(packets, bone);
        } catch (InputException e) {
            throw e.at(location());
        }
    }

    private boolean isIdentlessCmml(Fisbone description) {
        return flavour.usesAnxData() && CmmlMapping.isCmml(description.fields().get(MessageHeaders.CONTENT_TYPE));
    }

    OggPage lastHeaderPage() {
        return pages.get(headerPageCount - 1);
    }

    private boolean sharesPageWithData() {
        return lastHeaderPage().withoutPackets(packetsOnLastPage).lacing().length > 0;
    }
}
