package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.metadata.CueCollector;
import dev.anxstudio.media.metadata.StyledText;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads subtitles: 3GPP timed text, QuickTime's text, and WebVTT (ISO 14496-30). */
final class TextTrackReader {
    private static final int STYLE_RECORD_SIZE = 12;

    private final CueCollector cues;

    /** WebVTT cuts a cue into samples wherever another starts or ends. These are those of the last sample. */
    private List<TextTrack.Cue> open = new ArrayList<>();

    private TextTrackReader(Problems problems) {
        cues = new CueCollector(problems);
    }

    /** The type of a track's first sample description. */
    static String codecOf(Box trak) {
        Box stsd = trak.find("mdia", "minf", "stbl", "stsd");
        List<Box> entries = stsd == null ? List.of() : stsd.after(8).children();
        return entries.isEmpty() ? "" : entries.get(0).type();
    }

    static boolean reads(Box trak) {
        return List.of("tx3g", "text", "wvtt").contains(codecOf(trak));
    }

    static TextTrack read(Box moov, Box trak, String language, Problems problems) {
        TextTrackReader reader = new TextTrackReader(problems);
        String name = "";
        try {
            Box title = trak.find("udta", "name");
            name = title == null ? "" : TagCollector.decode(title.bytes());
            int timescale = MovieReader.timescale(trak.require("mdia", "mdhd"));
            Rational shift = shift(moov, trak);
            boolean webVtt = codecOf(trak).equals("wvtt");
            Sample.Reader samples = new TrackSamples(moov, trak, 0, problems).readAll();
            for (Sample sample = samples.next(); sample != null; sample = samples.next()) {
                byte[] bytes = CueCollector.read(new Payload(moov.source(), sample.position(), sample.size()));
                Rational start = Rational.of(sample.decodeTime(), timescale).plus(shift);
                Rational end = start.plus(Rational.of(sample.duration(), timescale));
                if (webVtt) {
                    reader.webVtt(bytes, start, end);
                } else if (bytes.length >= 2) {
                    reader.cues.add(start, end, reader.timedText(bytes));
                }
            }
            reader.close();
        } catch (InputException e) {
            CueCollector.damaged(e, problems);
        }
        return reader.cues.finish(name, language);
    }

    /** The seconds that a text track's edits add to its times: a late start, less what is skipped. */
    static Rational shift(Box moov, Box trak) {
        Box elst = trak.find("edts", "elst");
        Rational shift = Rational.ZERO;
        if (elst == null) {
            return shift;
        }
        boolean wide = elst.isWide();
        ByteReader edits = elst.read().skip(4);
        for (long left = edits.u32be(); left > 0; left--) {
            long duration = wide ? edits.i64be() : edits.u32be();
            long time = wide ? edits.i64be() : edits.i32be();
            if (time >= 0) {
                return shift.minus(Rational.of(time, MovieReader.timescale(trak.require("mdia", "mdhd"))));
            }
            shift = shift.plus(Rational.of(duration, MovieReader.timescale(moov.require("mvhd"))));
            edits.skip(4);
        }
        return shift;
    }

    /** Style records count characters, not bytes. */
    private StyledText timedText(byte[] sample) {
        ByteReader reader = new ByteReader(sample, "a subtitle");
        String text = Chapters.title(reader.bytes(reader.u16be()));
        StyledText styled = new StyledText();
        int at = 0;
        int characters = 0;
        for (Box box : boxes(sample, reader.position()).children()) {
            ByteReader records = box.read();
            if (!box.type().equals("styl")) {
                continue;
            }
            for (records.skip(2); records.remaining() >= STYLE_RECORD_SIZE; records.skip(1)) {
                int[] bounds = {records.u16be(), records.u16be()};
                int[] styles = {0, records.skip(2).u8() & 7};
                for (int i = 0; i < bounds.length; i++) {
                    int from = at;
                    for (; characters < bounds[i] && at < text.length(); characters++) {
                        at += Character.charCount(text.codePointAt(at));
                    }
                    styled.append(text.substring(from, at), styles[i]);
                }
                if (records.skip(1).u24be() != 0xFFFFFF) {
                    cues.warnOfStyles();
                }
            }
        }
        styled.append(text.substring(at), 0);
        return styled;
    }

    private void webVtt(byte[] sample, Rational start, Rational end) {
        List<TextTrack.Cue> shown = new ArrayList<>();
        for (Box cue : boxes(sample, 0).children("vttc")) {
            String text = textOf(cue.find("payl"));
            String settings = textOf(cue.find("sttg"));
            Rational since = start;
            for (int i = 0; i < open.size(); i++) {
                TextTrack.Cue earlier = open.get(i);
                if (earlier.end().equals(start)
                        && earlier.text().equals(text)
                        && earlier.settings().equals(settings)) {
                    since = open.remove(i).start();
                    break;
                }
            }
            shown.add(new TextTrack.Cue(since, end, text, settings));
        }
        close();
        open = shown;
    }

    private void close() {
        open.forEach(cue -> cues.add(cue.start(), cue.end(), cue.text(), cue.settings()));
    }

    private static Box boxes(byte[] sample, int from) {
        return new Box(ByteSource.of(sample), "text", 0, from, sample.length, false);
    }

    private static String textOf(@Nullable Box box) {
        return box == null ? "" : TagCollector.decode(box.bytes());
    }
}
