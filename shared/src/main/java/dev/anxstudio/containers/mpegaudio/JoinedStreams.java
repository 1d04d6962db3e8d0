package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.codec.Mp3Header;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Divides files that were joined end to end, or a broadcast, wherever the codec, rate or count of channels changes. */
final class JoinedStreams {
    private static final int MAX_STREAMS = 4096;
    private static final int ID3V1_SIZE = 128;

    private final ByteSource source;
    private FrameSyntax syntax;
    private long position;

    private JoinedStreams(ByteSource source) {
        this.source = source;
        syntax = FrameSyntax.first(source);
        position = syntax.firstFrame(source);
    }

    static List<ByteSource> split(ByteSource source) {
        JoinedStreams scan = new JoinedStreams(source);
        List<ByteSource> streams = new ArrayList<>();
        long start = 0;
        long end = scan.position < 0 || scan.isDescribedWhole() ? -1 : scan.nextChange();
        while (end >= 0) {
            streams.add(new Range(source, start, end - start));
            if (streams.size() == MAX_STREAMS) {
                throw InputException.overLimit(
                        Location.atByte(end), "the file joins more than " + MAX_STREAMS + " streams");
            }
            start = end;
            end = scan.nextChange();
        }
        streams.add(start == 0 ? source : new Range(source, start, source.length() - start));
        return streams;
    }

    /** A Xing frame that accounts for all frames spares reading them. */
    private boolean isDescribedWhole() {
        Mp3Header header = Mp3Header.parse(header());
        XingFrame xing = header == null ? null : XingFrame.parse(header, source.readUpTo(position, header.frameSize()));
        return xing != null
                && xing.bytes() > 0
                && FrameSyntax.MP3.find(source, position + xing.bytes(), source.length(), FrameSyntax.ANY_STREAM) < 0
                && FrameSyntax.ADTS.find(source, position + xing.bytes(), source.length(), FrameSyntax.ANY_STREAM) < 0;
    }

    /** Moves to the first frame of the next stream, and returns where that or its tag begins; -1 if there is none. */
    private long nextChange() {
        FrameSyntax current = syntax;
        int stream = current.streamBits(header());
        while (position <= source.length() - FrameSyntax.HEADER_SIZE) {
            byte[] header = header();
            int size = current.frameSize(header);
            if (size > 0 && current.streamBits(header) == stream) {
                position += size;
                continue;
            }
            long tag = position + (ByteReader.matches(header, 0, "TAG") ? ID3V1_SIZE : 0);
            long afterTag = Id3.skip(source, tag);
            if (!findRun(afterTag)) {
                break;
            }
            if (syntax != current || current.streamBits(header()) != stream) {
                return afterTag > tag && position == afterTag ? tag : position;
            }
        }
        return -1;
    }

    private boolean findRun(long from) {
        FrameSyntax other = syntax == FrameSyntax.MP3 ? FrameSyntax.ADTS : FrameSyntax.MP3;
        long own = syntax.find(source, from, source.length(), FrameSyntax.ANY_STREAM);
        long others = other.find(source, from, own < 0 ? source.length() : own, FrameSyntax.ANY_STREAM);
        boolean switches = others >= 0 && (own < 0 || others < own);
        syntax = switches ? other : syntax;
        position = switches ? others : own;
        return position >= 0 && position <= source.length() - FrameSyntax.HEADER_SIZE;
    }

    private byte[] header() {
        return Arrays.copyOf(source.readUpTo(position, FrameSyntax.HEADER_SIZE), FrameSyntax.HEADER_SIZE);
    }

    private record Range(ByteSource whole, long start, long length) implements ByteSource {
        @Override
        public void read(long position, byte[] into, int offset, int count) {
            requireRange(position, count);
            whole.read(start + position, into, offset, count);
        }
    }
}
