package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Languages;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Aac;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.codec.H264ByteStream;
import dev.anxstudio.media.codec.NalUnits;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.media.codec.Vorbis;
import dev.anxstudio.media.codec.Vp9;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one {@code TrackEntry}, and as many of the track's first frames as its description leaves open. */
final class TrackEntry {

    private static final int HEADER_STRIPPING = 3;
    private static final int MAX_STRIPPED = 256;
    private static final int MAX_SAMPLE_RATE = 10_000_000;
    private static final int PROBED_FRAMES = 120;
    private static final int PROBED_BLOCKS = 5000;
    private static final int[] COMMON_RATES = {24, 30, 48, 60, 120};

    private final EbmlElement entry;
    private final SegmentLayout segment;
    private final Omissions omissions;
    private final Problems problems;
    private final long number;
    private final String codecId;
    private final byte[] codecPrivate;
    private byte[] strippedHeader = new byte[0];

    TrackEntry(EbmlElement entry, SegmentLayout segment, Omissions omissions, Problems problems) {
        this.entry = entry;
        this.segment = segment;
        this.omissions = omissions;
        this.problems = problems;
        number = entry.unsigned(EbmlId.TRACK_NUMBER, 0);
        codecId = entry.text(EbmlId.CODEC_ID);
        codecPrivate = entry.bytes(EbmlId.CODEC_PRIVATE);
    }

    /** Null, after reporting why, if the track cannot be carried. */
    @Nullable
    MatroskaTrack read() {
        long type = entry.unsigned(EbmlId.TRACK_TYPE, 0);
        boolean video = type == HeaderElements.VIDEO_TYPE;
        if (!video && type != HeaderElements.AUDIO_TYPE) {
            String what = type == SubtitleReader.TRACK_TYPE ? SubtitleReader.unreadable(entry) : "a data track";
            if (!what.isEmpty()) {
                Omissions.leaveOut(entry.location(), what, problems);
            }
            return null;
        }
        omissions.nextTrack(video);
        String name = CodecIds.nameOf(codecId, codecPrivate);
        EbmlElement encodings = entry.find(EbmlId.CONTENT_ENCODINGS);
        for (EbmlElement encoding :
                encodings == null ? List.<EbmlElement>of() : encodings.children(EbmlId.CONTENT_ENCODING)) {
            EbmlElement compression = encoding.find(EbmlId.CONTENT_COMPRESSION);
            if (encoding.find(EbmlId.CONTENT_ENCRYPTION) != null) {
                omissions.encrypted(entry.location(), video, name);
                return null;
            }
            strippedHeader = compression == null ? strippedHeader : compression.bytes(EbmlId.CONTENT_COMP_SETTINGS);
            if (compression == null
                    || compression.unsigned(EbmlId.CONTENT_COMP_ALGO, 0) != HEADER_STRIPPING
                    || strippedHeader.length > MAX_STRIPPED) {
                return unsupported(video, "zipped " + name);
            }
        }
        Codec codec = companding() != null ? Codec.PCM : CodecIds.parse(codecId);
        if (codec == null || codec.isVideo() != video) {
            return unsupported(video, name);
        }
        EbmlElement settings = entry.find(video ? EbmlId.VIDEO : EbmlId.AUDIO);
        try {
            // Without that element every setting has its default, and the entry itself has none of them.
            return video
                    ? video(codec, settings == null ? entry : settings)
                    : audio(codec, settings == null ? entry : settings);
        } catch (InputException e) {
            throw e.at(entry.location());
        }
    }

    private @Nullable MatroskaTrack unsupported(boolean video, String name) {
        omissions.unsupported(entry.location(), video, name);
        return null;
    }

    private @Nullable MatroskaTrack video(Codec codec, EbmlElement settings) {
        int width = settings.count(EbmlId.PIXEL_WIDTH, 0);
        int height = settings.count(EbmlId.PIXEL_HEIGHT, 0);
        if (width == 0 || height == 0 || Math.max(width, height) > 0xFFFF) {
            throw InputException.malformed(entry.location(), "the picture has no size, or an impossible one");
        }
        warnOfLosses(settings);
        Colour colour = ColourElements.read(entry, settings, problems);
        boolean reorders = NalUnits.usedBy(codec);
        List<Block> blocks = firstBlocks(reorders ? PROBED_FRAMES : 1);
        Payload first = blocks.isEmpty()
                ? Payload.of(new byte[0])
                : withHeader(blocks.get(0).frames().get(0));
        boolean startCodes = codec == Codec.H264 && codecPrivate.length == 0;
        List<byte[]> config = switch (codec) {
            case VP8 -> List.of();
            case VP9 -> List.of(Vp9.config(first.prefix(Vp9.PREFIX_SIZE), width, height, colour));
            case THEORA -> XiphLacing.split(new ByteReader(codecPrivate, "the Theora headers"));
            default -> List.of(startCodes ? H264ByteStream.config(first.bytes()) : codecPrivate);
        };
        if (codec != Codec.VP8 && config.get(0).length == 0) {
            return unsupported(true, "unconfigured " + codec.label());
        }
        Crop crop = Omissions.checked(crop(settings), width, height, entry.location(), problems);
        Rational aspect =
                pixelAspect(settings, width - crop.left() - crop.right(), height - crop.top() - crop.bottom());
        long frameNanoseconds = entry.unsigned(EbmlId.DEFAULT_DURATION, 0);
        boolean aspectStated = reorders && settings.count(EbmlId.DISPLAY_UNIT, 0) != HeaderElements.UNKNOWN_UNIT;
        Track.Video video = new Track.Video(
                width, height, rotation(settings), aspect, frameRate(frameNanoseconds), aspectStated, colour, crop);
        int timescale = segment.timestampScale() % 1_000_000 == 0 ? 1000 : 1_000_000;
        return new MatroskaTrack(
                number,
                new Track(codec, timescale, config, video, language(entry), null, isSecondary()),
                0,
                startCodes
                        ? stored -> Payload.of(
                                H264ByteStream.withLengths(withHeader(stored).bytes()))
                        : this::withHeader,
                Math.min(Integer.MAX_VALUE, Ticks.rescale(frameNanoseconds, HeaderElements.NANOSECONDS, timescale)),
                DecodeTimes.reordering(blocks));
    }

    private static Crop crop(EbmlElement settings) {
        return new Crop(
                settings.count(EbmlId.PIXEL_CROP_LEFT, 0),
                settings.count(EbmlId.PIXEL_CROP_TOP, 0),
                settings.count(EbmlId.PIXEL_CROP_RIGHT, 0),
                settings.count(EbmlId.PIXEL_CROP_BOTTOM, 0));
    }

    /** The display size is that of the picture after cropping. */
    private static Rational pixelAspect(EbmlElement settings, int width, int height) {
        return Rational.of(
                (long) Math.max(1, settings.count(EbmlId.DISPLAY_WIDTH, width)) * height,
                (long) Math.max(1, settings.count(EbmlId.DISPLAY_HEIGHT, height)) * width);
    }

    private void warnOfLosses(EbmlElement settings) {
        for (EbmlElement setting : settings.children()) {
            String lost = switch (setting.id()) {
                case EbmlId.ALPHA_MODE -> "the picture's transparency";
                case EbmlId.STEREO_MODE -> "the picture's stereoscopic layout";
                default -> "";
            };
            if (!lost.isEmpty() && setting.unsigned() != 0) {
                Omissions.leaveOut(entry.location(), lost, problems);
            } else if (setting.id() == EbmlId.PROJECTION && setting.unsigned(EbmlId.PROJECTION_TYPE, 0) != 0) {
                Omissions.leaveOut(entry.location(), "the picture's spherical layout", problems);
            }
        }
    }

    private boolean isSecondary() {
        return entry.unsigned(EbmlId.FLAG_DEFAULT, 1) == 0 || entry.unsigned(EbmlId.FLAG_ENABLED, 1) == 0;
    }

    /** G.711 has no name in Matroska, and is described as in WAV. Null for any other codec. */
    private Pcm.@Nullable Storage companding() {
        return codecId.equals("A_MS/ACM") && codecPrivate.length >= 2
                ? Pcm.Storage.ofWaveTag(new ByteReader(codecPrivate, "the codec's header").u16le())
                : null;
    }

    /** A frame with the bytes that the muxer took from the start of every one. */
    private Payload withHeader(Payload stored) {
        return strippedHeader.length == 0
                ? stored
                : Payload.of(new ByteWriter()
                        .bytes(strippedHeader)
                        .bytes(stored.bytes())
                        .toBytes());
    }

    private List<Block> firstBlocks(int count) {
        List<Block> blocks = new ArrayList<>();
        BlockReader reader = new BlockReader(segment, segment.firstCluster(), problems);
        for (int read = 0; read < PROBED_BLOCKS && blocks.size() < count; read++) {
            Block block = reader.next();
            if (block == null) {
                break;
            }
            if (block.trackNumber() == number) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    private static int rotation(EbmlElement settings) {
        EbmlElement projection = settings.find(EbmlId.PROJECTION);
        if (projection == null || projection.unsigned(EbmlId.PROJECTION_TYPE, 0) != 0) {
            return 0;
        }
        return 90 * ((int) Math.floor(0.5 - projection.real(EbmlId.PROJECTION_POSE_ROLL, 0) / 90) & 3);
    }

    /** A frame's duration is rounded to nanoseconds, which hides rates such as 30000/1001. */
    private static @Nullable Rational frameRate(long nanoseconds) {
        if (nanoseconds < 100_000 || nanoseconds > 1000L * HeaderElements.NANOSECONDS) {
            return null;
        }
        double rate = (double) HeaderElements.NANOSECONDS / nanoseconds;
        for (int common : COMMON_RATES) {
            if (Math.abs(rate * 1.001 - common) < 0.001) {
                return Rational.of(common * 1000L, 1001);
            }
        }
        return Rational.of((long) (rate * 1000 + 0.5), 1000);
    }

    private @Nullable MatroskaTrack audio(Codec codec, EbmlElement settings) {
        int rate = (int) (settings.real(EbmlId.SAMPLING_FREQUENCY, 8000) + 0.5);
        int channels = settings.count(EbmlId.CHANNELS, 1);
        if (rate <= 0 || rate > MAX_SAMPLE_RATE || channels == 0 || channels > 255) {
            throw InputException.malformed(entry.location(), "the sample rate or the count of channels is impossible");
        }
        Track.Audio audio = new Track.Audio(rate, channels, 0, 0);
        List<byte[]> config = List.of();
        long delay = 0;
        switch (codec) {
            case AAC -> {
                config = List.of(codecPrivate.length > 0 ? codecPrivate : impliedAacConfig(audio));
                Aac aac = Aac.parse(config.get(0));
                if (!aac.isAac()) {
                    return unsupported(false, aac.otherName());
                }
                audio = aac.format(channels);
            }
            case OPUS -> {
                config = List.of(codecPrivate);
                audio = Opus.parse(codecPrivate).format();
                delay = Opus.parse(codecPrivate).preSkip();
            }
            case VORBIS -> {
                config = XiphLacing.split(new ByteReader(codecPrivate, "the Vorbis headers"));
                Vorbis vorbis = new Vorbis(config);
                audio = new Track.Audio(vorbis.sampleRate(), vorbis.channels(), 0, 0);
            }
            case FLAC -> {
                config = List.of(
                        new ByteReader(codecPrivate, "the FLAC header").skip(8).bytes(Flac.STREAMINFO_SIZE));
                audio = Flac.parse(config.get(0)).format();
            }
            case PCM, PCM_FLOAT -> {
                int bits = settings.count(EbmlId.BIT_DEPTH, codec == Codec.PCM ? 16 : 32);
                audio = new Track.Audio(rate, channels, companding() != null ? 16 : bits, 0);
                if (!Pcm.canCarry(codec, audio)) {
                    return unsupported(false, Pcm.describe(audio));
                }
            }
            default -> {}
        }
        int stated = entry.count(EbmlId.CODEC_DELAY, 0);
        delay = stated > 0 ? Ticks.rescale(stated, HeaderElements.NANOSECONDS, audio.sampleRate()) : delay;
        Pcm.Storage linear =
                codecId.equals(CodecIds.BIG_ENDIAN_PCM) ? Pcm.Storage.BIG_ENDIAN : Pcm.Storage.LITTLE_ENDIAN;
        Pcm.Storage companded = companding();
        Pcm.Storage storage = companded == null ? linear : companded;
        Track track = new Track(codec, audio.sampleRate(), config, audio, language(entry), null, isSecondary());
        return new MatroskaTrack(
                number, track, delay, stored -> Pcm.normalise(withHeader(stored), storage, track), 0, 0);
    }

    /** Old files name the profile in the codec's identifier, as in {@code A_AAC/MPEG4/LC}. */
    private byte[] impliedAacConfig(Track.Audio audio) {
        int objectType = codecId.endsWith("/MAIN") ? 1 : codecId.endsWith("/LTP") ? 4 : 2;
        return Aac.config(objectType, Aac.rateIndex(audio.sampleRate()), Math.min(7, audio.channels()));
    }

    /** Matroska's default is English, but a file that does not say so is seldom known to be. */
    static String language(EbmlElement entry) {
        String tag = entry.text(EbmlId.LANGUAGE_BCP47);
        return Languages.toTag(tag.isEmpty() ? entry.text(EbmlId.LANGUAGE) : tag);
    }
}
