package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.metadata.StyledText;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A track of 3GPP timed text, for subtitles or for QuickTime's chapters. Its samples make one chunk. */
final class TextTrackWriter {
    private static final int TIMESCALE = 1000;
    private static final int MAX_CHARACTERS = 4000;
    private static final int FONT_SIZE = 16;
    private static final int SUBTITLE_GROUP = 3;

    private final String name;
    private final String language;
    private final boolean chapters;
    private final ByteWriter data = new ByteWriter();
    private final ByteWriter sizes = new ByteWriter();
    private final ByteWriter durations = new ByteWriter();
    private long delay;
    private long length;
    private long excess;
    private int count;

    private TextTrackWriter(String name, String language, boolean chapters) {
        this.name = name;
        this.language = language;
        this.chapters = chapters;
    }

    /** Each chapter lasts until the next; there is at least one. */
    static TextTrackWriter ofChapters(List<Chapter> chapters, Rational duration) {
        TextTrackWriter track = new TextTrackWriter("", "", true);
        track.delay = chapters.get(0).start().toTicks(TIMESCALE);
        byte[] utf8 = BoxWriter.box("encd", BoxWriter.ints(0x100));
        for (int i = 0; i < chapters.size(); i++) {
            Rational end = i + 1 < chapters.size() ? chapters.get(i + 1).start() : Chapters.end(chapters, i, duration);
            long ticks = Math.max(1, end.toTicks(TIMESCALE) - track.delay - track.length);
            // ffmpeg ends the last chapter at the samples' total length, without the delay. The edit hides the excess.
            track.excess = i + 1 < chapters.size() ? 0 : track.delay;
            track.add(chapters.get(i).title(), utf8, ticks + track.excess);
        }
        return track;
    }

    /** Samples follow each other without gaps or overlaps, so each shows all cues of its stretch, or none. */
    static TextTrackWriter ofSubtitles(TextTrack subtitles, Problems problems) {
        TextTrackWriter track = new TextTrackWriter(subtitles.name(), subtitles.language(), false);
        ArrayDeque<TextTrack.Cue> waiting = new ArrayDeque<>(subtitles.cues());
        List<TextTrack.Cue> shown = new ArrayList<>();
        while (true) {
            while (!waiting.isEmpty() && waiting.element().start().toTicks(TIMESCALE) <= track.length) {
                shown.add(waiting.remove());
            }
            shown.removeIf(cue -> cue.end().toTicks(TIMESCALE) <= track.length);
            if (waiting.isEmpty() && shown.isEmpty()) {
                return track;
            }
            long until = waiting.isEmpty()
                    ? Long.MAX_VALUE
                    : waiting.element().start().toTicks(TIMESCALE);
            for (TextTrack.Cue cue : shown) {
                until = Math.min(until, cue.end().toTicks(TIMESCALE));
            }
            track.show(shown, until - track.length, problems);
        }
    }

    private void show(List<TextTrack.Cue> cues, long ticks, Problems problems) {
        StringBuilder text = new StringBuilder();
        ByteWriter styles = new ByteWriter();
        int characters = 0;
        for (TextTrack.Cue cue : cues) {
            characters += text.length() == 0 ? 0 : 1;
            text.append(text.length() == 0 ? "" : "\n");
            for (StyledText.Run run :
                    StyledText.forWriting(cue, "MP4", problems).runs()) {
                int from = characters;
                characters += run.text().codePointCount(0, run.text().length());
                text.append(run.text());
                if (run.style() != 0 && text.length() <= MAX_CHARACTERS) {
                    styles.bytes(style(from, characters, run.style()));
                }
            }
            if (text.length() > MAX_CHARACTERS) {
                problems.warn(Location.NONE, "a subtitle in MP4 is cut off after " + MAX_CHARACTERS + " characters");
                break;
            }
        }
        byte[] records = new ByteWriter()
                .u16be(styles.size() / 12)
                .bytes(styles.toBytes())
                .toBytes();
        add(text.toString(), styles.size() == 0 ? new byte[0] : BoxWriter.box("styl", records), ticks);
    }

    private static byte[] style(int from, int to, int face) {
        return new ByteWriter()
                .u16be(from)
                .u16be(to)
                .u16be(1)
                .u8(face)
                .u8(FONT_SIZE)
                .i32be(-1)
                .toBytes();
    }

    private void add(String text, byte[] boxes, long ticks) {
        byte[] bytes = Strings.start(text, MAX_CHARACTERS).getBytes(StandardCharsets.UTF_8);
        data.u16be(bytes.length).bytes(bytes).bytes(boxes);
        sizes.i32be(2 + bytes.length + boxes.length);
        durations.i32be(1).i32be((int) ticks);
        length += ticks;
        count++;
    }

    boolean isEmpty() {
        return count == 0;
    }

    byte[] samples() {
        return data.toBytes();
    }

    /** The {@code trak} box, for samples that lie at {@code position}. */
    byte[] toBox(int id, boolean enabled, int movieScale, int position) {
        long late = Ticks.rescale(delay, TIMESCALE, movieScale);
        long shown = Ticks.rescale(length - excess, TIMESCALE, movieScale);
        ByteWriter header =
                new ByteWriter().zeros(10).u16be(chapters ? 0 : SUBTITLE_GROUP).zeros(4);
        header.bytes(VideoEntry.matrix(0, 0, 0)).zeros(8);
        ByteWriter edits = new ByteWriter().i32be(late > 0 ? 2 : 1);
        if (late > 0) {
            edits.i64be(late).i64be(-1).i32be(0x10000);
        }
        edits.i64be(shown).i64be(0).i32be(0x10000);
        return BoxWriter.box(
                "trak",
                MovieBoxes.header("tkhd", enabled ? 3 : 2, BoxWriter.ints(id, 0), late + shown, header),
                BoxWriter.box("edts", BoxWriter.full("elst", 1, 0, edits.toBytes())),
                MovieBoxes.media(
                        TIMESCALE,
                        length,
                        language,
                        chapters ? "text" : "sbtl",
                        BoxWriter.full("nmhd", 0, 0),
                        description(),
                        tables(position)),
                name.isEmpty()
                        ? new byte[0]
                        : BoxWriter.box("udta", BoxWriter.box("name", name.getBytes(StandardCharsets.UTF_8))));
    }

    /** White text, centred at the bottom. */
    private byte[] description() {
        ByteWriter fields = new ByteWriter()
                .zeros(6)
                .u16be(1)
                .zeros(4)
                .u8(1)
                .u8(-1)
                .zeros(12)
                .bytes(style(0, 0, 0));
        byte[] fonts = new ByteWriter().u16be(1).u16be(1).u8(5).magic("Arial").toBytes();
        return BoxWriter.box(chapters ? "text" : "tx3g", fields.toBytes(), BoxWriter.box("ftab", fonts));
    }

    private byte[] tables(int position) {
        return new ByteWriter()
                .bytes(BoxWriter.full("stts", 0, 0, BoxWriter.ints(count), durations.toBytes()))
                .bytes(BoxWriter.full("stsc", 0, 0, BoxWriter.ints(1, 1, count, 1)))
                .bytes(BoxWriter.full("stsz", 0, 0, BoxWriter.ints(0, count), sizes.toBytes()))
                .bytes(BoxWriter.full("stco", 0, 0, BoxWriter.ints(1, position)))
                .toBytes();
    }
}
