package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes from frame to frame of one stream. It reports the damage, and the tags amid the frames, that it skips. */
final class FrameScanner {
    private static final List<String> TAGS = List.of("TAG", "APETAGE", "LYRICS", "\0\0\0\0\0\0\0");

    private final ByteSource source;
    private final FrameSyntax syntax;
    private final int stream;
    private final Problems problems;
    private long position;

    /** Starts at {@code position}, in the stream whose frames have headers like {@code model}. */
    FrameScanner(ByteSource source, FrameSyntax syntax, byte[] model, long position, Problems problems) {
        this.source = source;
        this.syntax = syntax;
        this.stream = syntax.streamBits(model);
        this.position = position;
        this.problems = problems;
    }

    /** The next frame with its header, or null after the last. */
    @Nullable
    Payload next() {
        while (position < source.length()) {
            byte[] header = source.readUpTo(position, FrameSyntax.HEADER_SIZE);
            int size = header.length < FrameSyntax.HEADER_SIZE ? 0 : syntax.frameSize(header);
            boolean isFrame = size > 0 && syntax.streamBits(header) == stream;
            if (isFrame && size <= source.length() - position) {
                position += size;
                return new Payload(source, position - size, size);
            }
            if (isFrame || (header.length < FrameSyntax.HEADER_SIZE && header[0] == -1)) {
                Omissions.truncated(source, problems);
                position = source.length();
            } else {
                passOver(header);
            }
        }
        return null;
    }

    private void passOver(byte[] header) {
        long start = position;
        position = Id3.skip(source, start);
        if (position > start) {
            if (Id3.describesRecording(source, start)) {
                reportTagWithin();
            }
            return;
        }
        long next = syntax.find(source, start + 1, source.length(), stream);
        position = next < 0 ? source.length() : next;
        if (next >= 0 && ByteReader.matches(header, 0, "TAG")) {
            reportTagWithin();
        }
        for (String tag : TAGS) {
            if (ByteReader.matches(header, 0, tag)) {
                return;
            }
        }
        problems.violation(
                Location.atByte(start), (position - start) + " bytes are not frames of this stream; they are left out");
    }

    private void reportTagWithin() {
        problems.leftOut(
                Location.NONE, "tags or chapters lie amid the sound, as where files were joined; those are left out");
    }
}
