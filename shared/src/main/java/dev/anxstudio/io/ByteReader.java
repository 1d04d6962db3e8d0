package dev.anxstudio.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A cursor over a header or packet in memory. Reading past its end is an {@link InputException} that names it. */
public final class ByteReader {
    private final byte[] bytes;
    private final String what;
    private final Location location;
    private int position;

    /** Starts at the first byte; {@code what} and {@code location} say in errors what and where the bytes are. */
    public ByteReader(byte[] bytes, String what, Location location) {
        this.bytes = bytes;
        this.what = what;
        this.location = location;
    }

    public ByteReader(byte[] bytes, String what) {
        this(bytes, what, Location.NONE);
    }

    /** Whether {@code bytes} hold {@code magic}, one byte a character, at {@code offset}. */
    public static boolean matches(byte[] bytes, int offset, String magic) {
        if (offset < 0 || bytes.length - offset < magic.length()) {
            return false;
        }
        for (int i = 0; i < magic.length(); i++) {
            if (bytes[offset + i] != (byte) magic.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public int position() {
        return position;
    }

    public int remaining() {
        return bytes.length - position;
    }

    public ByteReader seek(int to) {
        position = 0;
        return skip(to);
    }

    public ByteReader skip(int count) {
        take(count);
        return this;
    }

    public int u8() {
        return bytes[take(1)] & 0xFF;
    }

    public int u16le() {
        return u8() | u8() << 8;
    }

    public int u16be() {
        return u8() << 8 | u8();
    }

    public int u24be() {
        return u16be() << 8 | u8();
    }

    public int i32le() {
        return u16le() | u16le() << 16;
    }

    public int i32be() {
        return u16be() << 16 | u16be();
    }

    public long u32le() {
        return i32le() & 0xFFFFFFFFL;
    }

    public long u32be() {
        return i32be() & 0xFFFFFFFFL;
    }

    public long i64le() {
        return u32le() | u32le() << 32;
    }

    public long i64be() {
        return u32be() << 32 | u32be();
    }

    public byte[] bytes(int count) {
        int from = take(count);
        return Arrays.copyOfRange(bytes, from, from + count);
    }

    /** Reads {@code count} bytes as UTF-8, up to the first NUL among them. */
    public String text(int count) {
        int from = take(count);
        int length = 0;
        while (length < count && bytes[from + length] != 0) {
            length++;
        }
        return new String(bytes, from, length, StandardCharsets.UTF_8);
    }

    /** An error about these bytes; {@code problem} completes a sentence that begins with their name. */
    public InputException malformed(String problem) {
        return InputException.malformed(location, what + " " + problem);
    }

    private int take(int count) {
        if (count < 0 || count > remaining()) {
            throw malformed("is too short");
        }
        position += count;
        return position - count;
    }
}
