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
    private static final int MAX_TITLE_SIZE = 4096;

    private Mp4Chapters() {}

    static List<Chapter> readTrack(Box moov, Box trak, TrackSamples samples, int timescale, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            Rational shift = TextTrackReader.shift(moov, trak).max(Rational.ZERO);
            Box tkhd = trak.require("tkhd");
            ByteReader stated = tkhd.readAfterDates().skip(8);
            Rational trackEnd = Rational.of(
                    tkhd.isWide() ? stated.i64be() : stated.u32be(), MovieReader.timescale(moov.require("mvhd")));
            Sample.Reader reader = samples.readAll();
            for (Sample sample = reader.next(); sample != null; sample = reader.next()) {
                byte[] bytes = trak.source().read(sample.position(), Math.min(sample.size(), MAX_TITLE_SIZE));
                ByteReader text = new ByteReader(bytes, "a chapter's title", Location.atByte(sample.position()));
                int size = text.u16be();
                Rational end = Rational.of(sample.decodeTime() + sample.duration(), timescale)
                        .plus(shift);
                Chapters.add(
                        chapters,
                        Rational.of(sample.decodeTime(), timescale).plus(shift),
                        shift.signum() > 0 ? end.min(trackEnd) : end,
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

    /** Nero's list of as many chapters as it can count; nothing if there are none. */
    static byte[] writeList(List<Chapter> chapters) {
        if (chapters.isEmpty()) {
            return new byte[0];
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
        return BoxWriter.full("chpl", 1, 0, list.toBytes());
    }
}
