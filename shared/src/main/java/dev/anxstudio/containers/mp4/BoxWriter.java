package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteWriter;
import java.util.Arrays;

/** Makes boxes in memory. */
final class BoxWriter {
    static final int HEADER_SIZE = 8;

    private BoxWriter() {}

    static byte[] box(String type, byte[]... content) {
        return join(new ByteWriter().magic(type), content);
    }

    /** A box that begins with a version and flags. */
    static byte[] full(String type, int version, int flags, byte[]... content) {
        return join(new ByteWriter().magic(type).u8(version).u24be(flags), content);
    }

    /** 32-bit fields. */
    static byte[] ints(int... values) {
        ByteWriter writer = new ByteWriter();
        for (int value : values) {
            writer.i32be(value);
        }
        return writer.toBytes();
    }

    static byte[] fileType(String majorBrand, String compatibleBrands) {
        return box(
                "ftyp",
                new ByteWriter()
                        .magic(majorBrand)
                        .i32be(0)
                        .magic(compatibleBrands)
                        .toBytes());
    }

    /** Copies each part once, since a long recording's tables run to many megabytes. */
    private static byte[] join(ByteWriter header, byte[][] content) {
        int size = Integer.BYTES + header.size();
        for (byte[] part : content) {
            size += part.length;
        }
        byte[] start = new ByteWriter().i32be(size).bytes(header.toBytes()).toBytes();
        byte[] box = Arrays.copyOf(start, size);
        int at = start.length;
        for (byte[] part : content) {
            System.arraycopy(part, 0, box, at, part.length);
            at += part.length;
        }
        return box;
    }
}
