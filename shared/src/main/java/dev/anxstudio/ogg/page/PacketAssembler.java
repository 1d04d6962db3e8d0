package dev.anxstudio.ogg.page;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins one stream's pages into packets. A packet with a part missing is left out. */
public final class PacketAssembler {
    private static final int MAX_PAGES_PER_PACKET = 65_536;

    private final List<Payload> parts = new ArrayList<>();
    private @Nullable OggPage firstPage;
    private int size;
    private int expectedSequence;

    /** A packet, and the page on which it begins. */
    public record Assembled(Payload payload, OggPage firstPage) {}

    /** Takes the stream's next page and returns the packets that end on it. */
    public List<Assembled> add(OggPage page) {
        if (!page.isContinued() || page.sequence() != expectedSequence) {
            reset();
        }
        expectedSequence = page.sequence() + 1;
        boolean orphan = page.isContinued() && firstPage == null;
        List<Assembled> packets = new ArrayList<>();
        byte[] lacing = page.lacing();
        int from = 0;
        int to = 0;
        for (int i = 0; i < lacing.length; i++) {
            to += lacing[i] & 0xFF;
            boolean ends = (lacing[i] & 0xFF) < OggPage.FULL_SEGMENT;
            if (!ends && i < lacing.length - 1) {
                continue;
            }
            if (!orphan) {
                OggPage began = append(page, page.body().slice(from, to - from));
                if (ends) {
                    packets.add(new Assembled(Payload.join(parts), began));
                    reset();
                }
            }
            orphan = false;
            from = to;
        }
        return packets;
    }

    private OggPage append(OggPage page, Payload part) {
        OggPage began = firstPage == null ? page : firstPage;
        firstPage = began;
        parts.add(part);
        size += part.size();
        if (size > Packet.MAX_SIZE || parts.size() > MAX_PAGES_PER_PACKET) {
            throw InputException.overLimit(
                    Location.atByte(began.offset()), "an Ogg packet is longer than " + (Packet.MAX_SIZE >> 20) + " MB");
        }
        return began;
    }

    private void reset() {
        parts.clear();
        firstPage = null;
        size = 0;
    }
}
