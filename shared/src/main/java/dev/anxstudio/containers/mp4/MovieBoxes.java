package dev.anxstudio.containers.mp4;

import static dev.anxstudio.containers.mp4.BoxWriter.box;
import static dev.anxstudio.containers.mp4.BoxWriter.full;
import static dev.anxstudio.containers.mp4.BoxWriter.ints;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Languages;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.media.codec.Pcm;

/** Makes the boxes that describe a movie and its tracks, for whole files and for fragments alike. */
final class MovieBoxes {
    private static final int ONE = 0x10000;
    private static final int FULL_VOLUME = 0x100;
    private static final int ENABLED = 1;
    private static final int IN_MOVIE = 2;
    private static final int SELF_CONTAINED = 1;

    private MovieBoxes() {}

    static byte[] movieHeader(int timescale, long duration, int trackCount) {
        ByteWriter rest = new ByteWriter().i32be(ONE).u16be(FULL_VOLUME).zeros(10);
        rest.bytes(VideoEntry.matrix(0, 0, 0)).zeros(24).i32be(trackCount + 1);
        return header("mvhd", 0, ints(timescale), duration, rest);
    }

    /** Tracks of one kind are alternatives, of which players start with the one that is enabled. */
    static byte[] trackHeader(Track track, int id, boolean enabled, long duration) {
        ByteWriter rest = new ByteWriter().zeros(10);
        if (track.format() instanceof Track.Video video) {
            int shownWidth = (int) (video.pixelAspect().toDouble() * video.croppedWidth() + 0.5);
            rest.zeros(6).bytes(VideoEntry.matrix(video.rotation(), video.croppedWidth(), video.croppedHeight()));
            rest.i32be(shownWidth << 16).i32be(video.croppedHeight() << 16);
        } else {
            rest.u16be(1).u16be(FULL_VOLUME).zeros(2);
            rest.bytes(VideoEntry.matrix(0, 0, 0)).zeros(8);
        }
        return header("tkhd", IN_MOVIE | (enabled ? ENABLED : 0), ints(id, 0), duration, rest);
    }

    /** The {@code mdia} box around a track's sample tables. */
    static byte[] media(Track track, long duration, byte[] tables) {
        boolean isVideo = track.codec().isVideo();

        byte[] entry = track.format() instanceof Track.Video video
                ? VideoEntry.write(track, video)
                : audioEntry(track, (Track.Audio) track.format());
        byte[] header = isVideo ? full("vmhd", 0, 1, ints(0, 0)) : full("smhd", 0, 0, ints(0));
        return media(track.timescale(), duration, track.language(), isVideo ? "vide" : "soun", header, entry, tables);
    }

    /** The same for any kind of track, given its handler's type, its media header and its sample description. */
    static byte[] media(
            int timescale, long duration, String tag, String type, byte[] mediaHeader, byte[] entry, byte[] tables) {
        int language = 0;
        for (char letter : Languages.toCode(tag).toCharArray()) {
            language = language << 5 | (letter & 31);
        }
        ByteWriter handler = new ByteWriter().zeros(4).magic(type);
        return box(
                "mdia",
                header("mdhd", 0, ints(timescale), duration, new ByteWriter().i32be(language << 16)),
                full("hdlr", 0, 0, handler.zeros(13).toBytes()),
                box(
                        "minf",
                        mediaHeader,
                        box("dinf", full("dref", 0, 0, ints(1), full("url ", 0, SELF_CONTAINED))),
                        box("stbl", full("stsd", 0, 0, ints(1), entry), tables)));
    }

    /** The dates are 0, so that the same input gives the same bytes. */
    static byte[] header(String type, int flags, byte[] beforeDuration, long duration, ByteWriter rest) {
        boolean wide = duration > Integer.MAX_VALUE;
        ByteWriter fields = new ByteWriter().zeros(wide ? 16 : 8).bytes(beforeDuration);
        if (wide) {
            fields.i64be(duration);
        } else {
            fields.i32be((int) duration);
        }
        return full(type, wide ? 1 : 0, flags, fields.toBytes(), rest.toBytes());
    }

    private static byte[] audioEntry(Track track, Track.Audio audio) {
        if (Pcm.frameSize(track) > 0) {
            return PcmEntry.write(track, audio);
        }
        // The field has 16 bits. For a higher rate it holds a fraction, and the codec's configuration has the real
        // rate.
        int rate = audio.sampleRate();
        while (rate > 0xFFFF) {
            rate /= 2;
        }
        ByteWriter writer = new ByteWriter().zeros(6).u16be(1).zeros(8).u16be(audio.channels());
        writer.u16be(track.codec() == Codec.FLAC ? audio.bitsPerSample() : 16);
        byte[] fields = writer.zeros(4).i32be(rate << 16).toBytes();
        return switch (track.codec()) {
            case OPUS -> box("Opus", fields, opusBox(track.config().get(0)));
            case FLAC ->
                box(
                        "fLaC",
                        fields,
                        full("dfLa", 0, 0, Flac.onlyBlock(track.config().get(0))));
            case MP3 -> {
                int type = rate >= 32_000 ? StreamDescriptor.MPEG_1_AUDIO : StreamDescriptor.MPEG_2_AUDIO;
                yield box("mp4a", fields, new StreamDescriptor(type, new byte[0]).toAudioBox());
            }
            default ->
                box(
                        "mp4a",
                        fields,
                        new StreamDescriptor(
                                        StreamDescriptor.AAC, track.config().get(0))
                                .toAudioBox());
        };
    }

    /** The input's sample rate, which decoding ignores, is given as 48 kHz: Chromium insists that it match. */
    private static byte[] opusBox(byte[] head) {
        ByteReader fields = new ByteReader(head, "the Opus header").skip(Opus.MAGIC.length() + 1);
        ByteWriter writer = new ByteWriter().u8(0).u8(fields.u8()).u16be(fields.u16le());
        writer.i32be(Opus.SAMPLE_RATE).u16be(fields.skip(4).u16le());
        return box("dOps", writer.bytes(fields.bytes(fields.remaining())).toBytes());
    }
}
