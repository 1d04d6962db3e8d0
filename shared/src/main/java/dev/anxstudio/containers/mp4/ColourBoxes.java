package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Omissions;
import java.util.HashMap;
import java.util.Map;

/** The boxes of a visual sample entry that describe colour and HDR. */
final class ColourBoxes {
    private static final int FULL_RANGE_FLAG = 0x80;

    private ColourBoxes() {}

    static Colour read(Box boxes, Problems problems) {
        Map<String, byte[]> records = new HashMap<>();
        Colour numbers = Colour.NONE;
        for (Box box : boxes.children()) {
            String kind = box.type().equals("colr") ? Box.fourCc(box.read(4)) : box.type();
            switch (kind) {
                case "nclx", "nclc" -> numbers = numbers(box.read().skip(4), kind.equals("nclx"));
                case "vpcC" -> numbers = numbers.isStated() ? numbers : vp9Numbers(box.read());
                case "prof", "rICC" -> keep(Colour.PROFILE, box.after(4), records, problems);
                case "SmDm" -> records.put(Colour.MASTERING, vp9Mastering(box.read()));
                case "CoLL" -> keep(Colour.LIGHT_LEVEL, box.after(4), records, problems);
                default -> {
                    if (Colour.RECORDS.contains(kind)) {
                        keep(kind, box, records, problems);
                    }
                }
            }
        }
        return new Colour(numbers.primaries(), numbers.transfer(), numbers.matrix(), numbers.range(), records);
    }

    static void write(Colour colour, ByteWriter entry) {
        if (colour.isStated()) {
            ByteWriter numbers =
                    new ByteWriter().magic("nclx").u16be(colour.primaries()).u16be(colour.transfer());
            numbers.u16be(colour.matrix()).u8(colour.range() == Colour.FULL_RANGE ? FULL_RANGE_FLAG : 0);
            entry.bytes(BoxWriter.box("colr", numbers.toBytes()));
        }
        for (String type : Colour.RECORDS) {
            byte[] content = colour.record(type);
            if (content.length > 0) {
                entry.bytes(
                        type.equals(Colour.PROFILE)
                                ? BoxWriter.box(
                                        "colr", new ByteWriter().magic(type).toBytes(), content)
                                : BoxWriter.box(type, content));
            }
        }
    }

    private static void keep(String type, Box box, Map<String, byte[]> records, Problems problems) {
        if (box.end() - box.body() > Colour.MAX_RECORD_SIZE) {
            Omissions.leaveOut(box.location(), "a colour profile or record of more than 16 kB", problems);
        } else {
            records.put(type, box.bytes());
        }
    }

    /** QuickTime's form has no range, and some writers leave it out of ISO's too. */
    private static Colour numbers(ByteReader fields, boolean hasRange) {
        return new Colour(
                fields.u16be(),
                fields.u16be(),
                fields.u16be(),
                hasRange && fields.remaining() > 0 ? range(fields.u8() >> 7) : 0,
                Colour.NONE.records());
    }

    private static Colour vp9Numbers(ByteReader config) {
        if (config.u8() != 1) {
            return Colour.NONE;
        }
        int range = range(config.skip(5).u8() & 1);
        return new Colour(config.u8(), config.u8(), config.u8(), range, Colour.NONE.records());
    }

    private static int range(int fullFlag) {
        return fullFlag == 0 ? Colour.LIMITED_RANGE : Colour.FULL_RANGE;
    }

    /** VP9's own box has red first, and binary fractions where {@code mdcv} has decimal ones. */
    private static byte[] vp9Mastering(ByteReader box) {
        ByteWriter mastering = new ByteWriter();
        for (int at : new int[] {8, 10, 12, 14, 4, 6, 16, 18}) {
            mastering.u16be((int) (box.seek(at).u16be() * 50_000.0 / 0x10000 + 0.5));
        }
        mastering.i32be((int) (box.u32be() * 10_000.0 / 0x100 + 0.5));
        return mastering.i32be((int) (box.u32be() * 10_000.0 / 0x4000 + 0.5)).toBytes();
    }
}
