package dev.anxstudio.containers.wav;

import dev.anxstudio.containers.pcm.PcmRun;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.advice.FfmpegCommand;
import dev.anxstudio.media.codec.Pcm;
import java.util.List;

/** The content of a {@code fmt} chunk, as a track and back. */
final class FormatChunk {
    static final int MAX_SIZE = 40;

    private static final int INTEGER = 1;
    private static final int FLOAT = 3;
    private static final int MP3 = 0x55;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int EXTENSION_SIZE = 22;

    /** What follows the format's tag in the GUID of an extensible file. */
    private static final String GUID_TAIL = "\0\0\0\0\020\0\200\0\0\252\0" + "8\233q";

    private FormatChunk() {}

    /** The samples that the chunk describes, which lie in {@code size} bytes from {@code start}. */
    static PcmRun read(
            ByteReader chunk, boolean bigEndian, ByteSource source, long start, long size, Problems problems) {
        int tag = u16(chunk, bigEndian);
        int channels = u16(chunk, bigEndian);
        int sampleRate = bigEndian ? chunk.i32be() : chunk.i32le();
        int blockAlign = u16(chunk.skip(4), bigEndian);
        int bits = (u16(chunk, bigEndian) + 7) / 8 * 8;
        int channelMask = 0;
        if (tag == EXTENSIBLE) {
            chunk.skip(4);
            channelMask = bigEndian ? chunk.i32be() : chunk.i32le();
            // Big-endian writers turn round either the GUID's first two bytes or its first four.
            tag = u16(chunk, bigEndian);
            tag = tag == 0 ? u16(chunk, bigEndian) : tag;
        }
        Pcm.Storage storage = Pcm.Storage.ofWaveTag(tag);
        if (tag == MP3) {
            throw Omissions.refusal("MP3 audio in WAV", FfmpegCommand.toSound(problems.file(), "copy", "mp3"));
        }
        if (tag != INTEGER && tag != FLOAT && storage == null) {
            throw Omissions.refusal(nameOf(tag) + " audio in WAV", false, problems);
        }
        if (channels == 0 || sampleRate <= 0) {
            throw chunk.malformed("has no channels or no sample rate");
        }
        // Some recorders keep 24 bits in four bytes, and say so only by the size of a block.
        if (blockAlign % channels == 0 && blockAlign / channels == 4) {
            bits = Math.max(bits, 32);
        }
        if (storage == null) {
            storage = bigEndian ? Pcm.Storage.BIG_ENDIAN : Pcm.Storage.LITTLE_ENDIAN;
        }
        Track.Audio audio = new Track.Audio(sampleRate, channels, storage.isCompanded() ? 16 : bits, channelMask);
        Track track = PcmRun.track(tag == FLOAT ? Codec.PCM_FLOAT : Codec.PCM, audio, problems);
        return new PcmRun(source, track, storage, start, size, List.of());
    }

    private static int u16(ByteReader chunk, boolean bigEndian) {
        return bigEndian ? chunk.u16be() : chunk.u16le();
    }

    /** The plain form, which every program reads, unless there are speakers to name. */
    static byte[] write(Track track) {
        Track.Audio audio = (Track.Audio) track.format();
        int tag = track.codec() == Codec.PCM_FLOAT ? FLOAT : INTEGER;
        boolean extensible = audio.channels() > 2 || audio.channelMask() != 0;
        int frameSize = Pcm.frameSize(track);
        ByteWriter chunk = new ByteWriter().u16le(extensible ? EXTENSIBLE : tag).u16le(audio.channels());
        chunk.i32le(audio.sampleRate()).i32le(audio.sampleRate() * frameSize);
        chunk.u16le(frameSize).u16le(audio.bitsPerSample());
        if (extensible) {
            chunk.u16le(EXTENSION_SIZE).u16le(audio.bitsPerSample()).i32le(audio.channelMask());
            chunk.u16le(tag).magic(GUID_TAIL);
        } else if (tag == FLOAT) {
            chunk.u16le(0);
        }
        return chunk.toBytes();
    }

    private static String nameOf(int tag) {
        return switch (tag) {
            case 0x02 -> "Microsoft ADPCM";

            case 0x11 -> "IMA ADPCM";
            case 0x31 -> "GSM";
            case 0x50 -> "MP2";

            case 0x2000 -> "AC-3";
            default -> "format 0x" + Integer.toHexString(tag);
        };
    }
}
