package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.media.codec.Mp3Header;

/** The two kinds of frame header, as far as finding frames needs them. */
enum FrameSyntax {
    MP3 {
        @Override
        int frameSize(byte[] header) {
            Mp3Header parsed = Mp3Header.parse(header);
            return parsed == null ? 0 : parsed.frameSize();
        }

        @Override
        int streamBits(byte[] header) {
            // The version, the layer, the sample rate, and whether it is mono.
            return (header[1] & 0x1E) << 8 | (header[2] & 0x0C) | ((header[3] & 0xC0) == 0xC0 ? 1 : 0);
        }
    },
    ADTS {
        @Override
        int frameSize(byte[] header) {
            AdtsHeader parsed = AdtsHeader.parse(header);
            return parsed == null ? 0 : parsed.frameSize();
        }

        @Override
        int streamBits(byte[] header) {
            // The profile, the sample rate and the channels.
            return (header[2] & 0xFD) << 8 | (header[3] & 0xC0);
        }
    };

    /** The bytes that either header needs. */
    static final int HEADER_SIZE = 7;

    /** Stands for {@link #streamBits} when any stream will do. */
    static final int ANY_STREAM = -1;

    private static final int SCAN_SIZE = 4096;
    private static final int FIRST_FRAME_WITHIN = 64 << 10;
    private static final int CONVINCING_RUN = 4;

    /** The size of the frame that begins with this header; 0 if it is no header. */
    abstract int frameSize(byte[] header);

    /** What all frames of one stream have in common. */
    abstract int streamBits(byte[] header);

    /** The kind whose frames come first in a file; MP3 if it has neither. */
    static FrameSyntax first(ByteSource source) {
        long adts = ADTS.firstFrame(source);
        long mp3 = MP3.firstFrame(source);
        return adts >= 0 && (mp3 < 0 || adts < mp3) ? ADTS : MP3;
    }

    /** Where a file's first frame is, or -1. A capture of a broadcast begins in the middle of one. */
    long firstFrame(ByteSource source) {
        long start = Id3.skip(source, 0);
        return find(source, start, start + FIRST_FRAME_WITHIN, ANY_STREAM);
    }

    /** Where the first run of frames that begins from {@code from} up to {@code to} is, or -1. */
    long find(ByteSource source, long from, long to, int stream) {
        for (long start = from; start < Math.min(to, source.length()); start += SCAN_SIZE) {
            byte[] bytes = source.readUpTo(start, SCAN_SIZE + 1);
            for (int i = 0; i < bytes.length - 1; i++) {
                if (bytes[i] == -1
                        && (bytes[i + 1] & 0xE0) == 0xE0
                        && isRun(source, start + i, stream, i == 0 && start == from)) {
                    return start + i;
                }
            }
        }
        return -1;
    }

    /**
     * A single sync word often occurs by chance. A run that the file's end cuts short counts only where one is
     * expected.
     */
    private boolean isRun(ByteSource source, long start, int stream, boolean expected) {
        long position = start;
        int bits = stream;
        for (int count = 0; count < CONVINCING_RUN; count++) {
            byte[] header = source.readUpTo(position, HEADER_SIZE);
            if (header.length < HEADER_SIZE || ByteReader.matches(header, 0, "TAG")) {
                return (expected || stream != ANY_STREAM) && (count > 1 || position == source.length());
            }
            int size = frameSize(header);
            if (size == 0 || (bits != ANY_STREAM && streamBits(header) != bits)) {
                return false;
            }
            bits = streamBits(header);
            position += size;
        }
        return true;
    }
}
