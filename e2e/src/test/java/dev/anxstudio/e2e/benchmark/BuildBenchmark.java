package dev.anxstudio.e2e.benchmark;

import static dev.anxstudio.e2e.benchmark.MarkdownTable.megabytes;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.ratio;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.seconds;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.target;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * {@code anx build} beside its peers, on one hour and 1 GB of media with 60 clips.
 *
 * <p>Each is a whole process, ours started by {@code ./anx} and as {@code java -jar} with no flags. They take turns, with the input in the
 * page cache and the last output deleted; the times are medians of seven. Peak memory is the high-water mark of the
 * resident set that Linux reports, summed over both JVMs, in a run of its own. The ten-hour file and the one over 4 GB are built once, and
 * ffprobe must find the picture's last second in each output.
 */
public final class BuildBenchmark {
    private static final int ROUNDS = 7;
    private static final long MEMORY_TARGET = 256_000_000;
    private static final Path OUTPUT =
            LongMedia.folder().resolve("build-" + ProcessHandle.current().pid() + ".anx");

    private BuildBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path mp4 = LongMedia.hourMp4();
        Path ogg = LongMedia.hourOgg();
        Subprocess ffmpeg = Subprocess.of("ffmpeg", "-v", "error", "-i", mp4, "-c", "copy", "-f", "matroska", OUTPUT);
        double[] times = Timings.medians(
                ROUNDS,
                () -> time(script(mp4)),
                () -> time(build(mp4)),
                () -> time(ffmpeg),
                () -> time(script(ogg)),
                () -> time(build(ogg)),
                () -> time(Subprocess.of("oggz-merge", "-o", OUTPUT, ogg)));
        new MarkdownTable("Build", "Ours", "Peer", "Its time", "Ratio", "Target")
                .row(comparison("MP4, `./anx`", times[0], "`ffmpeg -c copy` to MKV", times[2], 0.6))
                .row(comparison("MP4, `java -jar`", times[1], "`ffmpeg -c copy` to MKV", times[2], 0.6))
                .row(comparison("Ogg, `./anx`", times[3], "`oggz-merge`", times[5], 0.7))
                .row(comparison("Ogg, `java -jar`", times[4], "`oggz-merge`", times[5], 0.7))
                .print();

        MarkdownTable memory = new MarkdownTable("Input", "Size", "Heap", "Time", "Peak memory", "Target");
        measure(memory, "1 hour, MP4", mp4, LongMedia.HOUR);
        measure(memory, "1 hour, Ogg", ogg, LongMedia.HOUR);
        measure(memory, "10 hours, MP4", LongMedia.tenHourMp4(), 10 * LongMedia.HOUR, "-Xmx256m");
        measure(memory, "4.5 hours, MP4", LongMedia.mp4Over4Gb(), 9 * LongMedia.HOUR / 2);
        memory.print();
    }

    private static Subprocess build(Path media, String... flags) {
        return Subprocess.of(
                Anx.JAVA, List.of(flags), "-jar", PackagedJar.PATH, "build", LongMedia.notes(), media, "-o", OUTPUT);
    }

    private static Subprocess script(Path media) {
        return Subprocess.of("../anx", "build", LongMedia.notes(), media, "-o", OUTPUT);
    }

    private static double time(Subprocess command) {
        double seconds = Timings.seconds(() -> command.run().ok());
        assertThat(OUTPUT.toFile().length()).isGreaterThan(900_000_000);
        assertThat(OUTPUT.toFile().delete()).isTrue();
        return seconds;
    }

    private static Object[] comparison(String work, double ours, String peer, double theirs, double most) {
        String target = target("at most " + most, ours <= most * theirs);
        return new Object[] {work, seconds(ours), peer, seconds(theirs), ratio(ours, theirs), target};
    }

    private static void measure(MarkdownTable table, String input, Path media, int length, String... flags)
            throws Exception {
        long start = System.nanoTime();
        Process process = build(media, flags).start();
        long peak = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            long children =
                    process.children().mapToLong(BuildBenchmark::peakMemory).sum();
            peak = Math.max(peak, peakMemory(process.toHandle()) + children);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as(errors).isZero();
        assertThat(peak).isPositive();
        assertThat(lastPictureTime(OUTPUT, length - 10)).isCloseTo(length, within(1.0));
        Files.delete(OUTPUT);

        String heap = flags.length == 0 ? "default" : "`" + flags[0] + "`";
        String target = length == LongMedia.HOUR ? target("at most 256 MB", peak <= MEMORY_TARGET) : "builds: met";
        table.row(input, megabytes(Files.size(media)), heap, seconds(seconds), megabytes(peak), target);
    }

    /** 0 once the process has ended. */
    private static long peakMemory(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static double lastPictureTime(Path file, int from) {
        String options = "-v error -select_streams v -show_entries packet=pts_time -of csv=p=0 -read_intervals " + from;
        return Subprocess.of("ffprobe", List.of(options.split(" ")), file)
                .run()
                .ok()
                .text()
                .lines()
                .filter(line -> line.matches("[0-9.]+,?"))
                .mapToDouble(line -> Double.parseDouble(line.replace(",", "")))
                .max()
                .orElseThrow();
    }
}
