package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.metadata.CueCollector;
import dev.anxstudio.media.metadata.StyledText;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the tracks of text subtitles: SubRip, ASS, SSA, and WebVTT as Matroska and as WebM store it. */
final class SubtitleReader {
    static final int TRACK_TYPE = 17;
    static final String SUBRIP = "S_TEXT/UTF8";
    static final String WEBM_TEXT = "D_WEBVTT/SUBTITLES";

    private static final String WEBVTT = "S_TEXT/WEBVTT";
    private static final List<String> ASS = List.of("S_TEXT/ASS", "S_TEXT/SSA", "S_ASS", "S_SSA");
    private static final List<String> OTHERS = List.of(SUBRIP, "S_TEXT/ASCII", WEBVTT, WEBM_TEXT, "D_WEBVTT/CAPTIONS");
    private static final int ASS_FIELDS = 8;

    private final SegmentLayout segment;
    private final String codec;
    private final CueCollector cues;

    /** A block that states no duration lasts until the next. */
    private @Nullable Block unended;

    private SubtitleReader(SegmentLayout segment, EbmlElement entry, Problems problems) {
        this.segment = segment;
        codec = entry.text(EbmlId.CODEC_ID);
        cues = new CueCollector(problems);
        if (ASS.contains(codec)) {
            cues.warnOfStyles();
        }
    }

    /** What a warning calls a subtitle track; empty if it is one that is read. */
    static String unreadable(EbmlElement entry) {
        String codec = entry.text(EbmlId.CODEC_ID);
        if (ASS.contains(codec) || OTHERS.contains(codec)) {
            return entry.find(EbmlId.CONTENT_ENCODINGS) == null ? "" : "a compressed subtitle track";
        }
        boolean bitmap =
                List.of("S_VOBSUB", "S_HDMV/PGS", "S_DVBSUB", "S_IMAGE/BMP").contains(codec);
        return (bitmap ? "a bitmap subtitle track (" : "a subtitle track (") + Strings.quote(codec) + ")";
    }

    /** Their blocks lie among the others, so this passes over the whole file. */
    static List<TextTrack> read(SegmentLayout segment, Supplier<Rational> duration, Problems problems) {
        List<EbmlElement> entries =
                Objects.requireNonNull(segment.part(EbmlId.TRACKS)).children(EbmlId.TRACK_ENTRY);
        entries.removeIf(entry -> entry.unsigned(EbmlId.TRACK_TYPE, 0) != TRACK_TYPE
                || !unreadable(entry).isEmpty());
        Map<Long, SubtitleReader> readers = new HashMap<>();
        for (EbmlElement entry : entries) {
            readers.put(entry.unsigned(EbmlId.TRACK_NUMBER, 0), new SubtitleReader(segment, entry, problems));
        }
        try {
            BlockReader blocks = new BlockReader(segment, segment.firstCluster(), problems);
            for (Block block = readers.isEmpty() ? null : blocks.next(); block != null; block = blocks.next()) {
                SubtitleReader reader = readers.get(block.trackNumber());
                if (reader != null) {
                    reader.take(block);
                }
            }
            for (SubtitleReader reader : readers.values()) {
                reader.endAt(duration.get());
            }
        } catch (InputException e) {
            CueCollector.damaged(e, problems);
        }
        List<TextTrack> tracks = new ArrayList<>();
        for (EbmlElement entry : entries) {
            SubtitleReader reader = Objects.requireNonNull(readers.get(entry.unsigned(EbmlId.TRACK_NUMBER, 0)));
            tracks.add(reader.cues.finish(entry.text(EbmlId.NAME), TrackEntry.language(entry)));
        }
        return tracks;
    }

    private void take(Block block) {
        endAt(seconds(block.time()));
        if (block.duration() > 0) {
            add(block, seconds(block.time() + block.duration()));
        } else {
            unended = block;
        }
    }

    private void endAt(Rational time) {
        if (unended != null) {
            add(unended, time.max(seconds(unended.time())));
        }
        unended = null;
    }

    private void add(Block block, Rational end) {
        Rational start = seconds(block.time());
        String text =
                TagCollector.decode(CueCollector.read(block.frames().get(0))).replace("\r\n", "\n");
        if (ASS.contains(codec)) {
            cues.add(start, end, StyledText.ofAss(after(text, ',', ASS_FIELDS)));
        } else if (codec.equals(WEBVTT)) {
            cues.add(start, end, withAbsoluteTimes(text, start), settings(block));
        } else if (codec.startsWith("D_")) {
            // An identifier and the settings come first, a line each.
            cues.add(
                    start,
                    end,
                    after(text, '\n', 2),
                    Strings.split(after(text, '\n', 1), '\n').get(0));
        } else {
            cues.add(start, end, StyledText.ofSubRip(text));
        }
    }

    /** The first line of the block's addition; the identifier and comments follow. */
    private static String settings(Block block) {
        EbmlElement additions = block.additions();
        EbmlElement lines = additions == null ? null : additions.find(EbmlId.BLOCK_MORE, EbmlId.BLOCK_ADDITIONAL);
        return lines == null
                ? ""
                : Strings.trim(
                        Strings.split(TagCollector.decode(lines.bytes()), '\n').get(0));
    }

    /** In Matroska the times within a WebVTT cue count from the cue's start. */
    private static String withAbsoluteTimes(String text, Rational start) {
        List<String> pieces = new ArrayList<>(Strings.split(text, '<'));
        for (int i = 1; i < pieces.size(); i++) {
            String piece = pieces.get(i);
            int close = piece.indexOf('>');
            if (close > 0 && Ascii.isDigits(piece.substring(0, 1)) && piece.lastIndexOf(':', close) > 0) {
                long millis = Timestamp.parse(piece.substring(0, close))
                        .value()
                        .plus(start)
                        .toTicks(1000);
                String time = millis / 3_600_000 + ":" + digits(millis / 60_000 % 60, 100) + ":"
                        + digits(millis / 1000 % 60, 100) + "." + digits(millis % 1000, 1000);
                pieces.set(i, time + piece.substring(close));
            }
        }
        return String.join("<", pieces);
    }

    /** A number below a power of ten, with leading zeros. */
    private static String digits(long number, int power) {
        return Long.toString(power + number).substring(1);
    }

    private static String after(String text, char separator, int fields) {
        int at = 0;
        for (int i = 0; i < fields && text.indexOf(separator, at) >= 0; i++) {
            at = text.indexOf(separator, at) + 1;
        }
        return text.substring(at);
    }

    private Rational seconds(long time) {
        return Rational.of(time * segment.timestampScale(), HeaderElements.NANOSECONDS);
    }
}
