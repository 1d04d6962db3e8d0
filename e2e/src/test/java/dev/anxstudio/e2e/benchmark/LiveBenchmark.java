package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.e2e.tools.Icecast;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * First the {@link WidgetDelay}. Then 1,000 listeners of 128 kb/s Opus, and as many on icecast2 at the same time, each server fed by an ffmpeg of its own. The
 * cost is the process's CPU time after a warm-up. Then ten hours
 * are fed as fast as they are taken, with a listener, and the heap is measured after a collection every two hours.
 *
 * <p>Arguments: the seconds to warm up and then to measure for (60), and the hours to feed (10).
 */
public final class LiveBenchmark {
    private static final int LISTENERS = 1000;

    private final Path folder;
    private final Path sound;
    private final RunningServer server;
    private final ApiClient owner;

    private LiveBenchmark(Path folder, RunningServer server) {
        this.folder = folder;
        this.server = server;
        this.sound = Ffmpeg.make(
                folder.resolve("noise.mka"), "-f lavfi -i anoisesrc=r=48000 -t 30 -c:a libopus -b:a 128k -vbr off");
        this.owner = new ApiClient(server.url()).withToken(RunningServer.token("ann", folder.resolve("data")));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
        int hours = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
        Path folder = Files.createTempDirectory(Files.createDirectories(LongMedia.folder()), "live");
        try (RunningServer server = new RunningServer(Subprocess.of(
                Anx.JAVA, "-jar", PackagedJar.PATH, "serve", "--port", 0, "--data", folder.resolve("data")))) {
            LiveBenchmark benchmark = new LiveBenchmark(folder, server);
            WidgetDelay.measure(server.url(), benchmark.owner, benchmark.publish("match"), "match");
            if (seconds > 0) {
                benchmark.compareWithIcecast(seconds);
            }
            if (hours > 0) {
                benchmark.feed(hours);
            }
        } finally {
            Subprocess.of("rm", "-rf", folder).run();
        }
    }

    private void compareWithIcecast(int seconds) throws IOException, InterruptedException {
        List<Process> started = new ArrayList<>();
        try (Icecast icecast = new Icecast(folder)) {
            String project = publish("radio");
            started.add(send(project, List.of("-re"), List.of()));
            Await.until("the project is on air", () -> present(project) > 1);
            started.add(ffmpeg(List.of("-re"), icecast.output()));
            String peer = icecast.awaitStream();
            long threadsBefore = threadsOf(server.handle());
            try (ListenerCrowd ours = new ListenerCrowd(URI.create(server.url() + "/p/radio.anx"), LISTENERS);
                    ListenerCrowd theirs = new ListenerCrowd(URI.create(peer), LISTENERS)) {
                Thread.sleep(seconds * 1000L);
                long[] before = {cpuOf(server.handle()), cpuOf(icecast.handle()), ours.bytes(), theirs.bytes()};
                Thread.sleep(seconds * 1000L);
                long ourCpu = cpuOf(server.handle()) - before[0];
                long theirCpu = cpuOf(icecast.handle()) - before[1];
                long share = 125L * seconds * LISTENERS;
                new MarkdownTable(
                                "1,000 listeners for " + seconds + " s",
                                "Annodex Studio",
                                "icecast2",
                                "Ratio",
                                "Target")
                        .row(
                                "CPU time",
                                MarkdownTable.seconds(ourCpu / 1e3),
                                MarkdownTable.seconds(theirCpu / 1e3),
                                MarkdownTable.ratio(ourCpu, theirCpu),
                                MarkdownTable.target("at most 2", ourCpu <= 2 * theirCpu))
                        .row(
                                "kb/s to each",
                                (ours.bytes() - before[2]) / share,
                                (theirs.bytes() - before[3]) / share,
                                "",
                                "")
                        .row("Still connected", ours.connected(), theirs.connected(), "", "")
                        .row(
                                "Threads",
                                threadsOf(server.handle()) + " (" + threadsBefore + " with no listener)",
                                threadsOf(icecast.handle()),
                                "",
                                "")
                        .print();
            }
        } finally {
            started.forEach(Process::destroyForcibly);
        }
    }

    private void feed(int hours) throws IOException, InterruptedException {
        String project = publish("marathon");
        Process source = send(project, List.of(), List.of("-t", hours * 3600 + 600));
        MarkdownTable table = new MarkdownTable("Hours fed", "Heap in use");
        try {
            Await.until("the project is on air", () -> present(project) > 1);
            try (ListenerCrowd listener = new ListenerCrowd(URI.create(server.url() + "/p/marathon.anx?t=0"), 1)) {
                for (int hour = 0; hour <= hours; hour += 2) {
                    while (source.isAlive() && present(project) < hour * 3600) {
                        Thread.sleep(100);
                    }
                    table.row(hour, MarkdownTable.megabytes(heap()));
                }
                source.waitFor();
                Await.until("the listener is let go", () -> listener.connected() == 0);
                Await.until("the recording is stored", () -> present(project) == 0);
                table.row(
                        "Over; the listener got " + MarkdownTable.megabytes(listener.bytes()),
                        MarkdownTable.megabytes(heap()));
            }
        } finally {
            source.destroyForcibly();
        }
        table.print();
    }

    private String publish(String slug) {
        String project = owner.newProject("<cmml><clip start='0'><desc>On air</desc></clip></cmml>");
        owner.put(project + "/publication", Map.of("visibility", "public", "slug", slug, "live", true))
                .ok();
        return project;
    }

    private double present(String project) {
        return owner.get(project + "/broadcast").ok().json().get("present").asDouble();
    }

    private Process send(String project, List<?> input, List<?> output) {
        List<Object> words = new ArrayList<>(output);
        words.addAll(List.of("-f", "matroska", "-cluster_time_limit", 200, "-method", "PUT", "-headers"));
        words.addAll(List.of(
                "Authorization: " + owner.headers().get("Authorization"), server.url() + project + "/broadcast"));
        return ffmpeg(input, words);
    }

    private Process ffmpeg(List<?> input, List<?> output) {
        return Subprocess.of(
                        "ffmpeg",
                        "-nostdin",
                        "-v",
                        "quiet",
                        input,
                        "-stream_loop",
                        -1,
                        "-i",
                        sound,
                        "-c",
                        "copy",
                        output)
                .start();
    }

    private long heap() {
        Path jcmd = Anx.JAVA.resolveSibling("jcmd");
        String histogram = Subprocess.of(jcmd, server.handle().pid(), "GC.class_histogram")
                .run()
                .ok()
                .text();
        Matcher total = Pattern.compile("Total +\\d+ +(\\d+)").matcher(histogram);
        if (!total.find()) {
            throw new IllegalStateException(histogram);
        }
        return Long.parseLong(total.group(1));
    }

    private static long cpuOf(ProcessHandle process) {
        return process.info().totalCpuDuration().orElseThrow().toMillis();
    }

    private static long threadsOf(ProcessHandle process) throws IOException {
        try (var tasks = Files.list(Path.of("/proc", Long.toString(process.pid()), "task"))) {
            return tasks.count();
        }
    }
}
