package dev.anxstudio.containers;

import dev.anxstudio.containers.matroska.MatroskaFormat;
import dev.anxstudio.containers.matroska.MatroskaStream;
import dev.anxstudio.containers.mp4.Mp4Stream;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.stream.StreamInput;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.ogg.ChainReader;
import dev.anxstudio.ogg.OggStream;
import org.jspecify.annotations.Nullable;

/** The containers that can be read while they are being written. */
public final class StreamedContainers {
    private static final int SIGNATURE_SIZE = 8;

    private StreamedContainers() {}

    /**
     * Reads the headers of the input's next recording, and as little of its media as tells what the tracks are.
     *
     * @return null at the end of the input
     * @throws InputException if it is another container, or a codec cannot be carried
     */
    public static @Nullable StreamedMedia next(StreamInput input, Problems problems) {
        byte[] signature = input.peek(SIGNATURE_SIZE);
        if (signature.length < SIGNATURE_SIZE) {
            return null;
        } else if (ChainReader.recognises(ByteSource.of(signature))) {
            return OggStream.open(input, problems);
        } else if (new MatroskaFormat().recognises(ByteSource.of(signature))) {
            return MatroskaStream.open(input, problems);
        } else if (Mp4Stream.begins(signature)) {
            return Mp4Stream.open(input, problems);
        }
        throw InputException.unsupported(
                input.location(), "this is not the beginning of Ogg, Matroska, WebM or fragmented MP4");
    }
}
