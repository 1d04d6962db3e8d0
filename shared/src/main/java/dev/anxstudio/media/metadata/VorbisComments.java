package dev.anxstudio.media.metadata;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block of Vorbis comments, as Ogg's codecs and FLAC have it, with the chapter extension. */
public final class VorbisComments {
    /** A chapter's number has three digits. */
    private static final int MAX_CHAPTERS = 999;

    private static final String CHAPTER = "CHAPTER";
    private static final String CUE_SHEET = "CUESHEET";

    private final byte[] vendor;
    private final List<Comment> comments = new ArrayList<>();
    private final byte[] tail;

    /** The name is in upper case. */
    private static final class Comment {
        final byte[] bytes;
        final String name;

        Comment(byte[] bytes) {
            this.bytes = bytes;
            int equals = 0;
            while (equals < bytes.length && bytes[equals] != '=') {
                equals++;
            }
            name = TagCollector.upper(new String(bytes, 0, equals, StandardCharsets.UTF_8));
        }

        String value() {
            String text = TagCollector.decode(bytes);
            return text.indexOf('=') < 0 ? "" : text.substring(text.indexOf('=') + 1);
        }

        /** The digits of a chapter's comment; else empty. */
        String chapterNumber() {
            return name.startsWith(CHAPTER)
                    ? name.substring(CHAPTER.length(), Ascii.digitsEnd(name, CHAPTER.length()))
                    : "";
        }

        boolean isChapters() {
            return !chapterNumber().isEmpty() || name.equals(CUE_SHEET);
        }

        boolean isPicture() {
            return name.equals("METADATA_BLOCK_PICTURE") || name.startsWith("COVERART");
        }
    }

    /** Reads the block that begins at {@code offset} and runs to the end of the bytes. */
    public VorbisComments(byte[] bytes, int offset) {
        ByteReader reader = new ByteReader(bytes, "the block of comments").skip(offset);
        vendor = reader.bytes(reader.i32le());
        int count = reader.i32le();
        if (count < 0 || count > 100_000) {
            throw reader.malformed("has more than 100000 of them");
        }
        for (int i = 0; i < count; i++) {
            comments.add(new Comment(reader.bytes(reader.i32le())));
        }
        tail = reader.bytes(reader.remaining());
    }

    /** A block with a vendor and no comments. */
    public static byte[] empty() {
        String name = "Annodex Studio";
        return new ByteWriter().i32le(name.length()).magic(name).i32le(0).toBytes();
    }

    /** ffmpeg and others keep a comment under {@code DESCRIPTION}. */
    public Map<String, String> tags(Problems problems) {
        TagCollector tags = new TagCollector(problems);
        boolean commented = false;
        for (Comment comment : comments) {
            commented |= comment.name.equals("COMMENT");
        }
        for (Comment comment : comments) {
            String number = comment.chapterNumber();
            if (comment.isPicture()) {
                Omissions.leaveOut(Location.NONE, "the cover picture", problems);
            } else if (!comment.isChapters()) {
                tags.add(!commented && comment.name.equals("DESCRIPTION") ? "COMMENT" : comment.name, comment.value());
            } else if (!number.isEmpty() && !comment.name.endsWith(number) && !comment.name.endsWith("NAME")) {
                tags.leaveOut(comment.name);
            }
        }
        return tags.finish();
    }

    /** Those of the chapter comments, or else the tracks of a cue sheet that is kept as a comment. */
    public List<Chapter> chapters(Problems problems) {
        Map<String, Comment> byName = new HashMap<>();
        for (Comment comment : comments) {
            byName.put(comment.name, comment);
        }
        List<Chapter> chapters = new ArrayList<>();
        for (Comment comment : comments) {
            if (!comment.chapterNumber().isEmpty() && comment.name.equals(CHAPTER + comment.chapterNumber())) {
                Rational start = clockTime(comment.value(), 60);
                Comment title = byName.get(comment.name + "NAME");
                if (start == null) {
                    problems.violation(Location.NONE, comment.name + " has no valid time, and is left out");
                } else {
                    Chapters.add(chapters, start, null, title == null ? "" : title.value());
                }
            }
        }
        Comment sheet = byName.get(CUE_SHEET);
        return Chapters.inOrder(chapters.isEmpty() && sheet != null ? cueSheet(sheet.value()) : chapters);
    }

    /** Its times are in minutes, seconds and frames, of which there are 75 a second. */
    private static List<Chapter> cueSheet(String text) {
        List<Chapter> chapters = new ArrayList<>();
        String title = "";
        for (String line : Strings.split(text, '\n')) {
            String command = Strings.oneLine(line);
            Rational frames = command.startsWith("INDEX 01 ") ? clockTime(command.substring(9), 75) : null;
            if (command.startsWith("TRACK ")) {
                title = "Track " + Strings.words(command).get(1);
            } else if (command.startsWith("TITLE ")) {
                title = command.substring(6).replace("\"", "");
            } else if (frames != null) {
                Chapters.add(chapters, frames.dividedBy(Rational.of(75)), null, title);
            }
        }
        return chapters;
    }

    /** Up to three fields, in units of the last; null if they are no time. */
    private static @Nullable Rational clockTime(String text, int lastBase) {
        List<String> fields = Strings.split(Strings.trim(text).replace(',', '.'), ':');
        try {
            Rational time = Rational.ZERO;
            for (int i = 0; i < fields.size(); i++) {
                time = time.times(i == fields.size() - 1 ? lastBase : 60).plus(Rational.parse(fields.get(i)));
            }
            return fields.size() <= 3 && time.signum() >= 0 && text.length() <= 24 ? time : null;
        } catch (InputException e) {
            return null;
        }
    }

    /** This block with just these tags and chapters. Pictures stay, and so does the spelling of unchanged tags. */
    public byte[] with(Map<String, String> tags, List<Chapter> chapters, Problems problems) {
        boolean sameTags = tags.equals(tags(new Problems()));
        List<byte[]> kept = new ArrayList<>();
        for (Comment comment : comments) {
            if (!comment.isChapters() && (sameTags || comment.isPicture())) {
                kept.add(comment.bytes);
            }
        }
        for (Map.Entry<String, String> tag : sameTags ? Map.<String, String>of().entrySet() : tags.entrySet()) {
            String name = StandardTag.nameOf(StandardTag.Naming.VORBIS, tag.getKey());
            kept.add(comment(name.isEmpty() ? tag.getKey() : TagCollector.upper(name), tag.getValue()));
        }
        if (chapters.size() > MAX_CHAPTERS) {
            problems.warn(Location.NONE, "Ogg and FLAC list no more than 999 chapters; the rest are left out");
        }
        ChapterEnds.warnIfLost(chapters, "Ogg and FLAC", problems);
        for (int i = 0; i < Math.min(chapters.size(), MAX_CHAPTERS); i++) {
            String name = CHAPTER + padded(i + 1, 3);
            long time = chapters.get(i).start().toTicks(1000);
            String clock = padded(time / 3_600_000, 2) + ":" + padded(time / 60_000 % 60, 2) + ":";
            kept.add(comment(name, clock + padded(time / 1000 % 60, 2) + "." + padded(time % 1000, 3)));
            kept.add(comment(name + "NAME", chapters.get(i).title()));
        }
        ByteWriter block = new ByteWriter().i32le(vendor.length).bytes(vendor).i32le(kept.size());
        for (byte[] comment : kept) {
            block.i32le(comment.length).bytes(comment);
        }
        return block.bytes(tail).toBytes();
    }

    private static byte[] comment(String name, String value) {
        return (name + "=" + value).getBytes(StandardCharsets.UTF_8);
    }

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "000".substring(0, Math.max(0, digits - text.length())) + text;
    }
}
