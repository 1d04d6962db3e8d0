package dev.anxstudio.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Collects bytes in memory: a header, a packet, or a small output. */
public final class ByteWriter implements ByteSink {
    private byte[] buffer = new byte[64];
    private int size;

    public int size() {
        return size;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int at = extend(count);
        System.arraycopy(bytes, offset, buffer, at, count);
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        source.requireRange(position, count);
        int length = (int) Math.min(count, Integer.MAX_VALUE);
        int at = extend(length);
        source.read(position, buffer, at, length);
    }

    public ByteWriter bytes(byte[] bytes) {
        write(bytes);
        return this;
    }

    /** Writes one byte for each character, as magic numbers are spelled. */
    public ByteWriter magic(String magic) {
        for (int i = 0; i < magic.length(); i++) {
            u8(magic.charAt(i));
        }
        return this;
    }

    /** Writes UTF-8, with no terminator. */
    public ByteWriter text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public ByteWriter zeros(int count) {
        extend(count);
        return this;
    }

    public ByteWriter u8(int value) {
        int at = extend(1);
        buffer[at] = (byte) value;
        return this;
    }

    public ByteWriter u16le(int value) {
        return u8(value).u8(value >> 8);
    }

    public ByteWriter u16be(int value) {
        return u8(value >> 8).u8(value);
    }

    public ByteWriter u24be(int value) {
        return u8(value >> 16).u16be(value);
    }

    public ByteWriter i32le(int value) {
        return u16le(value).u16le(value >> 16);
    }

    public ByteWriter i32be(int value) {
        return u16be(value >> 16).u16be(value);
    }

    public ByteWriter i64le(long value) {
        return i32le((int) value).i32le((int) (value >> 32));
    }

    public ByteWriter i64be(long value) {
        return i32be((int) (value >> 32)).i32be((int) value);
    }

    /** Makes room for {@code count} more bytes and returns where they begin. */
    private int extend(int count) {
        if (count > buffer.length - size) {
            if (count > (1 << 30) - size) {
                throw InputException.overLimit(Location.NONE, "more than 1 GB would have to be held in memory");
            }
            buffer = Arrays.copyOf(buffer, Math.max(size + count, size + size / 2));
        }
        size += count;
        return size - count;
    }
}
