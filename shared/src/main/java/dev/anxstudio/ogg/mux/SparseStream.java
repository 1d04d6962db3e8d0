package dev.anxstudio.ogg.mux;

import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.Paginator;
import java.util.List;

/** A stream whose few packets are all in memory, in order of time. */
public record SparseStream(LogicalStream description, List<Event> events) {

    /** A packet and its granule position. */
    public record Event(byte[] packet, long granule) {

        void addTo(Paginator paginator) {
            paginator.add(Payload.of(packet), granule);
            paginator.flush();
        }
    }

    /** The page that ends a stream at a time, in seconds as pages are ordered. */
    static OggPage closingPage(LogicalStream stream, int sequence, double time) {
        Mapping mapping = stream.mapping();
        // The allowance keeps a time that came from this stream's own units from rounding up.
        long units = (long) Math.ceil(time * stream.rate().toDouble() - 1e-6);
        return Paginator.lastPage(stream.serial(), sequence, mapping.granuleAt(units), mapping.closingPacket());
    }
}
