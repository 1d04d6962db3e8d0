package dev.anxstudio.containers.flac;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.id3.Id3Tags;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.media.metadata.VorbisComments;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The metadata blocks that hold tags and chapters. */
final class FlacMetadata {
    private static final int HEADER_SIZE = 4;
    private static final int APPLICATION = 2;
    private static final int COMMENTS = 4;
    private static final int CUE_SHEET = 5;
    private static final int CUE_SHEET_FIELDS = 395;

    private FlacMetadata() {}

    static Map<String, String> tags(ByteSource source, Problems problems) {
        TagCollector tags = new TagCollector(problems);
        tags.attempt(() -> comments(source).tags(problems).forEach(tags::add));
        Id3Tags.read(source, problems).forEach(tags::addIfAbsent);
        if (block(source, APPLICATION) != null) {
            tags.leaveOut("APPLICATION");
        }
        return tags.finish();
    }

    /** Those of the comments, which have titles, or else the tracks of the cue sheet. */
    static List<Chapter> chapters(ByteSource source, int rate, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            chapters.addAll(comments(source).chapters(problems));
            Payload sheet = block(source, CUE_SHEET);
            if (chapters.isEmpty() && sheet != null) {
                readCueSheet(new ByteReader(sheet.bytes(), "the cue sheet").skip(CUE_SHEET_FIELDS), rate, chapters);
            }
        } catch (InputException e) {
            Chapters.damaged(e, problems);
        }
        return Chapters.inOrder(chapters);
    }

    /** A track starts at its index point 1, after any pause. The last track only marks the end. */
    private static void readCueSheet(ByteReader sheet, int rate, List<Chapter> chapters) {
        for (int left = sheet.u8(); left > 1; left--) {
            long start = sheet.i64be();
            int number = sheet.u8();
            long pause = 0;
            for (int points = sheet.skip(26).u8(); points > 0; points--) {
                long offset = sheet.i64be();
                pause = sheet.u8() == 1 ? offset : pause;
                sheet.skip(3);
            }
            if ((start | pause) >> 36 != 0) {
                throw sheet.malformed("holds an impossible time");
            }
            Chapters.add(chapters, Rational.of(start + pause, rate), null, "Track " + number);
        }
    }

    private static VorbisComments comments(ByteSource source) {
        Payload block = block(source, COMMENTS);
        return new VorbisComments(block == null ? VorbisComments.empty() : block.bytes(), 0);
    }

    private static @Nullable Payload block(ByteSource source, int wanted) {
        long position = Id3.skip(source, 0) + Flac.MAGIC.length();
        for (int type = 0; (type & Flac.LAST_BLOCK) == 0; ) {
            ByteReader header = new ByteReader(source.read(position, HEADER_SIZE), "a metadata block");
            type = header.u8();
            Payload block = new Payload(source, position + HEADER_SIZE, header.u24be());
            if ((type & ~Flac.LAST_BLOCK) == wanted) {
                return block;
            }
            position = block.position() + block.size();
        }
        return null;
    }

    /** All blocks of a new file. */
    static byte[] write(byte[] streamInfo, Map<String, String> tags, List<Chapter> chapters, Problems problems) {
        if (tags.isEmpty() && chapters.isEmpty()) {
            return Flac.onlyBlock(streamInfo);
        }
        byte[] comments = new VorbisComments(VorbisComments.empty(), 0).with(tags, chapters, problems);
        ByteWriter blocks = new ByteWriter().u8(0).u24be(streamInfo.length).bytes(streamInfo);
        return blocks.u8(Flac.LAST_BLOCK | COMMENTS)
                .u24be(comments.length)
                .bytes(comments)
                .toBytes();
    }
}
