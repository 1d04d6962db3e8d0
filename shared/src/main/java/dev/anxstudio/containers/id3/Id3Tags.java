package dev.anxstudio.containers.id3;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.metadata.StandardTag;
import dev.anxstudio.media.metadata.TagCollector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tags among ID3v2's frames, and those of ID3v1. */
public final class Id3Tags {
    private static final int V1_SIZE = 128;
    private static final int APE_FOOTER_SIZE = 32;
    private static final int UTF_8 = 3;

    /** Frames that are read elsewhere, or that describe only the file. */
    private static final List<String> NO_TAGS = List.of("CHAP", "CTOC", "APIC", "PIC", "TSSE", "TSS", "TLEN", "TLE");

    private Id3Tags() {}

    /** The tags at both ends of a file. */
    public static Map<String, String> read(ByteSource source, Problems problems) {
        TagCollector tags = new TagCollector(problems);
        tags.attempt(() -> readVersion2(source, tags));
        byte[] last = source.readUpTo(Math.max(0, source.length() - V1_SIZE), V1_SIZE);
        boolean version1 = last.length == V1_SIZE && ByteReader.matches(last, 0, "TAG");
        if (version1) {
            ByteReader fields = new ByteReader(last, "the ID3v1 tag").skip(3);
            for (String key : List.of("title", "artist", "album", "date", "comment")) {
                tags.addIfAbsent(key, TagCollector.decode(fields.bytes(key.equals("date") ? 4 : 30)));
            }
            tags.addIfAbsent("track", last[125] == 0 && last[126] != 0 ? Integer.toString(last[126] & 0xFF) : "");
            tags.addIfAbsent("genre", last[127] == -1 || last[127] == 0 ? "" : "(" + (last[127] & 0xFF) + ")");
        }
        long footer = source.length() - (version1 ? V1_SIZE : 0) - APE_FOOTER_SIZE;
        if (footer >= 0 && ByteReader.matches(source.read(footer, 8), 0, "APETAGEX")) {
            Omissions.leaveOut(Location.atByte(footer), "the APE tag", problems);
        }
        return tags.finish();
    }

    /** Adds what the tag at the start of a source has, where the collector lacks it. */
    public static void readVersion2(ByteSource source, TagCollector tags) {
        Map<String, String> found = new LinkedHashMap<>();
        try {
            Id3.forEachFrame(source, 0, (id, frame) -> readFrame(id, frame, found, tags));
        } finally {
            // Before version 2.4 the day and the month are a frame apart from the year.
            String day = found.remove("TDAT");
            String year = found.getOrDefault("date", "");
            if (day != null && day.length() == 4 && year.length() == 4) {
                found.put("date", year + "-" + day.substring(2) + "-" + day.substring(0, 2));
            }
            found.forEach(tags::addIfAbsent);
        }
    }

    private static void readFrame(String id, Payload frame, Map<String, String> found, TagCollector tags) {
        String key = id.equals("TDAT") ? id : StandardTag.keyOf(StandardTag.Naming.ID3, id);
        boolean free = id.equals("TXXX") || id.equals("TXX");
        if (NO_TAGS.contains(id) || frame.size() == 0) {
            return;
        }
        if (frame.size() > TagCollector.MAX_SIZE || (key.isEmpty() && !id.startsWith("T"))) {
            tags.leaveOut(id);
            return;
        }
        List<String> fields = fields(frame.bytes(), hasLanguage(id) ? 4 : 1);
        String described = (free || hasLanguage(id)) && !fields.isEmpty() ? fields.remove(0) : "";
        fields.removeIf(String::isEmpty);
        if (!TagCollector.isAboutTheFile(described)) {
            found.merge(
                    free ? described : key.isEmpty() ? id : key,
                    String.join("; ", fields),
                    (first, second) -> first.length() > TagCollector.MAX_SIZE ? first : first + "; " + second);
        }
    }

    /** Such a frame has three letters and a description before its text. */
    private static boolean hasLanguage(String id) {
        return List.of("COMM", "COM", "USLT", "ULT").contains(id);
    }

    /** The texts from {@code from} on, each ended by a NUL of the encoding that the first byte names. */
    private static List<String> fields(byte[] frame, int from) {
        int unit = frame[0] == 1 || frame[0] == 2 ? 2 : 1;
        List<String> fields = new ArrayList<>();
        for (int start = from; start < frame.length; ) {
            int end = start;
            while (end + unit <= frame.length && (frame[end] != 0 || frame[end + unit - 1] != 0)) {
                end += unit;
            }
            byte[] field = Arrays.copyOfRange(frame, start - 1, end);
            field[0] = frame[0];
            fields.add(Id3.text(field));
            start = end + unit;
        }
        return fields;
    }

    /** Version 2.4 frames. */
    static byte[] frames(Map<String, String> tags) {
        ByteWriter frames = new ByteWriter();
        tags.forEach((key, value) -> {
            String id = StandardTag.nameOf(StandardTag.Naming.ID3, key);
            String before = id.isEmpty() ? key + "\0" : hasLanguage(id) ? "XXX\0" : "";
            frames.bytes(Id3.frame(
                    id.isEmpty() ? "TXXX" : id, new ByteWriter().u8(UTF_8).text(before + value)));
        });
        return frames.toBytes();
    }
}
