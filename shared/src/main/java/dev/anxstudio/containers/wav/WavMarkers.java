package dev.anxstudio.containers.wav;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cue points, with their labels. One that an {@code ltxt} chunk gives a length is a region. */
final class WavMarkers {
    private WavMarkers() {}

    static List<Chapter> read(ByteSource source, int rate, Problems problems) {
        List<Chapter> markers = new ArrayList<>();
        try {
            List<RiffChunk> chunks = RiffChunk.allOf(source);
            Map<Long, String> texts = new HashMap<>();
            Map<Long, Long> lengths = new HashMap<>();
            for (RiffChunk chunk : chunks) {
                for (RiffChunk detail : chunk.listed("adtl")) {
                    readDetail(detail, texts, lengths);
                }
            }
            for (RiffChunk chunk : chunks) {
                ByteReader points = chunk.id().equals("cue ") ? chunk.read() : null;
                for (long left = points == null ? 0 : chunk.number(points); points != null && left > 0; left--) {
                    long id = chunk.number(points);
                    long position = chunk.number(points);
                    long offset = chunk.number(points.skip(12));
                    long start = offset == 0 ? position : offset;
                    Rational end = Rational.of(start + lengths.getOrDefault(id, 0L), rate);
                    Chapters.add(markers, Rational.of(start, rate), end, texts.getOrDefault(id, ""));
                }
            }
        } catch (InputException e) {
            Chapters.damaged(e, problems);
        }
        return Chapters.inOrder(markers);
    }

    /** A marker's label comes first in its text, and a note on a further line. */
    private static void readDetail(RiffChunk detail, Map<Long, String> texts, Map<Long, Long> lengths) {
        if (!List.of("labl", "note", "ltxt").contains(detail.id())) {
            return;
        }
        ByteReader fields = detail.read();
        long id = detail.number(fields);
        if (detail.id().equals("ltxt")) {
            lengths.put(id, detail.number(fields));
            fields.skip(Math.min(12, fields.remaining()));
        }
        String text = Strings.trim(TagCollector.decode(fields.bytes(fields.remaining())));
        String before = texts.getOrDefault(id, "");
        if (!text.isEmpty() && !text.equals(before) && before.length() < TagCollector.MAX_SIZE) {
            texts.put(id, Strings.trim(detail.id().equals("labl") ? text + "\n" + before : before + "\n" + text));
        }
    }

    /** The {@code cue} chunk and its list; nothing if there are no chapters. */
    static byte[] write(List<Chapter> chapters, int rate, Problems problems) {
        ByteWriter points = new ByteWriter();
        ByteWriter details = new ByteWriter();
        int id = 0;
        for (Chapter chapter : chapters) {
            long start = chapter.start().toTicks(rate);
            Rational end = chapter.end();
            long length = end == null ? 0 : end.toTicks(rate) - start;
            if ((start | length) >> 32 != 0) {
                problems.warn(Location.NONE, "WAV counts a marker's samples in 32 bits; later ones are left out");
                continue;
            }
            points.i32le(++id).i32le((int) start).magic("data").zeros(8).i32le((int) start);
            details.bytes(RiffChunk.write(
                    "labl",
                    new ByteWriter().i32le(id).text(chapter.title()).u8(0).toBytes()));
            if (length > 0) {
                ByteWriter region = new ByteWriter()
                        .i32le(id)
                        .i32le((int) length)
                        .magic("rgn ")
                        .zeros(8);
                details.bytes(RiffChunk.write("ltxt", region.toBytes()));
            }
        }
        byte[] cue = id == 0
                ? new byte[0]
                : new ByteWriter().i32le(id).bytes(points.toBytes()).toBytes();
        return new ByteWriter()
                .bytes(RiffChunk.write("cue ", cue))
                .bytes(RiffChunk.writeList("adtl", details))
                .toBytes();
    }
}
