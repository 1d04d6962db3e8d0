package dev.anxstudio.containers.wav;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Payload;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** A chunk of a WAV file, left in its source. */
record RiffChunk(String id, Payload content, boolean bigEndian) {
    private static final int HEADER_SIZE = 8;
    private static final int MAX_COUNT = 50_000;
    private static final int MAX_READ = 16 << 20;

    /** A file's chunks but the samples. None can follow samples whose size was never filled in. */
    static List<RiffChunk> allOf(ByteSource source) {
        return between(source, 12, source.length(), ByteReader.matches(source.readUpTo(0, 4), 0, "RIFX"));
    }

    /** The chunks in a {@code LIST} of this type; none if this is any other chunk. */
    List<RiffChunk> listed(String type) {
        return isList(type)
                ? between(content.source(), content.position() + 4, content.position() + content.size(), bigEndian)
                : List.of();
    }

    boolean isList(String type) {
        return id.equals("LIST") && ByteReader.matches(content.prefix(4), 0, type);
    }

    private static List<RiffChunk> between(ByteSource source, long from, long end, boolean bigEndian) {
        List<RiffChunk> chunks = new ArrayList<>();
        long wideSize = 0;
        long position = from;
        while (position <= end - HEADER_SIZE && chunks.size() < MAX_COUNT) {
            ByteReader header = new ByteReader(source.readUpTo(position, HEADER_SIZE + 16), "a WAV chunk");
            String id = header.text(4);
            long size = bigEndian ? header.u32be() : header.u32le();
            boolean samples = id.equals("data");
            size = samples && wideSize > 0 ? wideSize : size;
            position += HEADER_SIZE;
            if (id.length() < 4 || size > end - position || (samples && size == 0)) {
                break;
            }
            if (id.equals("ds64") && header.remaining() == 16) {
                wideSize = header.skip(Long.BYTES).i64le();
            } else if (!samples) {
                chunks.add(new RiffChunk(id, new Payload(source, position, (int) Math.min(size, MAX_READ)), bigEndian));
            }
            position += size;
            // Some writers leave out the byte that pads a chunk to an even length.
            position += (size & 1) == 1 && position < end && !Ascii.isLetter(source.read(position, 1)[0]) ? 1 : 0;
        }
        return chunks;
    }

    ByteReader read() {
        return new ByteReader(content.bytes(), "the " + id.trim() + " chunk", Location.atByte(content.position()));
    }

    /** The next 32 bits, in this file's byte order. */
    long number(ByteReader reader) {
        return bigEndian ? reader.u32be() : reader.u32le();
    }

    /** A whole chunk; nothing if it has no content. */
    static byte[] write(String id, byte[] content) {
        ByteWriter chunk = new ByteWriter().magic(id).i32le(content.length).bytes(content);
        return content.length == 0 ? content : chunk.zeros(content.length & 1).toBytes();
    }

    static byte[] writeList(String type, ByteWriter chunks) {
        return chunks.size() == 0
                ? new byte[0]
                : write(
                        "LIST",
                        new ByteWriter().magic(type).bytes(chunks.toBytes()).toBytes());
    }
}
