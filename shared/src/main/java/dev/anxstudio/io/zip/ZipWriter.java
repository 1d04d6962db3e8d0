package dev.anxstudio.io.zip;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * Writes a ZIP archive in one pass, without compression, and as ZIP64 where sizes or the count of entries need it.
 * Every entry has the same date, so the same input gives the same bytes.
 */
public final class ZipWriter {
    private static final long NARROW_LIMIT = 0xFFFF_FFFFL;
    private static final int COUNT_LIMIT = 0xFFFF;
    private static final int VERSION = 20;
    private static final int VERSION_64 = 45;
    private static final int UTF_8_NAME = 0x800;
    private static final int FIRST_OF_JANUARY_1980 = 0x21;

    /** Info-ZIP's unzip takes the names of an archive from MS-DOS for a code page, whatever the flag says. */
    private static final int MADE_ON_UNIX = 3 << 8;

    /** A regular file of mode 644. */
    private static final int FILE_ATTRIBUTES = 0x81A4 << 16;

    private final ByteSink sink;
    private final EntryNames names = new EntryNames();
    private final ByteWriter directory = new ByteWriter();
    private long position;
    private int count;

    public ZipWriter(ByteSink sink) {
        this.sink = sink;
    }

    /** As the other {@code add}, for content in memory. */
    public String add(String path, byte[] content) {
        return add(path, out -> out.write(content));
    }

    /**
     * Adds a file.
     *
     * @param path with {@code /} between folders
     * @param content is called twice and must write the same each time, since the checksum comes before the data
     * @return the path as stored: made safe to unpack on any system, and numbered if it was taken
     */
    public String add(String path, Consumer<ByteSink> content) {
        Measure measure = new Measure();
        content.accept(measure);
        return add(path, measure.size, (int) measure.checksum.getValue(), content);
    }

    /** Adds a file whose length and CRC-32 are known, so {@code content} is called once. */
    public String add(String path, long length, int checksum, Consumer<ByteSink> content) {
        String stored = names.claim(path);
        byte[] name = stored.getBytes(StandardCharsets.UTF_8);
        boolean wide = length >= NARROW_LIMIT || position >= NARROW_LIMIT;
        int size = wide ? -1 : (int) length;
        ByteWriter fields = new ByteWriter().u16le(wide ? VERSION_64 : VERSION).u16le(UTF_8_NAME);
        fields.zeros(4).u16le(FIRST_OF_JANUARY_1980).i32le(checksum);
        fields.i32le(size).i32le(size).u16le(name.length);

        ByteWriter header = new ByteWriter().magic("PK\3\4").bytes(fields.toBytes());
        header.u16le(wide ? 20 : 0).bytes(name);
        directory.magic("PK\1\2").u16le(MADE_ON_UNIX | VERSION_64).bytes(fields.toBytes());
        directory.u16le(wide ? 28 : 0).zeros(6).i32le(FILE_ATTRIBUTES);
        directory.i32le(wide ? -1 : (int) position).bytes(name);
        if (wide) {
            header.u16le(1).u16le(16).i64le(length).i64le(length);
            directory.u16le(1).u16le(24).i64le(length).i64le(length).i64le(position);
        }
        sink.write(header.toBytes());
        content.accept(sink);
        position += header.size() + length;
        count++;
        return stored;
    }

    /** Writes the directory, which ends the archive. */
    public void finish() {
        ByteWriter end = new ByteWriter();
        if (count >= COUNT_LIMIT || position >= NARROW_LIMIT) {
            end.magic("PK\6\6").i64le(44).u16le(VERSION_64).u16le(VERSION_64).zeros(8);
            end.i64le(count).i64le(count).i64le(directory.size()).i64le(position);
            end.magic("PK\6\7").i32le(0).i64le(position + directory.size()).i32le(1);
        }
        int listed = Math.min(count, COUNT_LIMIT);
        end.magic("PK\5\6").zeros(4).u16le(listed).u16le(listed).i32le(directory.size());
        end.i32le((int) Math.min(position, NARROW_LIMIT)).u16le(0);
        sink.write(directory.toBytes());
        sink.write(end.toBytes());
    }

    private static final class Measure implements ByteSink {
        final CRC32 checksum = new CRC32();
        long size;

        @Override
        public void write(byte[] bytes, int offset, int count) {
            checksum.update(bytes, offset, count);
            size += count;
        }
    }
}
