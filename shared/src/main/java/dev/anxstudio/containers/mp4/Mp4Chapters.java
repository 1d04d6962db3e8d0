package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Chapters in both of their forms: QuickTime's text track, and Nero's list. If either is damaged, the media is still
 * read.
 */
final class Mp4Chapters {
    private static final int LIST_TIMESCALE = 10_000_000;
    private static final int MAX_LISTED = 255;
    private static final int MAX_TITLE_SIZE = 1024;

    private Mp4Chapters() {}

    static List<Chapter> readTrack(Box trak, TrackSamples samples, int timescale, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            Sample.Reader reader = samples.readAll();
            for (Sample sample = reader.next(); sample != null; sample = reader.next()) {
                byte[] bytes = trak.source().read(sample.position(), Math.min(sample.size(), MAX_TITLE_SIZE));
                ByteReader text = new ByteReader(bytes, "a chapter's title", Location.atByte(sample.position()));
                int size = text.u16be();
                Chapters.add(
                        chapters,
                        Rational.of(sample.decodeTime(), timescale),
                        Rational.of(sample.decodeTime() + sample.duration(), timescale),
                        Chapters.title(text.bytes(Math.min(size, text.remaining()))));
            }
        } catch (InputException e) {
            Chapters.damaged(e, problems);
        }
        return chapters;
    }

    static List<Chapter> readList(Box moov, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        Box chpl = moov.find("udta", "chpl");
        try {
            if (chpl != null) {
                ByteReader list = chpl.read().skip(chpl.isWide() ? 8 : 4);
                for (int left = list.u8(); left > 0; left--) {
                    Rational start = Rational.of(list.i64be(), LIST_TIMESCALE);
                    Chapters.add(chapters, start, null, Chapters.title(list.bytes(list.u8())));
                }
            }
        } catch (InputException e) {
            Chapters.damaged(e, problems);
        }
        return Chapters.inOrder(chapters);
    }

    /** The {@code udta} box that lists the chapters; nothing if there are none. */
    static byte[] writeList(List<Chapter> chapters, Problems problems) {
        if (chapters.isEmpty()) {
            return new byte[0];
        }
        if (chapters.size() > MAX_LISTED) {
            problems.warn(Location.NONE, "MP4 lists no more than " + MAX_LISTED + " chapters; the rest are left out");
        }
        List<Chapter> listed = chapters.subList(0, Math.min(chapters.size(), MAX_LISTED));
        ByteWriter list = new ByteWriter().zeros(4).u8(listed.size());
        for (Chapter chapter : listed) {
            byte[] title = chapter.title().getBytes(StandardCharsets.UTF_8);
            int size = Math.min(title.length, MAX_LISTED);
            while (size < title.length && (title[size] & 0xC0) == 0x80) {
                size--;
            }
            list.i64be(chapter.start().max(Rational.ZERO).toTicks(LIST_TIMESCALE));
            list.u8(size).write(title, 0, size);
        }
        return BoxWriter.box("udta", BoxWriter.full("chpl", 1, 0, list.toBytes()));
    }
}
