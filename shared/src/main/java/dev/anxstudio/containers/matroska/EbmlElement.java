package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An EBML element, left in its source.
 *
 * @param body where its content begins
 * @param end where it claims to end (exclusive), which may be past the end of the file; {@link #OPEN} if it does not say
 */
record EbmlElement(ByteSource source, int id, long start, long body, long end) {
    static final long OPEN = Long.MAX_VALUE;

    private static final int MAX_HEADER_SIZE = 12;
    private static final int MAX_CHILDREN = 20_000;
    private static final int MAX_READ = 16 << 20;

    /** The element at {@code position}, or null if there is no whole header there. */
    static @Nullable EbmlElement at(ByteSource source, long position) {
        byte[] header = source.readUpTo(position, MAX_HEADER_SIZE);
        int idLength = header.length == 0 ? 0 : lengthOf(header[0]);
        if (idLength == 0 || idLength > 4 || idLength >= header.length) {
            return null;
        }
        int sizeLength = lengthOf(header[idLength]);
        if (sizeLength > 8 || idLength + sizeLength > header.length) {
            return null;
        }
        int id = 0;
        for (int i = 0; i < idLength; i++) {
            id = id << 8 | (header[i] & 0xFF);
        }
        int mask = 0xFF >> sizeLength;
        long size = header[idLength] & mask;
        boolean allOnes = size == mask;
        for (int i = idLength + 1; i < idLength + sizeLength; i++) {
            size = size << 8 | (header[i] & 0xFF);
            allOnes &= header[i] == -1;
        }
        long body = position + idLength + sizeLength;
        return new EbmlElement(source, id, position, body, allOnes ? OPEN : body + size);
    }

    /** The length of a variable-size integer that begins with this byte; 9 if none can. */
    static int lengthOf(int firstByte) {
        return Integer.numberOfLeadingZeros(firstByte & 0xFF) - 23;
    }

    Location location() {
        return Location.atByte(start);
    }

    /** The children, as far as they are whole. */
    List<EbmlElement> children() {
        List<EbmlElement> children = new ArrayList<>();
        long limit = Math.min(end, source.length());
        EbmlElement child = body < limit ? at(source, body) : null;
        while (child != null && child.end <= limit) {
            if (children.size() == MAX_CHILDREN) {
                throw InputException.overLimit(location(), "an element holds more than " + MAX_CHILDREN + " others");
            }
            children.add(child);
            child = child.end < limit ? at(source, child.end) : null;
        }
        return children;
    }

    List<EbmlElement> children(int childId) {
        List<EbmlElement> matching = children();
        matching.removeIf(child -> child.id != childId);
        return matching;
    }

    /** The first descendant along a path of identifiers, or null. */
    @Nullable
    EbmlElement find(int... path) {
        EbmlElement element = this;
        for (int step : path) {
            List<EbmlElement> matching = element.children(step);
            if (matching.isEmpty()) {
                return null;
            }
            element = matching.get(0);
        }
        return element;
    }

    byte[] bytes() {
        if (end - body > MAX_READ) {
            throw InputException.overLimit(location(), "a header's element is larger than 16 MB");
        }
        return source.read(body, (int) (end - body));
    }

    /** The content as a number. One that does not fit 63 bits is refused. */
    long unsigned() {
        long value = bigEndian(false);
        if (value < 0) {
            throw InputException.overLimit(location(), "a number is too large");
        }
        return value;
    }

    long signed() {
        return bigEndian(true);
    }

    long unsigned(int childId, long absent) {
        EbmlElement child = find(childId);
        return child == null ? absent : child.unsigned();
    }

    /** A child's number, where only a small one makes sense. */
    int count(int childId, int absent) {
        return (int) Math.min(Integer.MAX_VALUE, unsigned(childId, absent));
    }

    double real(int childId, double absent) {
        EbmlElement child = find(childId);
        if (child == null) {
            return absent;
        }
        long bits = child.signed();
        return child.end - child.body == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    byte[] bytes(int childId) {
        EbmlElement child = find(childId);
        return child == null ? new byte[0] : child.bytes();
    }

    String text(int childId) {
        byte[] bytes = bytes(childId);
        return new ByteReader(bytes, "a text").text(bytes.length);
    }

    private long bigEndian(boolean signed) {
        if (end - body > Long.BYTES) {
            throw InputException.malformed(location(), "a number has more than 8 bytes");
        }
        byte[] bytes = bytes();
        long value = signed && bytes.length > 0 && bytes[0] < 0 ? -1 : 0;
        for (byte next : bytes) {
            value = value << 8 | (next & 0xFF);
        }
        return value;
    }
}
