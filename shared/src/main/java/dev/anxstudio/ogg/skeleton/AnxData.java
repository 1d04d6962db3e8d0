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

    public static Fisbone parse(byte[] packet, int serial, Framing framing, Location location) {
        ByteReader reader = new ByteReader(packet, "an AnxData header", location).seek(MAGIC.length());
        Rational rate = Fishead.fraction(reader);
        int headerCount = reader.i32le();
        Fields fields;
        if (framing == Framing.ANNODEX_1) {
            fields = fromMediaType(reader.text(reader.i32le())).with(Fields.ID, reader.text(reader.i32le()));
        } else {
            fields = Fields.parse(reader.text(reader.remaining()));
        }
        return new Fisbone(serial, headerCount, rate, 0, 0, 0, fields);
    }

    /** Version 1.0 counts the header pages that follow; 2.0, as it was implemented, counts packets. */
    public static byte[] toPacket(Fisbone bone, int headerPages, Framing framing) {
        ByteWriter writer = new ByteWriter().magic(MAGIC);
        writer.i64le(bone.granuleRate().numerator()).i64le(bone.granuleRate().denominator());
        if (framing == Framing.ANNODEX_2) {
            return writer.i32le(bone.headerCount()).text(bone.fields().format()).toBytes();
        }
        writer.i32le(headerPages);
        for (String text : List.of(toMediaType(bone.fields()), bone.fields().get(Fields.ID))) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            writer.i32le(bytes.length + 1).bytes(bytes).u8(0);
        }
        return writer.toBytes();
    }

    private static String toMediaType(Fields fields) {
        StringBuilder type = new StringBuilder(fields.get(Fields.CONTENT_TYPE));
        for (Fields.Field field : fields.list()) {
            if (field.name().startsWith("X-")) {
                type.append("; ").append(field.name()).append('=').append(PercentEncoding.encode(field.value()));
            }
        }
        return type.toString();
    }

    private static Fields fromMediaType(String type) {
        int at = type.indexOf(PARAMETER);
        Fields fields = Fields.NONE.with(Fields.CONTENT_TYPE, at < 0 ? type : type.substring(0, at));
        while (at >= 0 && fields.list().size() < Fields.MAX_COUNT) {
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
