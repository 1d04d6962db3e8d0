package dev.anxstudio.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.e2e.tools.StaticHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * Plays the one-hour, 1 GB recording from a static host on another origin: as .anx in the widget, and as the MP4 it was
 * built from in a {@code <video>}.
 *
 * <p>Each run has a browser context of its own, so nothing is cached, and begins once that has come to rest. The first frame is the time from making the
 * element until {@code loadeddata}; for the widget that includes fetching and starting its worker, but not its first
 * script. Then, with the contents filled, the far seek is the time from setting {@code currentTime} until {@code
 * seeked} and the right picture. Bytes are those that the host sent by then, scripts included. The two take
 * turns, and each figure is a median.
 */
public final class PlayerBenchmark {
    private static final int ROUNDS = 7;
    private static final double FAR_SECONDS = 3001.5;
    private static final int CLIPS = 60;
    private static final int SETTLING_MS = 1000;

    private static final String RUN = """
            async ([tag, src, far]) => {
              const once = (element, type) => new Promise((resolve, reject) => {
                element.addEventListener(type, () => resolve(performance.now()), {once: true});
                element.addEventListener('error', () => reject(new Error(element.error.message)));
              });
              const began = performance.now();
              const element = document.createElement(tag);
              const listed = tag === 'video' ? began : once(element, 'loadedclips');
              element.crossOrigin = 'anonymous';
              element.src = src;
              document.body.append(element);
              const first = await once(element, 'loadeddata') - began;
              const contents = await listed - began;
              await new Promise(resolve => setTimeout(resolve, 300));
              const asked = performance.now();
              element.currentTime = far;
              await once(element, 'seeked');
              const pixel = new OffscreenCanvas(1, 1).getContext('2d');
              const grey = () => {
                pixel.drawImage(element.shadowRoot?.querySelector('video') ?? element, 24, 24, 8, 8, 0, 0, 1, 1);
                return pixel.getImageData(0, 0, 1, 1).data[1];
              };
              // The event can come just before the picture, which until then has the black corner of second 0.
              let seek = performance.now() - asked;
              while (grey() < 5 && seek < 5000) {
                await new Promise(requestAnimationFrame);
                seek = performance.now() - asked;
              }
              return [first, seek, contents, grey(), element.clips?.length ?? 0];
            }""";

    private record Run(double firstFrame, double seek, double contents, double bytes) {}

    private PlayerBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path mp4 = LongMedia.hourMp4();
        Path anx = LongMedia.folder().resolve("player-hour.anx");
        PackagedJar.command("build", LongMedia.notes(), mp4, "-o", anx).run().ok();
        Path pages = Files.createTempDirectory("anx-player");
        try (StaticHost host = StaticHost.serving(StaticHost.SITE, LongMedia.folder());
                StaticHost site = StaticHost.serving(pages)) {
            String script = "<script src='" + host.url("player/anx-player.js") + "'></script>";
            Files.writeString(pages.resolve("index.html"), "<!doctype html>" + script + "<body>");
            List<Run> widget = new ArrayList<>();
            List<Run> video = new ArrayList<>();
            for (int round = 0; round <= ROUNDS; round++) {
                widget.add(run(site, host, "anx-player", anx));
                video.add(run(site, host, "video", mp4));
            }
            // The first round only warms the caches of the disk and of the host.
            report(widget.subList(1, widget.size()), video.subList(1, video.size()), Files.size(anx));
        } finally {
            Files.deleteIfExists(pages.resolve("index.html"));
            Files.delete(pages);
            Files.delete(anx);
        }
        System.exit(0);
    }

    private static Run run(StaticHost site, StaticHost host, String tag, Path file) {
        try (BrowserContext context = Chromium.browser().newContext()) {
            Page page = context.newPage();
            long before = host.bytesSent();
            page.navigate(site.url(""));
            page.waitForTimeout(SETTLING_MS);
            List<?> result = (List<?>)
                    page.evaluate(RUN, List.of(tag, host.url(file.getFileName().toString()), FAR_SECONDS));
            double[] figures = result.stream()
                    .mapToDouble(figure -> ((Number) figure).doubleValue())
                    .toArray();
            assertThat(figures[3])
                    .as("the picture in " + tag)
                    .isCloseTo(LongMedia.cornerGrey(FAR_SECONDS), within(5.0));
            assertThat(figures[4]).isEqualTo(tag.equals("video") ? 0 : CLIPS);
            return new Run(figures[0] / 1000, figures[1] / 1000, figures[2] / 1000, host.bytesSent() - before);
        }
    }

    private static void report(List<Run> widget, List<Run> video, long size) {
        MarkdownTable table = new MarkdownTable("1 hour, 1 GB", "`<anx-player>`", "`<video>`", "Ratio", "Target");
        timeRow(table, "First frame", median(widget, Run::firstFrame), median(video, Run::firstFrame), 1.4);
        timeRow(table, "Seek to minute 50", median(widget, Run::seek), median(video, Run::seek), 2);
        double contents = median(widget, Run::contents);
        table.row(
                "Contents of " + CLIPS + " clips listed",
                MarkdownTable.seconds(contents),
                "",
                "",
                MarkdownTable.target("0.5 s", contents <= 0.5));
        double bytes = median(widget, Run::bytes);
        table.row(
                "Fetched by then",
                MarkdownTable.megabytes((long) bytes) + String.format(Locale.ROOT, " (%.2f%%)", 100 * bytes / size),
                MarkdownTable.megabytes((long) median(video, Run::bytes)),
                MarkdownTable.ratio(bytes, median(video, Run::bytes)),
                MarkdownTable.target("under 2%", bytes < 0.02 * size));
        table.print();
    }

    private static void timeRow(MarkdownTable table, String name, double ours, double theirs, double factor) {
        table.row(
                name,
                MarkdownTable.seconds(ours),
                MarkdownTable.seconds(theirs),
                MarkdownTable.ratio(ours, theirs),
                MarkdownTable.target("within " + factor + "x", ours <= factor * theirs));
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return Timings.median(runs.stream().mapToDouble(figure).toArray());
    }
}
