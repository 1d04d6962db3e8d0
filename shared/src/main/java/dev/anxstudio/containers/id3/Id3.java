package dev.anxstudio.containers.id3;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Payload;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The ID3v2 tags at the start of a file (versions 2.2 to 2.4, and the chapter addendum). */
public final class Id3 {
    private static final int HEADER_SIZE = 10;
    private static final int UNSYNCHRONISED = 0x80;
    private static final int EXTENDED_HEADER = 0x40;
    private static final int FOOTER = 0x10;
    private static final int FRAME_UNSYNCHRONISED = 0x02;
    private static final int FRAME_HAS_LENGTH = 0x01;
    private static final int MAX_READ = 32 << 20;
    private static final int MAX_LISTED = 255;
    private static final int UTF_8 = 3;

    private Id3() {}

    /** Where the tags that begin at {@code position} end; {@code position} itself if none does. */
    public static long skip(ByteSource source, long position) {
        long at = position;
        byte[] header = source.readUpTo(at, HEADER_SIZE);
        while (header.length == HEADER_SIZE
                && ByteReader.matches(header, 0, "ID3")
                && header[3] >= 2
                && header[3] <= 4) {
            int size = unpack(new ByteReader(header, "the ID3 tag").skip(6).i32be());
            at += HEADER_SIZE + size + ((header[5] & FOOTER) != 0 ? HEADER_SIZE : 0);
            header = source.readUpTo(at, HEADER_SIZE);
        }
        return Math.min(at, source.length());
    }

    /** The chapters in the first tag, if there is one. It also warns of a cover picture. */
    public static List<Chapter> read(ByteSource source, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            forEachFrame(source, 0, (id, frame) -> {
                if (id.equals("APIC") || id.equals("PIC")) {
                    Omissions.leaveOut(Location.atByte(0), "the cover picture", problems);
                } else if (id.equals("CHAP")) {
                    readChapter(frame, source.read(3, 1)[0], chapters);
                }
            });
        } catch (InputException e) {
            Chapters.damaged(e.at(Location.atByte(0)), problems);
        }
        return Chapters.inOrder(chapters);
    }

    /** Whether the tag at {@code position} has more than an encoder's name, or the private time of an HLS segment. */
    public static boolean describesRecording(ByteSource source, long position) {
        boolean[] found = {false};
        try {
            forEachFrame(source, position, (id, frame) -> found[0] |= !id.startsWith("TSS") && !id.equals("PRIV"));
        } catch (InputException damaged) {
            return true;
        }
        return found[0];
    }

    /** The frames of the tag at {@code position}, if there is one. */
    static void forEachFrame(ByteSource source, long position, BiConsumer<String, Payload> consumer) {
        long length = skip(source, position) - position;
        if (length == 0) {
            return;
        }
        ByteReader header = new ByteReader(source.read(position, HEADER_SIZE), "the ID3 tag").skip(3);
        int version = header.u8();
        int flags = header.skip(1).u8();
        Payload body = new Payload(
                source, position + HEADER_SIZE, (int) Math.min(length - HEADER_SIZE, unpack(header.i32be())));
        if ((flags & UNSYNCHRONISED) != 0 && version < 4) {
            body = resynchronise(body);
        }
        if ((flags & EXTENDED_HEADER) != 0) {
            int size = new ByteReader(body.prefix(4), "the ID3 tag").i32be();
            body = from(body, version == 4 ? unpack(size) : size + 4);
        }
        forEachFrame(body, version, consumer);
    }

    /** A version 2.4 tag that holds these tags and chapters; nothing if there are none. */
    public static byte[] write(Map<String, String> tags, List<Chapter> chapters, Rational duration) {
        int listed = Math.min(chapters.size(), MAX_LISTED);
        // The table of contents is the top one, and is in order.
        ByteWriter contents = new ByteWriter().magic("toc\0").u8(3).u8(listed);
        ByteWriter frames = new ByteWriter();
        for (int i = 0; i < chapters.size(); i++) {
            String id = "ch" + i + "\0";
            contents.magic(i < listed ? id : "");
            ByteWriter chapter = new ByteWriter().magic(id).i32be((int)
                    chapters.get(i).start().toTicks(1000));
            chapter.i32be((int) Chapters.end(chapters, i, duration).toTicks(1000))
                    .i64be(-1);
            chapter.bytes(frame(
                    "TIT2", new ByteWriter().u8(UTF_8).text(chapters.get(i).title())));
            frames.bytes(frame("CHAP", chapter));
        }
        byte[] body = new ByteWriter()
                .bytes(Id3Tags.frames(tags))
                .bytes(chapters.isEmpty() ? new byte[0] : frame("CTOC", contents))
                .bytes(frames.toBytes())
                .toBytes();
        return body.length == 0
                ? new byte[0]
                : new ByteWriter()
                        .magic("ID3\4\0\0")
                        .i32be(pack(body.length))
                        .bytes(body)
                        .toBytes();
    }

    static byte[] frame(String id, ByteWriter content) {
        return new ByteWriter()
                .magic(id)
                .i32be(pack(content.size()))
                .zeros(2)
                .bytes(content.toBytes())
                .toBytes();
    }

    /** Frames end at the padding, or at one that does not fit. */
    private static void forEachFrame(Payload frames, int version, BiConsumer<String, Payload> consumer) {
        int headerSize = version == 2 ? 6 : HEADER_SIZE;
        Payload rest = frames;
        while (rest.size() >= headerSize) {
            ByteReader header = new ByteReader(rest.prefix(headerSize), "an ID3 frame");
            String id = header.text(version == 2 ? 3 : 4);
            int size = version == 2 ? header.u24be() : header.i32be();
            size = version == 4 ? unpack(size) : size;
            if (id.isEmpty() || size < 0 || size > rest.size() - headerSize) {
                return;
            }
            int flags = version == 4 ? header.u16be() : 0;
            Payload frame = new Payload(rest.source(), rest.position() + headerSize, size);
            frame = (flags & FRAME_HAS_LENGTH) != 0 ? from(frame, 4) : frame;
            consumer.accept(id, (flags & FRAME_UNSYNCHRONISED) != 0 ? resynchronise(frame) : frame);
            rest = from(rest, headerSize + size);
        }
    }

    private static void readChapter(Payload frame, int version, List<Chapter> chapters) {
        ByteReader fields = new ByteReader(frame.prefix(1024), "an ID3 chapter");
        int idCharacter = fields.u8();
        while (idCharacter != 0) {
            idCharacter = fields.u8();
        }
        Rational start = Rational.of(fields.u32be(), 1000);
        Rational end = Rational.of(fields.i32be(), 1000);
        String[] title = {""};
        forEachFrame(from(frame, fields.skip(8).position()), version, (id, content) -> {
            if (id.equals("TIT2") && content.size() > 0) {
                title[0] = text(content.prefix(4096));
            }
        });
        Chapters.add(chapters, start, end, title[0]);
    }

    /** The first byte names the encoding: Latin-1, UTF-16 with a mark, UTF-16BE or UTF-8. */
    static String text(byte[] content) {
        ByteWriter marked = new ByteWriter().magic(content[0] == 0 || content[0] == 2 ? "\376\377" : "");
        for (int i = 1; i < content.length; i++) {
            marked.zeros(content[0] == 0 ? 1 : 0).u8(content[i]);
        }
        return Chapters.title(marked.toBytes());
    }

    /** Drops the zero that was put after each 0xFF so that no player would take the tag for sound. */
    private static Payload resynchronise(Payload stored) {
        byte[] bytes = stored.prefix(MAX_READ);
        int size = 0;
        byte previous = 0;
        for (byte next : bytes) {
            if (next != 0 || previous != -1) {
                bytes[size++] = next;
            }
            previous = next;
        }
        return new Payload(ByteSource.of(bytes), 0, size);
    }

    private static Payload from(Payload payload, int offset) {
        int skipped = Math.max(0, Math.min(offset, payload.size()));
        return new Payload(payload.source(), payload.position() + skipped, payload.size() - skipped);
    }

    /** Sizes have seven bits in each byte. */
    private static int unpack(int packed) {
        return (packed >> 3 & 0x7F << 21) | (packed >> 2 & 0x7F << 14) | (packed >> 1 & 0x7F << 7) | (packed & 0x7F);
    }

    private static int pack(int size) {
        return (size << 3 & 0x7F << 24) | (size << 2 & 0x7F << 16) | (size << 1 & 0x7F << 8) | (size & 0x7F);
    }
}
