package dev.anxstudio.io.zip;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Reads a ZIP archive by its central directory: stored and deflated members, with or without ZIP64. */
public final class ZipReader {
    private static final String WHAT = "the ZIP archive";
    private static final int END_BYTES = 22;
    private static final int LOCATOR_BYTES = 20;
    private static final int LOCAL_BYTES = 30;
    private static final int MAX_COMMENT_BYTES = 0xFFFF;
    private static final int MAX_DIRECTORY_BYTES = 16 << 20;
    private static final int DEFLATED = 8;

    /** Stands for a number that is in the ZIP64 field. */
    private static final long WIDE = 0xFFFFFFFFL;

    private final ByteSource source;
    private final Map<String, Member> members = new LinkedHashMap<>();

    /**
     * A file in the archive.
     *
     * @param size when unpacked
     * @param header where its local header begins
     */
    public record Member(String name, long size, long packedSize, long header, int method, int flags, int crc) {
        /** Whether its bytes lie in the archive as they are, from {@link ZipReader#dataOffset} on. */
        public boolean isStored() {
            return method == 0;
        }
    }

    /**
     * Reads the directory.
     *
     * @throws InputException if that is missing or damaged
     */
    public ZipReader(ByteSource source) {
        this.source = source;
        ByteReader directory = new ByteReader(directory(), WHAT);
        while (directory.remaining() > 0) {
            Member member = nextMember(directory);
            members.put(member.name, member);
        }
    }

    /** Whether a file begins as an archive with a member does. */
    public static boolean recognises(byte[] start) {
        return ByteReader.matches(start, 0, "PK\3\4");
    }

    public List<Member> members() {
        return new ArrayList<>(members.values());
    }

    public @Nullable Member member(String name) {
        return members.get(name);
    }

    /** Where a member's packed bytes begin. */
    public long dataOffset(Member member) {
        byte[] header = source.read(member.header, LOCAL_BYTES);
        if (!recognises(header)) {
            throw damaged(member);
        }
        ByteReader lengths = new ByteReader(header, WHAT).seek(LOCAL_BYTES - 4);
        long offset = member.header + LOCAL_BYTES + lengths.u16le() + lengths.u16le();
        source.requireRange(offset, member.packedSize);
        return offset;
    }

    /**
     * A member's content. No more is ever unpacked than the directory states.
     *
     * @throws InputException if that is more than {@code maxBytes}, or the member is damaged or encrypted
     */
    public byte[] read(Member member, int maxBytes) {
        if (Math.max(member.size, member.packedSize) > maxBytes) {
            throw InputException.overLimit(
                    Location.NONE, member.name + " can be at most " + (maxBytes >> 20) + " MiB when unpacked");
        }
        if ((member.flags & 1) != 0 || (!member.isStored() && member.method != DEFLATED)) {
            throw InputException.unsupported(
                    Location.NONE, member.name + " is encrypted, or packed by another method than Deflate");
        }
        byte[] packed = source.read(dataOffset(member), (int) member.packedSize);
        byte[] content = member.isStored() ? packed : inflate(member, packed);
        CRC32 crc = new CRC32();
        crc.update(content, 0, content.length);
        if ((int) crc.getValue() != member.crc) {
            throw damaged(member);
        }
        return content;
    }

    private static byte[] inflate(Member member, byte[] packed) {
        byte[] content = new byte[(int) member.size];
        Inflater inflater = new Inflater(true);
        try {
            // Without a zlib header, the inflater may ask for a byte beyond the data.
            inflater.setInput(Arrays.copyOf(packed, packed.length + 1));
            for (int done = 0; done < content.length; ) {
                int count = inflater.inflate(content, done, content.length - done);
                if (count <= 0) {
                    throw damaged(member);
                }
                done += count;
            }
            return content;
        } catch (DataFormatException e) {
            throw damaged(member);
        } finally {
            inflater.end();
        }
    }

    private byte[] directory() {
        int count = (int) Math.min(source.length(), LOCATOR_BYTES + END_BYTES + MAX_COMMENT_BYTES);
        byte[] tail = source.read(source.length() - count, count);
        int end = count - END_BYTES;
        while (end >= 0 && !ByteReader.matches(tail, end, "PK\5\6")) {
            end--;
        }
        if (end < 0) {
            throw InputException.malformed(Location.NONE, WHAT + " has no directory; the file may be cut short");
        }
        ByteReader in = new ByteReader(tail, WHAT).seek(end + 12);
        long size = in.u32le();
        long offset = in.u32le();
        if (end >= LOCATOR_BYTES && ByteReader.matches(tail, end - LOCATOR_BYTES, "PK\6\7")) {
            ByteReader wide = new ByteReader(source.read(in.seek(end - 12).i64le(), 56), WHAT).seek(40);
            size = wide.i64le();
            offset = wide.i64le();
        }
        source.requireRange(offset, size);
        if (size > MAX_DIRECTORY_BYTES) {
            throw InputException.overLimit(Location.NONE, "the directory of a ZIP archive can be at most 16 MiB");
        }
        return source.read(offset, (int) size);
    }

    private static Member nextMember(ByteReader in) {
        if (!ByteReader.matches(in.bytes(4), 0, "PK\1\2")) {
            throw InputException.malformed(Location.NONE, "the directory of " + WHAT + " is damaged");
        }
        int flags = in.skip(4).u16le();
        int method = in.u16le();
        int crc = in.skip(4).i32le();
        long packedSize = in.u32le();
        long size = in.u32le();
        int nameLength = in.u16le();
        int extraLength = in.u16le();
        int commentLength = in.u16le();
        long header = in.skip(8).u32le();
        String name = new String(in.bytes(nameLength), StandardCharsets.UTF_8);
        ByteReader extra = new ByteReader(in.bytes(extraLength), WHAT);
        in.skip(commentLength);
        while (extra.remaining() >= 4) {
            int id = extra.u16le();
            ByteReader field = new ByteReader(extra.bytes(extra.u16le()), WHAT);
            if (id == 1) {
                size = size == WIDE ? field.i64le() : size;
                packedSize = packedSize == WIDE ? field.i64le() : packedSize;
                header = header == WIDE ? field.i64le() : header;
            }
        }
        Member member = new Member(name, size, packedSize, header, method, flags, crc);
        if (size < 0 || packedSize < 0) {
            throw damaged(member);
        }
        return member;
    }

    private static InputException damaged(Member member) {
        return InputException.malformed(Location.NONE, member.name + " in " + WHAT + " is damaged");
    }
}
