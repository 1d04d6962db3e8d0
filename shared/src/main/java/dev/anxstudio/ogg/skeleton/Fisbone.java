package dev.anxstudio.ogg.skeleton;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;

/**
 * What a link says about one of its streams.
 *
 * @param headerCount the stream's header packets, its first included
 * @param granuleRate granules a second; 0 if not given
 * @param startGranule the granule position before the stream's first page
 * @param preroll how many packets a decoder needs before the one it is to present
 */
public record Fisbone(
        int serial,
        int headerCount,
        Rational granuleRate,
        long startGranule,
        int preroll,
        int granuleShift,
        MessageHeaders fields) {
    public static final String MAGIC = "fisbone\0";

    /** Counted from the end of the magic. */
    private static final int FIELDS_OFFSET = 44;

    public static Fisbone parse(byte[] packet, Location location) {
        ByteReader reader = new ByteReader(packet, "a fisbone", location).seek(MAGIC.length());
        int fieldsOffset = reader.i32le();
        int serial = reader.i32le();
        int headerCount = reader.i32le();
        Rational rate = Fishead.fraction(reader);
        long startGranule = reader.i64le();
        int preroll = reader.i32le();
        int shift = reader.u8();
        reader.seek(MAGIC.length()).skip(fieldsOffset);
        MessageHeaders fields = MessageHeaders.parse(reader.text(reader.remaining()));
        return new Fisbone(serial, headerCount, rate, startGranule, preroll, shift, fields);
    }

    public byte[] toPacket() {
        return new ByteWriter()
                .magic(MAGIC)
                .i32le(FIELDS_OFFSET)
                .i32le(serial)
                .i32le(headerCount)
                .i64le(granuleRate.numerator())
                .i64le(granuleRate.denominator())
                .i64le(startGranule)
                .i32le(preroll)
                .u8(granuleShift)
                .zeros(3)
                .text(fields.format())
                .toBytes();
    }
}
