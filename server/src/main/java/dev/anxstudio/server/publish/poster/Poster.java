package dev.anxstudio.server.publish.poster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** A JPEG or a PNG, known by its signature and never by what it was said to be. */
final class Poster {
    private static final byte[] PNG = HexFormat.of().parseHex("89504e470d0a1a0a");
    private static final byte[] JPEG = HexFormat.of().parseHex("ffd8ff");
    private static final byte[] DATA_URI = "data:".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] SLATE_AND_WHITE = HexFormat.of().parseHex("22303cffffff");
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int TRIANGLE_SIZE = 240;

    private final byte[] bytes;

    private Poster(byte[] bytes) {
        this.bytes = bytes;
    }

    /** From a file or its Base64 {@code data:} URI; null if it is neither kind of picture. */
    static @Nullable Poster of(byte[] content) {
        byte[] bytes = content;
        if (startsWith(content, DATA_URI)) {
            String uri = new String(content, StandardCharsets.US_ASCII);
            try {
                bytes = Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
            } catch (IllegalArgumentException e) {
                return null;
            }
        }
        return startsWith(bytes, PNG) || startsWith(bytes, JPEG) ? new Poster(bytes) : null;
    }

    /** A play symbol on a plain ground, as a PNG with a palette and one bit to a pixel. */
    static Poster plain() throws IOException {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        try (DeflaterOutputStream rows = new DeflaterOutputStream(pixels)) {
            int left = WIDTH / 2 - TRIANGLE_SIZE / 3;
            for (int y = 0; y < HEIGHT; y++) {
                // A row begins with its filter's number, here 0 for none.
                byte[] row = new byte[1 + WIDTH / 8];
                for (int x = left; x < left + TRIANGLE_SIZE - 2 * Math.abs(y - HEIGHT / 2); x++) {
                    row[1 + x / 8] |= (byte) (0x80 >> (x % 8));
                }
                rows.write(row);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(PNG);
        byte[] depthAndColourType = {1, 3};
        writeChunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(WIDTH)
                        .putInt(HEIGHT)
                        .put(depthAndColourType)
                        .array());
        writeChunk(png, "PLTE", SLATE_AND_WHITE);
        writeChunk(png, "IDAT", pixels.toByteArray());
        writeChunk(png, "IEND", new byte[0]);
        return new Poster(png.toByteArray());
    }

    byte[] bytes() {
        return bytes;
    }

    String contentType() {
        return startsWith(bytes, PNG) ? "image/png" : "image/jpeg";
    }

    private static void writeChunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
