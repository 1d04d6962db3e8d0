package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box, left in its source.
 *
 * @param body where its content begins
 * @param end where it ends (exclusive), never past its parent's end
 * @param cutShort whether it claims to go on past that
 */
record Box(ByteSource source, String type, long start, long body, long end, boolean cutShort) {
    private static final int HEADER_SIZE = 8;
    private static final int MAX_CHILDREN = 10_000;
    private static final int MAX_READ = 16 << 20;

    /** The box at {@code position} in a parent that ends at {@code limit}, or null if there is no header there. */
    static @Nullable Box at(ByteSource source, long position, long limit) {
        if (limit - position < HEADER_SIZE) {
            return null;
        }
        ByteReader header = new ByteReader(source.read(position, (int) Math.min(16, limit - position)), "a box");
        long size = header.u32be();
        String type = fourCc(header);
        if (size == 1 && header.remaining() == Long.BYTES) {
            size = header.i64be();
        } else if (size == 0) {
            size = limit - position;
        }
        if (size < header.position()) {
            return null;
        }
        boolean cutShort = size > limit - position;
        return new Box(
                source, type, position, position + header.position(), cutShort ? limit : position + size, cutShort);
    }

    /** Reads a four-character code. What cannot be printed becomes a question mark. */
    static String fourCc(ByteReader reader) {
        char[] code = new char[4];
        for (int i = 0; i < code.length; i++) {
            int c = reader.u8();
            code[i] = c >= ' ' && c <= '~' ? (char) c : '?';
        }
        return new String(code);
    }

    Location location() {
        return Location.atByte(start);
    }

    /** This box without the first {@code count} bytes of its content, so that the boxes after them are its children. */
    Box after(int count) {
        return new Box(source, type, start, Math.min(end, body + count), end, cutShort);
    }

    List<Box> children() {
        List<Box> children = new ArrayList<>();
        for (Box child = at(source, body, end); child != null; child = at(source, child.end, end)) {
            if (children.size() == MAX_CHILDREN) {
                throw InputException.overLimit(location(), "a box holds more than " + MAX_CHILDREN + " others");
            }
            children.add(child);
        }
        return children;
    }

    List<Box> children(String childType) {
        List<Box> matching = new ArrayList<>();
        for (Box child : children()) {
            if (child.type.equals(childType)) {
                matching.add(child);
            }
        }
        return matching;
    }

    /** The first descendant along a path of types, or null. */
    @Nullable
    Box find(String... path) {
        Box box = this;
        for (String step : path) {
            List<Box> matching = box.children(step);
            if (matching.isEmpty()) {
                return null;
            }
            box = matching.get(0);
        }
        return box;
    }

    Box require(String... path) {
        Box box = find(path);
        if (box == null) {
            throw malformed("has no " + path[path.length - 1] + " box");
        }
        return box;
    }

    byte[] bytes() {
        if (end - body > MAX_READ) {
            throw InputException.overLimit(location(), "the " + type + " box is larger than 16 MB");
        }
        return source.read(body, (int) (end - body));
    }

    ByteReader read() {
        return new ByteReader(bytes(), "the " + type + " box", location());
    }

    /** Reads no more than the first {@code count} bytes of the content. */
    ByteReader read(int count) {
        byte[] prefix = source.read(body, (int) Math.min(count, end - body));
        return new ByteReader(prefix, "the " + type + " box", location());
    }

    /** Reads a movie, track or media header from the field after its two dates, whose size depends on its version. */
    ByteReader readAfterDates() {
        return read().skip(isWide() ? 20 : 12);
    }

    /** Whether this full box is of version 1, whose times have 64 bits. */
    boolean isWide() {
        return read(1).u8() == 1;
    }

    InputException malformed(String problem) {
        return InputException.malformed(location(), "the " + type + " box " + problem);
    }
}
