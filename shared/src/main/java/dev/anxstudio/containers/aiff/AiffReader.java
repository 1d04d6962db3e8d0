package dev.anxstudio.containers.aiff;

import dev.anxstudio.containers.pcm.PcmRun;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the chunks of an AIFF file. Its markers become chapters. */
final class AiffReader {
    private static final int MAX_CHUNKS = 10_000;
    private static final int MAX_READ = 1 << 20;
    private static final int MAX_TAG = 32 << 20;
    private static final int EXPONENT_BIAS = 16_383;

    private final ByteSource source;
    private final Problems problems;
    private @Nullable Track track;
    private Pcm.Storage storage = Pcm.Storage.BIG_ENDIAN;
    private long statedFrames;

    AiffReader(ByteSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    Demuxer read() {
        long start = 0;
        long size = 0;
        long position = 12;
        ByteReader markers = null;
        AiffTags tags = new AiffTags(problems);
        for (int count = 0; count < MAX_CHUNKS && position <= source.length() - 8; count++) {
            ByteReader header = chunk(position, 16);
            String id = header.text(4);
            long chunkSize = header.u32be();
            long body = position + 8;
            switch (id) {
                case "COMM" -> readCommon(chunk(body, chunkSize));
                case "MARK" -> markers = chunk(body, chunkSize);
                case "SSND" -> {
                    // A writer to a pipe leaves the size at 0.
                    chunkSize = chunkSize == 0 ? source.length() - body : chunkSize;
                    start = body + 8 + header.u32be();
                    size = Math.min(body + chunkSize, source.length()) - start;
                    if (body + chunkSize > source.length()) {
                        Omissions.truncated(source, problems);
                    }
                }
                default ->
                    tags.add(id, new Payload(source, body, (int)
                            Math.min(Math.min(chunkSize, source.length() - body), MAX_TAG)));
            }
            position = body + chunkSize + (chunkSize & 1);
        }
        if (track == null || size < Pcm.storedFrameSize(track, storage)) {
            throw InputException.malformed(
                    Location.atByte(source.length()),
                    "the AIFF file has no " + (track == null ? "COMM chunk" : "samples"));
        }
        size = statedFrames > 0 ? Math.min(size, statedFrames * Pcm.storedFrameSize(track, storage)) : size;
        List<Chapter> chapters = tags.chapters(markers == null ? List.of() : chapters(markers, track));
        Demuxer sound = new PcmRun(source, track, storage, start, size, chapters);
        return new DescribedMedia(sound, tags.finish(), chapters, List.of());
    }

    private ByteReader chunk(long position, long size) {
        return new ByteReader(
                source.readUpTo(position, (int) Math.min(size, MAX_READ)), "an AIFF chunk", Location.atByte(position));
    }

    private void readCommon(ByteReader common) {
        int channels = common.u16be();
        statedFrames = common.u32be();
        int bits = (common.u16be() + 7) / 8 * 8;
        // The rate is an 80-bit float, whose mantissa's top bit stands before the point.
        double rate = Math.pow(2, common.u16be() - EXPONENT_BIAS - 31) * common.u32be();
        String kind = common.skip(4).remaining() >= 4 ? common.text(4).toLowerCase(Locale.ROOT) : "none";
        storage = switch (kind) {
            case "none", "twos", "in24", "in32", "fl32", "fl64" ->
                bits == 8 ? Pcm.Storage.SIGNED_BYTES : Pcm.Storage.BIG_ENDIAN;
            case "sowt" -> bits == 8 ? Pcm.Storage.SIGNED_BYTES : Pcm.Storage.LITTLE_ENDIAN;
            case "raw " -> Pcm.Storage.LITTLE_ENDIAN;
            case "alaw" -> Pcm.Storage.A_LAW;
            case "ulaw" -> Pcm.Storage.MU_LAW;
            default ->
                throw Omissions.refusal(
                        (kind.equals("ima4") ? "IMA ADPCM" : "Compressed") + " audio in AIFF", false, problems);
        };
        bits = switch (kind) {
            case "alaw", "ulaw" -> 16;
            case "in24" -> 24;
            case "in32", "fl32" -> 32;
            case "fl64" -> 64;
            default -> bits;
        };
        Codec codec = kind.startsWith("fl") ? Codec.PCM_FLOAT : Codec.PCM;
        track = PcmRun.track(codec, new Track.Audio((int) (rate + 0.5), channels, bits, 0), problems);
    }

    private List<Chapter> chapters(ByteReader markers, Track sound) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            for (int left = markers.u16be(); left > 0; left--) {
                Rational time = sound.seconds(markers.skip(2).u32be());
                int length = markers.u8();
                Chapters.add(chapters, time, null, Chapters.title(markers.bytes(length)));
                markers.skip(Math.min(markers.remaining(), 1 - length % 2));
            }
        } catch (InputException e) {
            Chapters.damaged(e, problems);
        }
        return Chapters.inOrder(chapters);
    }
}
