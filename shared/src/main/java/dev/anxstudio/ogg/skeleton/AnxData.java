package dev.anxstudio.ogg.skeleton;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The packet that begins each stream in Annodex 1.0 and 2.0. It says part of what a fisbone does. */
public final class AnxData {
    public static final String MAGIC = "AnxData\0";

    /** Version 1.0 has no message headers, so there the {@code X-} fields travel as parameters of the media type. */
    private static final String PARAMETER = "; X-";

    private AnxData() {}

    public static Fisbone parse(byte[] packet, int serial, SkeletonFlavour flavour, Location location) {
        ByteReader reader = new ByteReader(packet, "an AnxData header", location).seek(MAGIC.length());
        Rational rate = Fishead.fraction(reader);
        int headerCount = reader.i32le();
        MessageHeaders fields;
        if (flavour == SkeletonFlavour.ANNODEX_1) {
            fields = fromMediaType(reader.text(reader.i32le())).with(MessageHeaders.ID, reader.text(reader.i32le()));
        } else {
            fields = MessageHeaders.parse(reader.text(reader.remaining()));
        }
        return new Fisbone(serial, headerCount, rate, 0, 0, 0, fields);
    }

    /** Version 1.0 counts the header pages that follow; 2.0, as it was implemented, counts packets. */
    public static byte[] toPacket(Fisbone bone, int headerPages, SkeletonFlavour flavour) {
        ByteWriter writer = new ByteWriter().magic(MAGIC);
        writer.i64le(bone.granuleRate().numerator()).i64le(bone.granuleRate().denominator());
        if (flavour == SkeletonFlavour.ANNODEX_2) {
            return writer.i32le(bone.headerCount()).text(bone.fields().format()).toBytes();
        }
        writer.i32le(headerPages);
        for (String text : List.of(toMediaType(bone.fields()), bone.fields().get(MessageHeaders.ID))) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            writer.i32le(bytes.length + 1).bytes(bytes).u8(0);
        }
        return writer.toBytes();
    }

    private static String toMediaType(MessageHeaders fields) {
        StringBuilder type = new StringBuilder(fields.get(MessageHeaders.CONTENT_TYPE));
        for (MessageHeaders.Field field : fields.list()) {
            if (field.name().startsWith("X-")) {
                type.append("; ").append(field.name()).append('=').append(PercentEncoding.encode(field.value()));
            }
        }
        return type.toString();
    }

    private static MessageHeaders fromMediaType(String type) {
        int at = type.indexOf(PARAMETER);
        MessageHeaders fields =
                MessageHeaders.NONE.with(MessageHeaders.CONTENT_TYPE, at < 0 ? type : type.substring(0, at));
        while (at >= 0 && fields.list().size() < MessageHeaders.MAX_COUNT) {
            int next = type.indexOf(PARAMETER, at + 1);
            String parameter = type.substring(at + 2, next < 0 ? type.length() : next);
            int equals = parameter.indexOf('=');
            if (equals > 0) {
                fields = fields.plus(
                        parameter.substring(0, equals), PercentEncoding.decode(parameter.substring(equals + 1)));
            }
            at = next;
        }
        return fields;
    }
}
