package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Aac;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.codec.Mp3Header;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.media.codec.Pcm;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads an audio sample entry, in ISO's form or any of QuickTime's three. */
final class AudioEntry {
    private static final int FIELDS_SIZE = 28;
    private static final int VERSION_1_SIZE = 44;
    private static final int VERSION_2_SIZE = 64;
    static final int FLOAT_FLAG = 1;
    private static final int BIG_ENDIAN_FLAG = 2;
    static final int SIGNED_FLAG = 4;

    private final String type;
    private final Box boxes;
    private int channels;
    private int bits;
    private int sampleRate;
    private int pcmFlags;
    private String codecName;

    /** Reads the fixed fields. {@code mediaScale} stands in for a rate that they cannot hold. */
    AudioEntry(Box entry, int mediaScale) {
        type = entry.type();
        codecName = SampleDescription.nameOf(type);
        ByteReader fields = entry.read(VERSION_2_SIZE).skip(8);
        int version = fields.u16be();
        channels = fields.skip(6).u16be();
        bits = fields.u16be();
        sampleRate = fields.skip(4).u16be();
        if (version == 2) {
            sampleRate = (int) Double.longBitsToDouble(fields.skip(6).i64be());
            channels = fields.i32be();
            bits = fields.skip(4).i32be();
            pcmFlags = fields.i32be();
        } else if (mediaScale > 0xFFFF && mediaScale % Math.max(1, sampleRate) == 0 && isHighRate(mediaScale)) {
            sampleRate = mediaScale;
        }
        sampleRate = sampleRate > 0 ? sampleRate : mediaScale;
        // ISO's version 1 adds no fields, so there a box follows at once.
        Box next = Box.at(entry.source(), entry.body() + FIELDS_SIZE, entry.end());
        boolean extended =
                version == 1 && (next == null || next.cutShort() || next.type().indexOf('?') >= 0);
        boxes = entry.after(version == 2 ? VERSION_2_SIZE : extended ? VERSION_1_SIZE : FIELDS_SIZE);
    }

    /** The boxes that follow the fixed fields. */
    Box boxes() {
        return boxes;
    }

    /** The codec's name, for when {@link #describe} has found that it cannot be carried. */
    String codecName() {
        return codecName;
    }

    /** Null if the codec cannot be carried. {@code firstSample} gives the beginning of the track's first sample. */
    @Nullable
    SampleDescription describe(Supplier<byte[]> firstSample) {
        return switch (type) {
            case "mp4a" -> mpeg(firstSample);
            case ".mp3", "ms?U" -> mp3(firstSample.get());
            case "Opus" -> opus(boxes.require("dOps").read());
            case "fLaC" -> flac(boxes.require("dfLa").read().skip(8).bytes(Flac.STREAMINFO_SIZE));
            case "alaw" -> pcm(Codec.PCM, 16, Pcm.Storage.A_LAW);
            case "ulaw" -> pcm(Codec.PCM, 16, Pcm.Storage.MU_LAW);
            case "raw " -> pcm(8, 0);
            case "sowt" -> pcm(bits, SIGNED_FLAG);
            case "twos" -> pcm(bits, SIGNED_FLAG | BIG_ENDIAN_FLAG);
            case "in24" -> pcm(24, SIGNED_FLAG | byteOrder());
            case "in32" -> pcm(32, SIGNED_FLAG | byteOrder());
            case "fl32" -> pcm(32, FLOAT_FLAG | byteOrder());
            case "fl64" -> pcm(64, FLOAT_FLAG | byteOrder());
            case "lpcm" -> pcm(bits, pcmFlags);
            case "ipcm" -> isoPcm(SIGNED_FLAG);
            case "fpcm" -> isoPcm(FLOAT_FLAG);
            default -> null;
        };
    }

    private static boolean isHighRate(int rate) {
        return rate <= 768_000 && (rate % 44_100 == 0 || rate % 48_000 == 0);
    }

    private @Nullable SampleDescription mpeg(Supplier<byte[]> firstSample) {
        Box wrapped = boxes.find("wave", "esds");
        StreamDescriptor stream = StreamDescriptor.read(wrapped != null ? wrapped : boxes.require("esds"));
        if (stream.isMp3()) {
            return mp3(firstSample.get());
        }
        if (!stream.isAac()) {
            codecName = stream.codecName();
            return null;
        }
        Aac aac = Aac.parse(stream.config());
        codecName = aac.otherName();
        return aac.isAac() ? new SampleDescription(Codec.AAC, stream.config(), aac.format(channels)) : null;
    }

    private @Nullable SampleDescription mp3(byte[] firstSample) {
        Mp3Header header = Mp3Header.parse(firstSample);
        if (header != null && header.layer() != 3) {
            codecName = "MP" + header.layer();
            return null;
        }
        Track.Audio audio = header != null ? header.format() : new Track.Audio(sampleRate, Math.max(1, channels), 0, 0);
        return new SampleDescription(Codec.MP3, audio, Pcm.Storage.LITTLE_ENDIAN);
    }

    /** The box holds the fields of {@code OpusHead} in the other byte order. */
    private static SampleDescription opus(ByteReader box) {
        ByteWriter head =
                new ByteWriter().magic(Opus.MAGIC).u8(1).u8(box.skip(1).u8());
        head.u16le(box.u16be()).i32le(box.i32be()).u16le(box.u16be());
        byte[] config = head.bytes(box.bytes(box.remaining())).toBytes();
        return new SampleDescription(Codec.OPUS, config, Opus.parse(config).format());
    }

    private static SampleDescription flac(byte[] streamInfo) {
        return new SampleDescription(
                Codec.FLAC, streamInfo, Flac.parse(streamInfo).format());
    }

    private int byteOrder() {
        Box enda = boxes.find("wave", "enda");
        return enda != null && enda.read().u16be() != 0 ? 0 : BIG_ENDIAN_FLAG;
    }

    private @Nullable SampleDescription isoPcm(int flags) {
        ByteReader config = boxes.require("pcmC").read().skip(4);
        int order = (config.u8() & 1) != 0 ? 0 : BIG_ENDIAN_FLAG;
        return pcm(config.u8(), flags | order);
    }

    private @Nullable SampleDescription pcm(int sampleBits, int flags) {
        Codec codec = (flags & FLOAT_FLAG) != 0 ? Codec.PCM_FLOAT : Codec.PCM;

        Pcm.Storage storage = (flags & BIG_ENDIAN_FLAG) != 0 ? Pcm.Storage.BIG_ENDIAN : Pcm.Storage.LITTLE_ENDIAN;
        if (sampleBits == 8) {
            storage = (flags & SIGNED_FLAG) != 0 ? Pcm.Storage.SIGNED_BYTES : Pcm.Storage.LITTLE_ENDIAN;
        }
        return pcm(codec, sampleBits, storage);
    }

    private @Nullable SampleDescription pcm(Codec codec, int sampleBits, Pcm.Storage storage) {
        Track.Audio audio = new Track.Audio(sampleRate, channels, sampleBits, PcmEntry.channelMask(boxes));
        codecName = Pcm.describe(audio);
        return Pcm.canCarry(codec, audio) ? new SampleDescription(codec, audio, storage) : null;
    }
}
