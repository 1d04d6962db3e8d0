package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.ogg.skeleton.AnxData;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Everything of a link that comes before its data: what describes the streams, and their own headers. */
final class HeaderSection {
    private final Fishead head;
    private final List<LogicalStream> declared = new ArrayList<>();
    private final List<LogicalStream> ordered;
    private final int ownSerial;

    /** A stream that is {@code copied} from a file keeps its serial number if it can; a new one gets any. */
    HeaderSection(Fishead head, List<LogicalStream> streams, List<Boolean> copied, SerialNumbers serials) {
        this.head = head;
        int[] numbers = new int[streams.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = copied.get(i) ? serials.claim(streams.get(i).serial()) : 0;
        }
        this.ownSerial = serials.fresh();
        for (int i = 0; i < numbers.length; i++) {
            declared.add(declare(streams.get(i), copied.get(i) ? numbers[i] : serials.fresh()));
        }
        ordered = new ArrayList<>(declared);
        ordered.sort(Comparator.comparing(stream -> stream.mapping().kind()));
    }

    /** The streams in the order given, with their final serial numbers and header pages. */
    List<LogicalStream> streams() {
        return declared;
    }

    /**
     * The section's bytes. The index holds offsets that depend on the section's size, which depends on the index; so
     * it is written until the two agree.
     *
     * @param indexes with offsets from the first data page
     */
    byte[] toBytes(List<KeyIndex> indexes, long dataLength) {
        int size = 0;
        while (true) {
            ByteWriter writer = new ByteWriter();
            PageCodec codec = new PageCodec();
            for (OggPage page : pages(head.withLengths(size + dataLength, size), indexes, size)) {
                codec.write(page, writer);
            }
            if (writer.size() == size || head.flavour() != SkeletonFlavour.SKELETON_4) {
                return writer.toBytes();
            }
            size = writer.size();
        }
    }

    private List<OggPage> pages(Fishead fishead, List<KeyIndex> indexes, int size) {
        SkeletonFlavour flavour = head.flavour();
        List<byte[]> own = new ArrayList<>(List.of(fishead.toPacket()));
        for (int i = 0; flavour.usesSkeleton() && i < ordered.size(); i++) {
            own.add(fisbone(ordered.get(i), withRoleAndName(i)).toPacket());
        }
        int describingPages = Paginator.headerPages(ownSerial, own).size();
        for (KeyIndex index : flavour == SkeletonFlavour.SKELETON_4 ? indexes : List.<KeyIndex>of()) {
            own.add(index.toPacket(size));
        }
        List<OggPage> ownPages = flavour == SkeletonFlavour.PLAIN ? List.of() : Paginator.headerPages(ownSerial, own);
        OggPage ownEnd = Paginator.lastPage(ownSerial, ownPages.size(), 0, new byte[0]);

        List<OggPage> pages = new ArrayList<>();
        if (flavour != SkeletonFlavour.PLAIN) {
            pages.add(flavour == SkeletonFlavour.ANNODEX_1 ? ownPages.get(0).asLast() : ownPages.get(0));
        }
        for (LogicalStream stream : ordered) {
            pages.add(stream.headerPages().get(0));
        }
        if (flavour.usesSkeleton()) {
            pages.addAll(ownPages.subList(1, describingPages));
        } else if (flavour == SkeletonFlavour.ANNODEX_2) {
            pages.add(ownEnd);
        }
        for (LogicalStream stream : ordered) {
            pages.addAll(stream.headerPages().subList(1, stream.headerPages().size()));
        }
        if (flavour.usesSkeleton()) {
            pages.addAll(ownPages.subList(describingPages, ownPages.size()));
            pages.add(ownEnd);
        }
        return pages;
    }

    private LogicalStream declare(LogicalStream stream, int serial) {
        List<OggPage> own =
                stream.headerPages().isEmpty() ? Paginator.headerPages(serial, stream.headers()) : stream.headerPages();
        List<OggPage> pages = new ArrayList<>();
        if (head.flavour().usesAnxData()) {
            byte[] anxData = AnxData.toPacket(fisbone(stream, stream.fields()), own.size(), head.flavour());
            pages.addAll(Paginator.headerPages(serial, List.of(anxData)));
        } else if (own.isEmpty()) {
            throw InputException.unsupported(
                    Location.NONE, "the " + stream.mapping().contentType() + " stream has no header to begin with");
        }
        for (OggPage page : own) {
            long granule = page.endsAPacket() ? 0 : OggPage.NO_GRANULE;
            pages.add(page.renumbered(serial, pages.size()).withGranule(granule).withoutEnd());
        }
        return stream.withPages(serial, pages);
    }

    /** Skeleton 4 wants both; a name must be unique in the link. */
    private MessageHeaders withRoleAndName(int position) {
        LogicalStream stream = ordered.get(position);
        Mapping.Kind kind = stream.mapping().kind();
        String group = kind == Mapping.Kind.VIDEO ? "video" : kind == Mapping.Kind.AUDIO ? "audio" : "text";
        String name = stream.fields().get(MessageHeaders.NAME);
        boolean main = true;
        for (LogicalStream earlier : ordered.subList(0, position)) {
            main &= earlier.mapping().kind() != kind;
            name = earlier.fields().get(MessageHeaders.NAME).equals(name) ? "" : name;
        }
        MessageHeaders fields = stream.fields();
        if (fields.get(MessageHeaders.ROLE).isEmpty()) {
            String role =
                    kind.isSparse() ? stream.isAnnotations() ? "annotation" : "subtitle" : main ? "main" : "alternate";
            fields = fields.with(MessageHeaders.ROLE, group + "/" + role);
        }
        return name.isEmpty() ? fields.with(MessageHeaders.NAME, group + "_" + (position + 1)) : fields;
    }

    private static Fisbone fisbone(LogicalStream stream, MessageHeaders fields) {
        Mapping.Timing timing = stream.mapping().timing();
        String type = stream.fields().get(MessageHeaders.CONTENT_TYPE);
        return new Fisbone(
                stream.serial(),
                stream.headers().size(),
                timing.rate(),
                stream.startGranule(),
                timing.prerollPackets(),
                timing.shift(),
                fields.with(
                        MessageHeaders.CONTENT_TYPE,
                        type.isEmpty() ? stream.mapping().contentType() : type));
    }
}
