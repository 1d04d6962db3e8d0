package dev.anxstudio.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts over HTTP. The server runs from the jar with the 1-hour and 10-hour files, built as .anx, in its media folder.
 *
 * <p>One cut is {@code curl} fetching 30 s from minute 50, against {@code ffmpeg -ss -c copy} taking the same from the
 * MP4; both are whole processes that write a file, medians of 15 turns on a warm server. For many clients, {@code wrk}
 * keeps 64 connections fetching 30 s cuts at random times for 10 s, and then random ones of 100 static files of the
 * same size from nginx, with {@code sendfile} and a worker for each core. It needs curl, wrk and nginx.
 */
public final class DeliveryBenchmark {
    private static final int TURNS = 15;
    private static final int STATIC_FILES = 100;
    private static final Pattern RATE = Pattern.compile("BYTES (\\d+) MICROS (\\d+) FAILED (\\d+)");

    private DeliveryBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(LongMedia.folder().resolve("delivery"));
        Path media = Files.createDirectories(folder.resolve("media"));
        PackagedJar.command("build", LongMedia.notes(), LongMedia.hourMp4(), "-o", media.resolve("hour.anx"))
                .run()
                .ok();
        PackagedJar.command("build", LongMedia.notes(), LongMedia.tenHourMp4(), "-o", media.resolve("ten.anx"))
                .run()
                .ok();
        Path out = folder.resolve("cut.anx");
        try (RunningServer server = PackagedJar.serveOptimised(folder.resolve("data"), "--media", media)) {
            String hour = server.url() + "/media/hour.anx";
            String ten = server.url() + "/media/ten.anx";
            String randomCut = "local t = math.random(0, 3560); return '/media/hour.anx?t=' .. t .. '/' .. (t + 30)";
            bytesPerSecond(folder, server.url(), randomCut);
            double ours = bytesPerSecond(folder, server.url(), randomCut);
            double[] times = Timings.medians(
                    TURNS,
                    timed(
                            "ffmpeg",
                            "-v",
                            "error",
                            "-y",
                            "-ss",
                            3000,
                            "-t",
                            30,
                            "-i",
                            LongMedia.hourMp4(),
                            "-c",
                            "copy",
                            folder.resolve("cut.mp4")),
                    timed("curl", "-sf", "-o", out, ten + "?t=35400/35430"),
                    timed("curl", "-sf", "-o", out, hour + "?t=3000/3030"));
            double theirs = fromNginx(folder, out);
            new MarkdownTable("Work", "Ours", "Peer", "Ratio", "Target")
                    .row(
                            "30 s cut at minute 50 (" + MarkdownTable.megabytes(Files.size(out))
                                    + "), against `ffmpeg -ss -c copy`",
                            MarkdownTable.seconds(times[2]),
                            MarkdownTable.seconds(times[0]),
                            MarkdownTable.ratio(times[2], times[0]),
                            MarkdownTable.target("at most 0.2", times[2] <= 0.2 * times[0]))
                    .row(
                            "The same at 9:50 of the 10-hour file, against the 1-hour file",
                            MarkdownTable.seconds(times[1]),
                            MarkdownTable.seconds(times[2]),
                            MarkdownTable.ratio(times[1], times[2]),
                            MarkdownTable.target("at most 1", times[1] <= times[2]))
                    .row(
                            "64 clients fetching random cuts, against nginx with static files",
                            MarkdownTable.megabytes((long) ours) + "/s",
                            MarkdownTable.megabytes((long) theirs) + "/s",
                            MarkdownTable.ratio(ours, theirs),
                            MarkdownTable.target("at least 0.5", ours >= theirs / 2))
                    .print();
        }
    }

    private static DoubleSupplier timed(Object... command) {
        return () -> Timings.seconds(() -> Subprocess.of(command).run().ok());
    }

    private static double fromNginx(Path folder, Path sample) throws IOException {
        Path root = Files.createDirectories(folder.resolve("static"));
        for (int i = 1; i <= STATIC_FILES; i++) {
            Files.copy(sample, root.resolve(i + ".anx"), StandardCopyOption.REPLACE_EXISTING);
        }
        int port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        Path config = Files.writeString(folder.resolve("nginx.conf"), """
                user %s; worker_processes auto; pid nginx.pid; error_log stderr; events {}
                http { access_log off; sendfile on; tcp_nopush on; server { listen 127.0.0.1:%d; root "%s"; } }
                """.formatted(
                        System.getProperty("user.name"), port, root.toAbsolutePath()));
        List<Object> nginx =
                List.of("nginx", "-p", folder.toAbsolutePath(), "-e", "stderr", "-c", config.toAbsolutePath());
        Subprocess.of(nginx).run().ok();
        try {
            String randomFile = "return '/' .. math.random(1, " + STATIC_FILES + ") .. '.anx'";
            bytesPerSecond(folder, "http://127.0.0.1:" + port, randomFile);
            return bytesPerSecond(folder, "http://127.0.0.1:" + port, randomFile);
        } finally {
            Subprocess.of(nginx, "-s", "stop").run().ok();
        }
    }

    /** Runs wrk with a Lua function body that picks each path. */
    private static double bytesPerSecond(Path folder, String url, String pickPath) throws IOException {
        Path script = Files.writeString(folder.resolve("requests.lua"), """
                local function pick() %s end
                function request() return wrk.format('GET', pick()) end
                function done(all) print('BYTES ' .. string.format('%%.0f', all.bytes) .. ' MICROS ' .. all.duration .. ' FAILED ' .. all.errors.status) end
                """.formatted(pickPath));
        Matcher result =
                RATE.matcher(Subprocess.of("wrk", "-t1", "-c64", "-d10s", "--timeout", "30s", "-s", script, url)
                        .run()
                        .ok()
                        .text());
        assertThat(result.find() && result.group(3).equals("0"))
                .as("every request succeeds")
                .isTrue();
        return Double.parseDouble(result.group(1)) * 1e6 / Double.parseDouble(result.group(2));
    }
}
