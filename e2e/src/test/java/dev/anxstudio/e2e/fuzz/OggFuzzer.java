package dev.anxstudio.e2e.fuzz;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.ChainReader;
import dev.anxstudio.ogg.page.OggChecksum;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Ogg, Skeleton, the codec mappings and Annodex of every version: whatever opens is checked, read, sought, cut and
 * built from. Checksums are put right first, or hardly a changed page would get past them.
 */
public final class OggFuzzer {
    private static final String NOTES = "<cmml><stream><import src='in'/></stream><head><title>t</title></head>"
            + "<clip id='a' start='0.1' end='0.3'><desc>x</desc></clip><clip track='b' start='0.2'/></cmml>";
    private static final int HEADER_SIZE = 27;
    private static final int CHECKSUM_AT = 22;

    private OggFuzzer() {}

    /** Writes the seed files. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        String sources = "-f lavfi -i testsrc=s=16x16:r=10:d=0.6 -f lavfi -i sine=d=0.6:r=8000 -g 3 ";
        Map<String, String> codecs = Map.of(
                "theora.ogv", "-c:v libtheora -c:a libvorbis",
                "vp8.ogv", "-c:v libvpx -c:a libopus -b:a 6k",
                "speex.ogg", "-vn -c:a libspeex",
                "flac.oga", "-vn -c:a flac",
                "h264.mp4", "-c:v libx264 -pix_fmt yuv420p -c:a aac",
                "pcm.wav", "-vn -c:a pcm_u8");
        for (Map.Entry<String, String> codec : codecs.entrySet()) {
            Path file = Ffmpeg.make(folder.resolve(codec.getKey()), sources + codec.getValue());
            for (AnnodexVersion version : AnnodexVersion.values()) {
                Plan plan = build(ByteSource.of(Files.readAllBytes(file)), version);
                Files.write(folder.resolve(codec.getKey() + version), plan.read(0, (int) plan.length()));
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        ByteSource source = ByteSource.of(withChecksums(input.clone()));
        if (!ChainReader.recognises(source)) {
            return;
        }
        attempt(() -> {
            Recording recording = Recording.open(source, new Problems());
            attempt(recording::check);
            attempt(() -> build(source, AnnodexVersion.V3).writeTo(new ByteWriter()));
            Rational quarter = recording.duration().dividedBy(Rational.of(4));
            Interval middle = new Interval(quarter, quarter.times(3))
                    .shifted(recording.extent().start());
            attempt(() -> recording.cut(List.of(middle)).writeTo(new ByteWriter()));
            attempt(() -> recording.export(Recording.muxerFor("ogg"), middle, new ByteWriter(), new Problems()));
            attempt(() -> recording.export(Recording.muxerFor("mkv"), middle, new ByteWriter(), new Problems()));
        });
        attempt(() -> Annodex.annotateLive(
                Cmml.read(NOTES, new Problems()),
                new ByteArrayInputStream(source.read(0, input.length)),
                AnnodexVersion.V3,
                new ByteWriter(),
                new Problems()));
    }

    private static Plan build(ByteSource media, AnnodexVersion version) {
        return Annodex.build(Cmml.read(NOTES, new Problems()), src -> media, version, new Problems());
    }

    private static void attempt(Runnable work) {
        try {
            work.run();
        } catch (InputException refused) {
            Objects.requireNonNull(refused.getMessage());
        }
    }

    private static byte[] withChecksums(byte[] file) {
        int at = 0;
        while (at + HEADER_SIZE <= file.length && ByteReader.matches(file, at, OggPage.CAPTURE_PATTERN)) {
            int segments = file[at + HEADER_SIZE - 1] & 0xFF;
            int size = HEADER_SIZE + segments;
            for (int i = 0; i < segments && at + HEADER_SIZE + i < file.length; i++) {
                size += file[at + HEADER_SIZE + i] & 0xFF;
            }
            if (at + size > file.length) {
                break;
            }
            ByteBuffer bytes =
                    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(at + CHECKSUM_AT, 0);
            bytes.putInt(at + CHECKSUM_AT, OggChecksum.create().of(Arrays.copyOfRange(file, at, at + size), size));
            at += size;
        }
        return file;
    }
}
