package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;

/**
 * What ffmpeg decodes from a file. It turns pictures as the file says, so equal frames mean equal rotation too.
 *
 * @param samples every sample of every channel, as a double
 * @param soundStart when the first of them is heard, in seconds
 */
record DecodedMedia(List<Frame> frames, byte[] samples, double soundStart, double soundEnd) {
    /** A millisecond, and what adding it up as doubles can lose. */
    private static final Offset<Double> TOLERANCE = within(0.001_001);

    private static final Map<Path, DecodedMedia> DECODED = new HashMap<>();

    record Frame(double seconds, String hash) {}

    /** For a file that does not change. */
    static DecodedMedia once(Path sample) {
        return DECODED.computeIfAbsent(sample, DecodedMedia::of);
    }

    /** Any complaint from ffmpeg fails the test. */
    static DecodedMedia of(Path file, String... inputOptions) {
        Path raw = MediaSample.save("samples.raw", new byte[0]);
        // The picture, discarded, keeps the second output open where there is no sound.
        Subprocess.Result result = Ffmpeg.run(
                        List.of(inputOptions),
                        List.of("-copyts", "-i", file, "-map", "0:V?", "-map", "0:a?", "-fps_mode", "passthrough"),
                        List.of("-enc_time_base:v", "1/1000000", "-c:a", "pcm_f64le", "-f", "tee"),
                        "-c:v",
                        "rawvideo",
                        "[f=framemd5]pipe:1|[f=f64le:select=a:onfail=ignore]" + raw)
                .ok();
        List<Frame> frames = new ArrayList<>();
        List<Double> timeBases = new ArrayList<>();
        List<Boolean> isVideo = new ArrayList<>();
        double soundStart = Double.NaN;
        double soundEnd = Double.NaN;
        int hiddenBytes = 0;
        for (String line : result.text().split("\n")) {
            String[] fields = line.split("[,:/] *");
            if (line.startsWith("#tb")) {
                timeBases.add(Double.parseDouble(fields[1]) / Double.parseDouble(fields[2]));
            } else if (line.startsWith("#media_type")) {
                isVideo.add(fields[1].equals("video"));
            } else if (!line.startsWith("#")) {
                int stream = Integer.parseInt(fields[0]);
                double seconds = Long.parseLong(fields[2]) * timeBases.get(stream);
                double end = seconds + Long.parseLong(fields[3]) * timeBases.get(stream);
                if (isVideo.get(stream)) {
                    frames.add(new Frame(seconds, fields[5]));
                } else if (end < 0.001) {
                    // From a fragmented file, ffmpeg gives even the frames that an edit hides.
                    hiddenBytes += Integer.parseInt(fields[4]);
                } else {
                    soundStart = Double.isNaN(soundStart) ? seconds : soundStart;
                    soundEnd = end;
                }
            }
        }
        assertThat(result.stderr().lines().filter(line -> !line.startsWith("[tee") && !line.startsWith("[f64le")))
                .isEmpty();
        assertThat(frames.isEmpty() && Double.isNaN(soundStart))
                .as("%s is empty", file)
                .isFalse();
        byte[] samples = MediaSample.bytes(raw);
        return new DecodedMedia(frames, Arrays.copyOfRange(samples, hiddenBytes, samples.length), soundStart, soundEnd);
    }

    List<String> hashes() {
        return frames.stream().map(Frame::hash).toList();
    }

    /** The frames shown from one time up to another, with the first of those times as 0. */
    List<Frame> framesBetween(double from, double to) {
        return frames.stream()
                .filter(frame -> frame.seconds > from - 0.001 && frame.seconds < to - 0.001)
                .map(frame -> new Frame(frame.seconds - from, frame.hash))
                .toList();
    }

    double[] sampleValues() {
        double[] values = new double[samples.length / Double.BYTES];
        ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }

    void assertFrames(List<Frame> expected) {
        assertThat(hashes()).isEqualTo(expected.stream().map(Frame::hash).toList());
        for (int i = 0; i < frames.size(); i++) {
            assertThat(frames.get(i).seconds).as("time of frame %d", i).isCloseTo(expected.get(i).seconds, TOLERANCE);
        }
    }

    void assertSameAs(DecodedMedia source) {
        assertFrames(source.frames);
        assertThat(samples.length / Double.BYTES).as("samples").isEqualTo(source.samples.length / Double.BYTES);
        assertThat(Arrays.mismatch(samples, source.samples))
                .as("first byte of sound that differs")
                .isEqualTo(-1);
        assertThat(soundStart).as("start of sound").isCloseTo(source.soundStart, TOLERANCE);
        assertThat(soundEnd).as("end of sound").isCloseTo(source.soundEnd, TOLERANCE);
    }
}
