package dev.anxstudio.e2e.benchmark;

import static dev.anxstudio.e2e.benchmark.MarkdownTable.megabytes;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.ratio;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.seconds;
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
 * {@code anx build} and {@code convert} beside their peers, on one hour and 1 GB of media with 60 clips.
 *
 * <p>Each is a whole process, ours started by {@code ./anx}. They take turns, with the input in the
 * page cache and the last output deleted; the times are medians of five. Peak memory is the high-water mark of the
 * resident set that Linux reports, summed over both JVMs, in a run of {@code java -jar}. The ten-hour file and the one over 4 GB are built once, and
 * ffprobe must find the picture's last second in each output.
 */
public final class BuildBenchmark {
    private static final int ROUNDS = 5;
    private static final Path OUTPUT =
            LongMedia.folder().resolve("build-" + ProcessHandle.current().pid() + ".anx");

    private BuildBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path mp4 = LongMedia.hourMp4();
        Path ogg = LongMedia.hourOgg();
        Path anx = OUTPUT.resolveSibling("hour.anx");
        Subprocess.of("../anx", "build", LongMedia.notes(), mp4, "-o", anx)
                .run()
                .ok();
        double[] times = Timings.medians(
                ROUNDS,
                () -> time(script(mp4)),
                () -> time(Subprocess.of("mkvmerge", "--quiet", "-o", OUTPUT, mp4)),
                () -> time(script(ogg)),
                () -> time(Subprocess.of("oggz-merge", "-o", OUTPUT, ogg)),
                () -> time(Subprocess.of("../anx", "convert", anx, "--to", "mp4", "-o", OUTPUT)),
                () -> time(Subprocess.of("ffmpeg", "-v", "error", "-i", mp4, "-c", "copy", "-f", "mp4", OUTPUT)));
        Files.delete(anx);
        new MarkdownTable("The 1 GB file", "Ours", "Peer", "Its time", "Ratio")
                .row(comparison("`build` from MP4", times[0], "`mkvmerge`", times[1]))
                .row(comparison("`build` from Ogg", times[2], "`oggz-merge`", times[3]))
                .row(comparison("`convert` to MP4", times[4], "`ffmpeg -c copy`, MP4 to MP4", times[5]))
                .print();

        MarkdownTable memory = new MarkdownTable("Input", "Size", "Heap", "Time", "Peak memory");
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

    private static Object[] comparison(String work, double ours, String peer, double theirs) {
        return new Object[] {work, seconds(ours), peer, seconds(theirs), ratio(ours, theirs)};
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
        table.row(input, megabytes(Files.size(media)), heap, seconds(seconds), megabytes(peak));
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
