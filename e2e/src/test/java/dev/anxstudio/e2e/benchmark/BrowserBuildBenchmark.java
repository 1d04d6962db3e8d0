package dev.anxstudio.e2e.benchmark;

import static dev.anxstudio.e2e.benchmark.MarkdownTable.megabytes;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.ratio;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.seconds;
import static dev.anxstudio.e2e.benchmark.MarkdownTable.target;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The studio's worker building an .anx in Chromium, from the one-hour MP4 to the origin private file system.
 *
 * <p>Its peers work between the same two places: a plain copy, in pieces of 8 MB through the same synchronous calls,
 * and Mediabunny remuxing to Matroska. Each run has a new worker, and is timed from its start to the closed file. Ours
 * and the copy take turns, and are medians of three; Mediabunny and the file over 4 GB run once. The profile is on
 * disk, since a private window keeps its files in memory. The argument {@code quick} leaves those two out.
 */
public final class BrowserBuildBenchmark {
    private static final int ROUNDS = 3;
    private static final String MEDIABUNNY = "mediabunny@1.66.5";

    private static final String COPY = """
            onmessage = async ({data}) => {
              const file = data.body.inputs[0].file;
              const access = await data.body.target.createSyncAccessHandle();
              const reader = new FileReaderSync();
              for (let at = 0; at < file.size; at += 8 << 20) {
                access.write(reader.readAsArrayBuffer(file.slice(at, at + (8 << 20))));
              }
              access.close();
              postMessage({state: 'done'});
            };""";

    private static final String REMUX = """
            onmessage = async ({data}) => {
              const bunny = await import('./mediabunny.js');
              const access = await data.body.target.createSyncAccessHandle();
              const stream = new WritableStream({write: chunk => void access.write(chunk.data, {at: chunk.position})});
              const conversion = await bunny.Conversion.init({
                input: new bunny.Input({source: new bunny.BlobSource(data.body.inputs[0].file), formats: [bunny.MP4]}),
                output: new bunny.Output({
                  format: new bunny.MkvOutputFormat(),
                  target: new bunny.StreamTarget(stream, {chunked: true}),
                }),
              });
              await conversion.execute();
              access.close();
              postMessage({state: 'done'});
            };
            onunhandledrejection = event => postMessage({state: 'failed', message: String(event.reason)});""";

    /** Sends a worker the studio's request to build, and gives the seconds and the output's size. */
    private static final String RUN = """
            async ([script, cmml]) => {
              const folder = await navigator.storage.getDirectory();
              const output = await folder.getFileHandle('output', {create: true});
              const inputs = [{src: 'media', file: document.querySelector('input').files[0]}];
              const start = performance.now();
              const worker = new Worker(script);
              worker.postMessage({version: 3, job: 'build', body: {cmml, inputs, container: 'ANX', ranges: [], target: output}});
              await new Promise((resolve, reject) => {
                worker.onerror = event => reject(event.message);
                worker.onmessage = ({data}) => {
                  if (data.state === 'done') resolve();
                  if (data.state === 'failed') reject(JSON.stringify(data));
                };
              });
              const result = `${(performance.now() - start) / 1000} ${(await output.getFile()).size}`;
              worker.terminate();
              await folder.removeEntry('output');
              return result;
            }""";

    private final Page page;
    private final String cmml;

    private BrowserBuildBenchmark(Page page, String cmml) {
        this.page = page;
        this.cmml = cmml;
    }

    public static void main(String[] arguments) throws IOException {
        Path site = Files.createDirectories(LongMedia.folder().resolve("browser-build"));
        if (!Files.exists(site.resolve("mediabunny.js"))) {
            Subprocess.of("npm", "install", "--silent", "--no-save", "--ignore-scripts", "--prefix", site, MEDIABUNNY)
                    .run()
                    .ok();
            Files.copy(
                    site.resolve("node_modules/mediabunny/dist/bundles/mediabunny.min.mjs"),
                    site.resolve("mediabunny.js"));
        }
        Files.writeString(site.resolve("benchmark.html"), "<!doctype html><input type=file>");
        Files.writeString(site.resolve("copy.js"), COPY);
        Files.writeString(site.resolve("remux.js"), REMUX);
        String cmml =
                Files.readString(LongMedia.notes()).replace("<head>", "<stream><import src=\"media\"/></stream><head>");

        var options = new BrowserType.LaunchPersistentContextOptions().setExecutablePath(Chromium.executable());
        try (StaticHost host = StaticHost.serving(site, StaticHost.SITE);
                BrowserContext browser = Chromium.type().launchPersistentContext(site.resolve("profile"), options)) {
            Page page = browser.newPage();
            page.navigate(host.url("benchmark.html"));
            new BrowserBuildBenchmark(page, cmml).measure(List.of(arguments).contains("quick"));
        }
        // Playwright's threads would keep the JVM, and with it the next benchmark, waiting.
        System.exit(0);
    }

    private void measure(boolean quick) {
        Path hour = LongMedia.hourMp4();
        double[] times = Timings.medians(ROUNDS, () -> run("worker-boot.js", hour), () -> run("copy.js", hour));
        double ours = times[0];
        MarkdownTable table = new MarkdownTable("Build in Chromium", "Ours", "Peer", "Its time", "Ratio", "Target");
        String size = megabytes(hour.toFile().length());
        table.row(
                size,
                seconds(ours),
                "Plain copy",
                seconds(times[1]),
                ratio(ours, times[1]),
                target("at most 2.5", ours <= 2.5 * times[1]));
        if (!quick) {
            Timings.settleDisk();
            double remux = run("remux.js", hour);
            table.row(
                    size,
                    seconds(ours),
                    MEDIABUNNY,
                    seconds(remux),
                    ratio(ours, remux),
                    target("at most 0.25", 4 * ours <= remux));
            Path large = LongMedia.mp4Over4Gb();
            table.row(
                    megabytes(large.toFile().length()),
                    seconds(run("worker-boot.js", large)),
                    "",
                    "",
                    "",
                    "builds: met");
        }
        table.print();
    }

    private double run(String script, Path media) {
        page.setInputFiles("input", media);
        String[] result = ((String) page.evaluate(RUN, List.of(script, cmml))).split(" ");
        assertThat(Double.parseDouble(result[1]) / media.toFile().length())
                .as("%s: size", script)
                .isBetween(0.98, 1.03);
        return Double.parseDouble(result[0]);
    }
}
