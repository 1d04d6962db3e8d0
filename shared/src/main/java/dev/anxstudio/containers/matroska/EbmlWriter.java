package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteWriter;
import java.nio.charset.StandardCharsets;

/** Makes EBML elements in memory, one after another. */
final class EbmlWriter {
    private final ByteWriter out = new ByteWriter();

    int size() {
        return out.size();
    }

    byte[] toBytes() {
        return out.toBytes();
    }

    /** Only an element's identifier and size, for content that is written elsewhere. */
    EbmlWriter header(int id, long size) {
        bigEndian(id, 4 - Integer.numberOfLeadingZeros(id) / 8);
        int length = 1;
        // All ones would mean an unknown size.
        while (size >= (1L << (7 * length)) - 1) {
            length++;
        }
        bigEndian(size | 1L << (7 * length), length);
        return this;
    }

    /** Only the identifier, and a size that says the element goes on as long as its children do. */
    EbmlWriter openEnded(int id) {
        out.i32be(id).u8(0xFF);
        return this;
    }

    EbmlWriter raw(byte[] bytes) {
        out.bytes(bytes);
        return this;
    }

    EbmlWriter binary(int id, byte[] content) {
        return header(id, content.length).raw(content);
    }

    EbmlWriter master(int id, EbmlWriter children) {
        return binary(id, children.toBytes());
    }

    EbmlWriter text(int id, String text) {
        return binary(id, text.getBytes(StandardCharsets.UTF_8));
    }

    EbmlWriter unsigned(int id, long value) {
        int length = Math.max(1, 8 - Long.numberOfLeadingZeros(value) / 8);
        header(id, length).bigEndian(value, length);
        return this;
    }

    /** An integer in all eight bytes: signed, or one whose value must not change the layout. */
    EbmlWriter wide(int id, long value) {
        header(id, Long.BYTES).bigEndian(value, Long.BYTES);
        return this;
    }

    EbmlWriter real(int id, double value) {
        return wide(id, Double.doubleToLongBits(value));
    }

    private void bigEndian(long value, int length) {
        for (int shift = 8 * (length - 1); shift >= 0; shift -= 8) {
            out.u8((int) (value >> shift));
        }
    }
}
