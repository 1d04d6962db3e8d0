package dev.anxstudio.ogg.page;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.media.Payload;
import org.jspecify.annotations.Nullable;

/** Turns pages into bytes and back. It has a buffer of its own, so each reader or writer makes one. */
public final class PageCodec {
    private final OggChecksum checksum = OggChecksum.create();
    private byte[] buffer = new byte[OggPage.FIXED_HEADER_SIZE];

    /** Writes a page. One that is unchanged is copied from its source. */
    public void write(OggPage page, ByteSink sink) {
        Payload body = page.body();
        int headerSize = OggPage.FIXED_HEADER_SIZE + page.lacing().length;
        if (page.verbatim()) {
            sink.copy(body.source(), body.position() - headerSize, page.size());
            return;
        }
        reserve(page.size());
        for (int i = 0; i < OggPage.CAPTURE_PATTERN.length(); i++) {
            buffer[i] = (byte) OggPage.CAPTURE_PATTERN.charAt(i);
        }
        buffer[4] = 0;
        buffer[5] = (byte) page.flags();
        putInt(6, (int) page.granule());
        putInt(10, (int) (page.granule() >> 32));
        putInt(14, page.serial());
        putInt(18, page.sequence());
        putInt(OggPage.CHECKSUM_AT, 0);
        buffer[OggPage.FIXED_HEADER_SIZE - 1] = (byte) page.lacing().length;
        System.arraycopy(page.lacing(), 0, buffer, OggPage.FIXED_HEADER_SIZE, page.lacing().length);
        body.source().read(body.position(), buffer, headerSize, body.size());
        putInt(OggPage.CHECKSUM_AT, checksum.of(buffer, page.size()));
        sink.write(buffer, 0, page.size());
    }

    /**
     * Reads the header at {@code position}, without looking at the body.
     *
     * @param offset what to give as the page's place in its file
     * @return null unless a page seems to begin there and to end by {@code limit}
     */
    @Nullable
    OggPage read(ByteSource source, long position, long limit, long offset) {
        long available = limit - position;
        if (available < OggPage.FIXED_HEADER_SIZE) {
            return null;
        }
        source.read(position, buffer, 0, OggPage.FIXED_HEADER_SIZE);
        int segments = buffer[OggPage.FIXED_HEADER_SIZE - 1] & 0xFF;
        int headerSize = OggPage.FIXED_HEADER_SIZE + segments;
        if (!ByteReader.matches(buffer, 0, OggPage.CAPTURE_PATTERN) || buffer[4] != 0 || available < headerSize) {
            return null;
        }
        byte[] lacing = source.read(position + OggPage.FIXED_HEADER_SIZE, segments);
        int bodySize = OggPage.sum(lacing, 0, segments);
        if (available < headerSize + bodySize) {
            return null;
        }
        long granule = (long) getInt(10) << 32 | (getInt(6) & 0xFFFFFFFFL);
        Payload body = new Payload(source, position + headerSize, bodySize);
        return new OggPage(buffer[5] & 0xFF, granule, getInt(14), getInt(18), lacing, body, offset, true);
    }

    /** Whether a page that {@link #read} gave has the right checksum. */
    boolean isIntact(OggPage page) {
        Payload body = page.body();
        reserve(page.size());
        body.source().read(body.position() + body.size() - page.size(), buffer, 0, page.size());
        int stored = getInt(OggPage.CHECKSUM_AT);
        putInt(OggPage.CHECKSUM_AT, 0);
        return checksum.of(buffer, page.size()) == stored;
    }

    private void reserve(int size) {
        if (buffer.length < size) {
            buffer = new byte[Math.min(size * 2, OggPage.MAX_SIZE)];
        }
    }

    private int getInt(int at) {
        return (buffer[at] & 0xFF)
                | (buffer[at + 1] & 0xFF) << 8
                | (buffer[at + 2] & 0xFF) << 16
                | buffer[at + 3] << 24;
    }

    private void putInt(int at, int value) {
        for (int i = 0; i < 4; i++) {
            buffer[at + i] = (byte) (value >> (8 * i));
        }
    }
}
